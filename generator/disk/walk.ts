import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { byText } from "../base/notation.js";
import { onDisk } from "./read.js";

export interface Listing {
  readonly files: string[];
  /** Every folder that was looked in: a new file can only turn up in one of these. */
  readonly folders: string[];
}

/** Tools' own folders, whose sources are not the user's. */
function isForeign(folder: string, name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || existsSync(join(folder, "CMakeCache.txt"));
}

function kindOf(entry: Dirent, path: string): { isFile(): boolean; isDirectory(): boolean } | undefined {
  try {
    return entry.isSymbolicLink() ? statSync(path) : entry;
  } catch {
    return undefined; // a link to nothing
  }
}

/** The files down to `depth` levels below `root`, in the same order on every system. */
export function walk(root: string, depth: number): Listing {
  const listing: Listing = { files: [], folders: [] };
  const seen = new Set<string>();
  const visit = (folder: string, levels: number): void => {
    const real = realpathSync(folder);
    if (seen.has(real)) return;
    seen.add(real);
    listing.folders.push(folder);
    const entries = onDisk(folder, () => readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries.sort((a, b) => byText(a.name, b.name))) {
      const path = join(folder, entry.name);
      const kind = kindOf(entry, path);
      if (kind?.isFile() && !entry.name.startsWith(".")) listing.files.push(path);
      else if (kind?.isDirectory() && levels > 1 && !isForeign(path, entry.name)) visit(path, levels - 1);
    }
  };
  if (isFolder(root)) visit(root, depth);
  return listing;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
