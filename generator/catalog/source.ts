import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Font } from "../font/font.js";
import { type ParseOptions, readFont } from "../formats/read.js";
import { FOLDER_INDEX } from "../formats/table.js";
import { BUILTIN_PREFIX, builtinLicence, builtinNamed, builtinPath } from "./builtin.js";
import { readFile, readStandardInput, STANDARD_INPUT } from "./disk.js";

/** Where a build's files come from. */
export interface Disk {
  /** What relative paths start from. */
  readonly base: string;
  read(path: string): Uint8Array;
  /** A path as messages should give it. */
  show(path: string): string;
  /** Says that something was read which cannot be checked again. */
  volatile(): void;
}

const PLAIN_DISK: Disk = { base: "", read: (path) => readFile(path), show: (path) => path, volatile: () => {} };

/** A config written on Windows must work elsewhere too. */
export const pathIn = (disk: Disk, path: string): string =>
  disk.base ? resolve(disk.base, path.replaceAll("\\", "/")) : path;

export function isBuiltin(source: string): boolean {
  return source.toLowerCase().startsWith(BUILTIN_PREFIX);
}

/** Reads the font that `source` names: a path, `-` for standard input, or `builtin:NAME`. */
export async function openFont(source: string, options: ParseOptions, disk: Disk = PLAIN_DISK): Promise<Font> {
  if (source === "-") {
    disk.volatile();
    // Whole, since it cannot be read a second time.
    return readFont(readStandardInput(), { ...options, wanted: undefined, file: STANDARD_INPUT });
  }
  if (isBuiltin(source)) {
    const name = builtinNamed(source.slice(BUILTIN_PREFIX.length));
    return {
      ...(await readFont(readFile(builtinPath(name)), { ...options, file: source })),
      comments: builtinLicence(name),
    };
  }
  const named = pathIn(disk, source);
  const path = existsSync(join(named, FOLDER_INDEX)) ? join(named, FOLDER_INDEX) : named;
  const sibling = (name: string): Uint8Array => disk.read(join(dirname(path), name.replaceAll("\\", "/")));
  return readFont(disk.read(path), { ...options, sibling, file: disk.show(path) });
}
