import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIMITS } from "../generator/base/limits.ts";
import { parseConfig } from "../generator/config/parse.ts";
import { scanYaml } from "../generator/scan/translations.ts";
import { OVERSIZED } from "./fuzz/oversized.ts";
import { fails } from "./support/cli.ts";
import { scratch } from "./support/folder.js";
import { ROOT } from "./support/needs.js";

const MIB = 2 ** 20;

test("docs/limits.md states every limit as the code has it", () => {
  const rows = readFileSync(join(ROOT, "docs/limits.md"), "utf8").matchAll(/\| ([\d,.]+)( MiB)? \| `(\w+)` \|$/gm);
  const stated = [...rows].map(([, number, unit, name]) => [
    name,
    Number(number.replaceAll(",", "")) * (unit ? MIB : 1),
  ]);
  expect(Object.fromEntries(stated)).toEqual(LIMITS);
});

test("every limit has a file that exceeds it", () => {
  expect(Object.keys(OVERSIZED)).toEqual(Object.keys(LIMITS));
});

test.each(Object.entries(OVERSIZED).flatMap(([limit, kinds]) => Object.entries(kinds).map((kind) => [limit, ...kind])))(
  "%s: %s is refused in one line that names a file and the limit",
  async (limit, _, make) => {
    const { files, command } = make();
    const folder = scratch(files);
    const figure = `(${LIMITS[limit]}|${LIMITS[limit] / MIB} MiB)`;
    await fails(folder, command, new RegExp(`^\\S+:.*(limit of|limit is|must be 0 to) ${figure}\\b`));
    expect(existsSync(join(folder, "out"))).toBe(false);
    rmSync(folder, { recursive: true });
  },
);

test("YAML may nest as deep as the limit, and brackets in text or comments are no nesting", async () => {
  const nested = `${"[".repeat(LIMITS.configDepth)}a${"]".repeat(LIMITS.configDepth)}`;
  expect(await scanYaml(`# ${"- ".repeat(40)}\n${nested}`)).toEqual([{ text: "a", line: 2 }]);
  const { config } = await parseConfig(Buffer.from(`out: "${"[".repeat(40)}"`), "glyphc.yaml");
  expect(config.out).toHaveLength(40);
});
