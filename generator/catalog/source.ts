import { resolve } from "node:path";
import type { Font } from "../font/font.js";
import { type ParseOptions, parseFont } from "../formats/read.js";
import { BUILTIN_PREFIX, builtinLicence, builtinPath } from "./builtin.js";
import { readFile, readStandardInput, STANDARD_INPUT } from "./disk.js";

export interface LoadOptions extends ParseOptions {
  /** What relative paths start from; the working folder if left out. */
  readonly base?: string | undefined;
}

/** Reads the font that `source` names: a path, `-` for standard input, or `builtin:NAME`. */
export async function loadFont(source: string, options: LoadOptions = {}): Promise<Font> {
  if (source === "-") return parseFont(readStandardInput(), { ...options, file: STANDARD_INPUT });
  const read = (path: string): Promise<Font> => parseFont(readFile(path, source), { ...options, file: source });
  if (!source.toLowerCase().startsWith(BUILTIN_PREFIX)) return read(resolve(options.base ?? "", source));
  const name = source.slice(BUILTIN_PREFIX.length);
  return { ...(await read(builtinPath(name))), comments: builtinLicence(name) };
}
