// npm run bench                 measures everything, prints it, and fails on a missed target
// npm run bench -- --check      only the simulated figures, and fails if the docs hold others
// npm run bench -- --record     writes what it measures into the docs
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { BENCH_FONTS, lacks, ROOT, X_FONTS } from "../support/needs.js";
import { measureGenerator } from "./generator.js";
import { measureService } from "./service.js";
import { measureScenes, sceneTargets } from "./simulated.js";
import { chart, sceneSections, withSections } from "./tables.js";

const { check, record } = parseArgs({ options: { check: { type: "boolean" }, record: { type: "boolean" } } }).values;
if (lacks("avr-gcc", "arm-none-eabi-gcc", BENCH_FONTS)) process.exit(1);

const rows = await measureScenes();
const sections = sceneSections(rows);
const targets = sceneTargets(rows);
if (!check && !lacks("pcf2bdf", "bdftopcf", join(X_FONTS, "misc/unifont.pcf.gz"))) {
  const generator = measureGenerator();
  sections.generator = generator.section;
  targets.push(...generator.targets);
}
if (!check) {
  const service = await measureService();
  sections.service = service.section;
  targets.push(...service.targets);
}
for (const [name, text] of Object.entries(sections)) console.log(`\n${name}\n${text}`);

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const wanted = { "docs/pictures/speed.svg": chart(rows) };
for (const file of ["README.md", "docs/benchmark.md"]) wanted[file] = withSections(read(file), sections);
for (const [file, content] of Object.entries(wanted)) {
  if (record) writeFileSync(join(ROOT, file), content);
  if (check) targets.push([`${file} holds these figures (npm run bench -- --record)`, content === read(file)]);
}

console.log(`\n${targets.map(([what, met]) => `${met ? "met   " : "MISSED"} ${what}`).join("\n")}`);
process.exitCode = targets.every(([, met]) => met) ? 0 : 1;
