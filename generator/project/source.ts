// From what the user typed as a font to the font itself.
import { existsSync } from "node:fs";

import { readStandardInput, STANDARD_INPUT } from "../catalog/disk.js";
import { isBuiltin, openFile } from "../catalog/open.js";
import type { Font } from "../font/font.js";
import { type ParseOptions, readFont } from "../formats/read.js";
import { type Disk, PLAIN_DISK, pathIn } from "./places.js";

/** A mistyped file name should be reported as one, so only what looks like no path is looked up. */
const isFontName = (source: string): boolean => source.startsWith("-") || !/[\\/]|\.[a-z]\w{0,4}$/i.test(source);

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
