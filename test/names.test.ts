import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { textOf } from "./support/cli.ts";
import { ROOT } from "./support/needs.js";

test("no two of the generator's functions have one name", () => {
  const folder = join(ROOT, "generator");
  const sources = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const declaration = /^(?:export )?(?:(?:async )?function\*? (\w+)|const (\w+) =\s+(?:async )?[(<])/gm;
  const names = sources.flatMap((name) => [...textOf(folder, name).matchAll(declaration)].map(([, a, b]) => a ?? b));
  expect(names.length).toBeGreaterThan(500);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
