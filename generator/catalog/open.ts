// Opens a font that is a file, a folder of glyphs, or built in.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { readFile } from "../disk/read.js";
import type { Font } from "../font/font.js";
import { type ParseOptions, readFont } from "../formats/read.js";
import { FOLDER_INDEX } from "../formats/table.js";
import { BUILTIN_PREFIX, builtinLicence, builtinNamed, builtinPath } from "./builtin.js";

/** How files are read and named, so that a build can note what it reads. */
export interface Files {
  read(path: string): Uint8Array;
  /** A path as messages should give it. */
  show(path: string): string;
}

export const PLAIN_FILES: Files = { read: (path) => readFile(path), show: (path) => path };

export function isBuiltin(source: string): boolean {
  return source.toLowerCase().startsWith(BUILTIN_PREFIX);
}

export async function openFile(source: string, options: ParseOptions, files: Files = PLAIN_FILES): Promise<Font> {
  if (isBuiltin(source)) {
    const name = builtinNamed(source.slice(BUILTIN_PREFIX.length));
    return {
      ...(await readFont(files.read(builtinPath(name)), { ...options, file: source })),
      comments: builtinLicence(name, (path) => files.read(path)),
    };
  }
  const path = existsSync(join(source, FOLDER_INDEX)) ? join(source, FOLDER_INDEX) : source;
  const sibling = (name: string): Uint8Array => files.read(join(dirname(path), name.replaceAll("\\", "/")));
  return readFont(files.read(path), { ...options, sibling, file: files.show(path) });
}
