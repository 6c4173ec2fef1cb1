import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GlyphcError, quote } from "../font/error.js";
import { suggest } from "../font/suggest.js";
import { findUpwards } from "./disk.js";

export const BUILTIN_PREFIX = "builtin:";
const EXTENSION = ".pcf.gz";

/** A path inside the installed package. This module runs from dist/, or from generator/catalog/ in tests. */
export function packagePath(...parts: string[]): string {
  return join(dirname(findUpwards(dirname(import.meta.filename), "package.json") as string), ...parts);
}

export function builtinNames(): string[] {
  const files = readdirSync(packagePath("fonts")).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
}

export function builtinPath(name: string): string {
  const names = builtinNames();
  const found = names.find((known) => known === name.toLowerCase());
  if (!found) throw new GlyphcError(`there is no built-in font ${quote(name)}; ${suggest(name, names)}`);
  return packagePath("fonts", found + EXTENSION);
}

/** The licence of a built-in font's family, line by line. PCF has no room for it. */
export function builtinLicence(name: string): string[] {
  const path = packagePath("fonts", `${name.toLowerCase().split("-")[0]}.license`);
  return existsSync(path) ? readFileSync(path, "utf8").trimEnd().split(/\r?\n/) : [];
}
