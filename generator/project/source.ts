// From what the user typed as a font to the font itself.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readStandardInput, STANDARD_INPUT } from "../catalog/disk.js";
import { type Files, isBuiltin, openFile, PLAIN_FILES } from "../catalog/open.js";
import type { Font } from "../font/font.js";
import { type ParseOptions, readFont } from "../formats/read.js";
import type { PathOptions } from "./options.js";

/** Where a build's files and fonts come from. */
export interface Disk extends Files {
  /** What relative paths start from; empty for the working folder. */
  readonly base: string;
  /** Folders as whole paths. Without a config, the nearest project's path is added when a name is looked up. */
  readonly fontPath: PathOptions;
  /** Says that something was read which cannot be checked again. */
  volatile(): void;
  /** Says that the files in a folder matter. */
  watchFolder(folder: string): void;
}

export const PLAIN_DISK: Disk = { ...PLAIN_FILES, base: "", fontPath: {}, volatile: () => {}, watchFolder: () => {} };

/** A config written on Windows must work elsewhere too. */
export const pathIn = (base: string, path: string): string => (base ? resolve(base, path.replaceAll("\\", "/")) : path);

/** A mistyped file name should be reported as one, so only what looks like no path is looked up. */
const isFontName = (source: string): boolean => source.startsWith("-") || !/[\\/]|\.\w{1,5}$/.test(source);

/** `source` is a path, `-` for standard input, `builtin:NAME`, or a font's name, alias or pattern. */
export async function openFont(source: string, options: ParseOptions, disk: Disk = PLAIN_DISK): Promise<Font> {
  if (source === "-") {
    disk.volatile();
    // Whole, since it cannot be read a second time.
    return readFont(readStandardInput(), { ...options, wanted: undefined, file: STANDARD_INPUT });
  }
  if (isBuiltin(source)) return openFile(source, options);
  const path = pathIn(disk.base, source);
  if (!isFontName(source) || existsSync(path)) return openFile(path, options, disk);
  return (await import("./lookup.js")).openByName(source, options, disk);
}
