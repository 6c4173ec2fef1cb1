import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { scratch } from "./folder.js";
import { ROOT } from "./needs.js";

export const CLI = join(ROOT, "dist/cli.cjs");

/** Runs the built command in `cwd`. */
export function glyphc(cwd, args, options = {}) {
  return execa(process.execPath, [CLI, ...(typeof args === "string" ? args.split(" ") : args)], {
    cwd,
    reject: false,
    ...options,
  });
}

export async function succeeds(cwd, args, options) {
  const result = await glyphc(cwd, args, options);
  expect(result.exitCode, String(result.stderr)).toBe(0);
  return result;
}

/** One line on standard error, nothing on standard output, and exit 1. */
export async function fails(cwd, args, pattern) {
  const { exitCode, stdout, stderr } = await glyphc(cwd, args);
  expect(stderr).toMatch(pattern);
  expect({ exitCode, stdout, lines: stderr.split("\n").length }).toEqual({ exitCode: 1, stdout: "", lines: 1 });
}

export const textOf = (folder, name) => readFileSync(join(folder, name), "utf8");

/** Every file's content and time, to show that nothing was touched. */
export function snapshot(folder, withTimes = true) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(
    files.sort().map((name) => [name, [withTimes && statSync(join(folder, name)).mtimeMs, textOf(folder, name)]]),
  );
}

/** Puts this checkout where npm would install the package. */
export function withGlyphcInstalled(folder) {
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(ROOT, join(folder, "node_modules/glyphc"), "junction");
  return folder;
}

export function copyOfExample(name) {
  const folder = join(scratch(), "my project", basename(name));
  cpSync(join(ROOT, "examples", name), folder, { recursive: true });
  return folder;
}

/** The characters that a generated font holds, from the labels in its C file. */
export function charactersIn(folder, file) {
  const codes = [...textOf(folder, file).matchAll(/U\+([0-9A-F]{4,6})/g)].map(([, hex]) => Number.parseInt(hex, 16));
  return String.fromCodePoint(...codes.sort((a, b) => a - b));
}
