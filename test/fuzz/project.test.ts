import { join } from "node:path";
import { expect, test } from "vitest";
import { parseConfig, parseValue } from "../../generator/config/parse.ts";
import { charsetFromX, formatHints, hintsOf, hintsOfFace, parseHints } from "../../generator/font/hints.ts";
import { matchesPattern, scaledName, scalesTo } from "../../generator/font/pattern.ts";
import { formatXlfd, parseXlfd } from "../../generator/font/xlfd.ts";
import { buildProject } from "../../generator/library/files.ts";
import { gettextRule } from "../../generator/messages/plurals.ts";
import { scanFiles } from "../../generator/scan/scan.ts";
import { codesIn, mergeSpans, parseRange } from "../../generator/unicode/characters.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { buildIn, projectOf } from "../support/messages.ts";
import { TRANSLATIONS } from "../support/translations.ts";
import { CONFIG, PROJECT, SCANNED } from "./files.ts";
import { fuzz, TIMEOUT } from "./fuzz.ts";

const fuzzTest = (name, ...rest) => test(name, () => fuzz(name, ...rest), TIMEOUT);

const folder = scratch(PROJECT);
fuzzTest("glyphc.yaml", CONFIG, 250, async (bytes) => {
  const { config } = await parseConfig(bytes, "glyphc.yaml");
  // A damaged path could lead out of the scratch folder.
  const { out, path } = config;
  if (out !== "fonts" || path !== undefined) return;
  await buildProject({ config: join(writeFiles(folder, { "glyphc.yaml": bytes }), "glyphc.yaml") });
});

fuzzTest("a flag's value", "{ cell: 8x8, rows: [ab, 007], tiles: { a: { width: 3 } } }", 300, (bytes) =>
  parseValue("sheet", String(bytes)),
);

for (const [kind, text] of Object.entries(SCANNED)) {
  fuzzTest(`scanned ${kind}`, text, 300, async (bytes, round) => {
    const inputs = { glob: () => [`scanned.${kind}`], read: () => bytes };
    const options = { scan: "*", ...(round % 2 && { calls: "printf,&ui", "scan-encoding": "cp1252" }) };
    const lastLine = String(bytes).split(/[\r\n]/).length;
    const places = [...(await scanFiles(options, "", inputs, () => {})).values()];
    expect(places.filter((place) => place && !(place.line >= 1 && place.line <= lastLine))).toEqual([]);
  });
}

for (const [kind, { pattern, files }] of Object.entries(TRANSLATIONS)) {
  const [name, text] = Object.entries(files)[0];
  const own = projectOf(
    { files: pattern, optimize: "size", styles: { all: { font: "ui", box: "40x12" } }, check: "warn" },
    files,
  );
  fuzzTest(`messages in ${kind}`, text, 60, (bytes) => buildIn(writeFiles(own, { [name]: bytes })));
}

fuzzTest(
  "a plural formula",
  "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : !(n>=2 || n<=4) ? 1 : 2);",
  500,
  (bytes) => {
    const { count, table } = gettextRule(String(bytes), "ru");
    expect(table.filter((form) => !(Number(form) >= 0 && Number(form) < count))).toEqual([]);
  },
);

fuzzTest("ranges", "0x20-0x7E, U+20AC,0101,65-90,cyrillic", 500, (bytes) => {
  const ends = mergeSpans(parseRange(String(bytes))).flat();
  expect(ends).toEqual(ends.filter((code) => code >= 0 && code <= 0x10ffff).sort((a, b) => a - b));
  codesIn(String(bytes));
});

const SCALABLE = "-misc-tiny-bold-i-semicondensed--0-0-0-0-p-0-iso8859-1";
fuzzTest("XLFD names", "-misc-ti*-bold-i-semi?ondensed--13-120-75-75-p-60-iso8859-1", 500, (bytes) => {
  const name = String(bytes);
  const fields = parseXlfd(name);
  if (fields) expect(formatXlfd(fields)).toBe(name);
  expect(matchesPattern("*", name)).toBe(true);
  if (scalesTo(name, SCALABLE)) expect(parseXlfd(scaledName(SCALABLE, name)).PIXEL_SIZE).toMatch(/^[1-9]\d*$/);
  expect(formatHints(hintsOf(name)).join(" ")).not.toContain("native code");
  charsetFromX(name);
});

fuzzTest("hints", "--Family Times --Weight Bold --Shape1 Italic Serif --Inherit Family Weight", 500, (bytes) => {
  const hints = parseHints(String(bytes));
  expect(parseHints(formatHints(hints))).toEqual(hints);
  formatHints(hintsOfFace(hints, 1));
});
