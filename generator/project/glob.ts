import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { isFolder, type Listing, walk } from "../catalog/walk.js";

export const withSlashes = (path: string): string => path.split(sep).join("/");

/** The files that match `pattern`, whatever their case, so that every system finds the same. A folder stands for all in it. */
export function glob(base: string, pattern: string): Listing {
  const literal = resolve(base, pattern);
  if (isFolder(literal)) return walk(literal, Infinity);
  if (existsSync(literal)) return { files: [literal], folders: [] };
  const parts = pattern.split("/");
  const wild = parts.findIndex((part) => /[*?[{]/.test(part));
  const fixed = wild < 0 ? parts.length - 1 : wild;
  const root = resolve(
    base,
    parts
      .slice(0, fixed)
      .map((part) => `${part}/`)
      .join(""),
  );
  const rest = parts.slice(fixed).join("/");
  const { files, folders } = walk(root, rest.includes("**") ? Infinity : parts.length - fixed);
  const matches = picomatch(rest || "*", { nocase: true, noextglob: true });
  return { files: files.filter((file) => matches(withSlashes(relative(root, file)))), folders };
}
