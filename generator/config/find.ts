import { dirname, resolve } from "node:path";
import { asList, isServerName } from "../base/notation.js";
import type { Files } from "../catalog/open.js";
import { pathIn } from "../disk/glob.js";
import { findUpwards } from "../disk/read.js";
import type { PathOptions } from "./options.js";
import type { ParsedConfig } from "./parse.js";

export const CONFIG_NAMES = ["glyphc.yaml", "glyphc.yml"];

export function findConfig(from = process.cwd()): string | undefined {
  return findUpwards(from, ...CONFIG_NAMES);
}

/** The YAML parser is loaded only here, since a build with nothing to do has no need of it. */
export async function readConfig(path: string, files: Files): Promise<ParsedConfig> {
  return (await import("./parse.js")).parseConfig(files.read(path), files.show(path));
}

/** The same font path, with its folders as whole paths. */
export function fontPathFrom(base: string, { path, system }: PathOptions): PathOptions {
  return { system, path: asList(path).map((place) => (isServerName(place) ? place : resolve(pathIn(base, place)))) };
}

export async function projectFontPath(config: string, files: Files): Promise<PathOptions> {
  return fontPathFrom(dirname(config), (await readConfig(config, files)).config);
}
