import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { matchesPattern } from "../../generator/font/pattern.ts";
import { charsetFromX, charsetToX, formatHints, hintsOfFace, parseHints, weightStep } from "../../generator/index.ts";
import { fails, succeeds, textOf } from "../support/cli.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";
import { lacks, OUTLINE } from "../support/needs.js";

const named = (family, size = 8) => `-acme-${family}-medium-r-normal--${size}-80-75-75-p-30-iso10646-1`;
const bdf = (name, art = "##") => bdfOf(fontOf({ A: glyph(art) }, { name }));
const list = async (folder, args) => JSON.parse((await succeeds(folder, ["list", "--json", ...args])).stdout);
const sources = async (folder, args) => (await list(folder, args)).map(({ source }) => source);
const drawn = async (folder, args) => JSON.parse((await succeeds(folder, ["preview", "--json", ...args])).stdout).rows;

test("patterns match as a regular expression would", () => {
  const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  fc.assert(
    fc.property(word("aB-*?"), word("Ab-"), (pattern, name) => {
      const expression = new RegExp(`^${pattern.replaceAll("*", ".*").replaceAll("?", ".")}$`, "i");
      expect(matchesPattern(pattern, name)).toBe(expression.test(name));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  [["*-TIMES-*"], "times-10 times-24"],
  [["fixed-?x1?"], "fixed-6x13 fixed-6x10 fixed-8x13 fixed-9x15"],
  [["--height", "6-7"], "fixed-4x6 fixed-5x7"],
  [["--height", "24", "--monospace"], "spleen-12x24"],
  [["--weight", "bold"], "helvetica-bold-24"],
  [["--hints", "--Family Times --Shape Upright", "--max", "1"], "times-10"],
  [["--chars", "Ж€", "--height", "13"], "fixed-6x13 fixed-8x13"],
  [["--chars", "日"], ""],
])("list %j", async (args, expected) => {
  const found = (await sources(scratch(), args)).map((source) => source.replace("builtin:", ""));
  expect(found.sort()).toEqual(expected.split(" ").filter(Boolean).sort());
});

test("the table is for people, and an empty one gives a hint", async () => {
  expect((await succeeds(scratch(), "list times-10")).stdout).toMatch(/^source .*\nbuiltin:times-10 +10 +variable/);
  expect((await succeeds(scratch(), "list times")).stderr).toContain('try "*times*"');
});

test("any format gets a full name, and a damaged font is a warning", async () => {
  const folder = scratch({
    "f/tiny.txt": '@font 1\n@name "Tiny"\n@glyph A\n##\n##\n',
    "f/bad.bdf": "STARTFONT 2.1\nFONT",
  });
  for (const _ of ["surveyed", "remembered"]) {
    const { stdout, stderr } = await succeeds(folder, "list *tiny* --path f");
    expect(stdout).toMatch(/f\/tiny.txt .* -misc-tiny-medium-r-normal--2-\d+-75-75-c-\d+-iso10646-1/);
    expect(stderr).toMatch(/^f\/bad.bdf.*warning: left out/);
  }
});

test("listing an indexed folder opens no font", async () => {
  const folder = scratch({ "f/fonts.dir": `1\n"not there.bdf" ${named("ghost")}\n` });
  expect(await sources(folder, ["*ghost*", "--path", "f"])).toEqual(["f/not there.bdf"]);
});

test("an index that is empty or cut short is reported", async () => {
  const folder = scratch({ "f/fonts.dir": "", "g/fonts.dir": `2\na.bdf ${named("a")}\n` });
  expect((await succeeds(folder, "list --path f --path g")).stderr).toMatch(/is empty.*\n.*only 1 of its 2 fonts/);
});

test("fonts of one folder that have no name, or the same, are told apart by their files", async () => {
  const hex = `0041:${"18".repeat(16)}\n`;
  const [same, other] = [bdf(named("twin")), bdf(named("twin"), "#")];
  const folder = scratch({
    "f/a.bdf": same,
    "f/a.bdf.gz": gzipSync(same),
    "f/b.bdf": other,
    "f/x.hex": hex,
    "f/y.hex": hex,
  });
  const own = (await list(folder, ["--path", "f"])).filter(({ source }) => source.startsWith("f/"));
  expect(own.map(({ source }) => source)).toEqual(["f/a.bdf", "f/b.bdf", "f/x.hex", "f/y.hex"]);
  expect(await drawn(folder, ["*-twin-*-b-*", "A", "--path", "f"])).toEqual(["#."]);
  expect((await succeeds(folder, "index -b f")).stderr).toMatch(
    /^f\/b.bdf: warning: left out: a.bdf.gz has the same[^\n]*$/,
  );
  expect(await sources(folder, ["-misc-y-*", "--path", "f"])).toEqual(["f/y.hex"]);
});

test("a built-in font that another hides keeps its short name", async () => {
  const [{ name }] = await list(scratch(), ["times-10"]);
  const folder = scratch({ "f/a.bdf": bdf(name) });
  expect(await sources(folder, [name, "--path", "f"])).toEqual(["f/a.bdf"]);
  expect(await sources(folder, ["times-10", "--path", "f"])).toEqual(["builtin:times-10"]);
});

test("an alias that leads nowhere is named, and stands in no font's way", async () => {
  const folder = scratch({
    "f/fonts.alias": "lost -no-such-*\n",
    "g/fonts.dir": "1\na.bdf lowly\n",
    "g/a.bdf": bdf("lowly"),
  });
  await fails(folder, "info lost --path f", /^f\/fonts.alias: error: the alias "lost" stands for "-no-such-\*"/);
  expect((await succeeds(folder, "list lost --path f")).stderr).toContain('the alias "lost"');
  expect(await drawn(folder, ["lo*", "A", "--path", "f", "--path", "g"])).toEqual(["##."]);
});

test("heights the wrong way round are an error", () => fails(scratch(), "list --height 12-8", /--height 8-12/));

describe("a name where a font is taken", () => {
  const project = () =>
    scratch({
      "f/b.bdf": bdf(named("panel", 10), "###"),
      "f/c.bdf": bdf(named("panel", 9)),
      "f/fonts.alias": `! short names\r\nsmall ${named("panel", 9)}\r\n"my font" small\r\nv1.2 small\r\nping pong\r\npong ping\r\n`,
      "glyphc.yaml": 'path: f\nout: gen\nfonts:\n  ui: "-acme-panel-*"\n',
    });

  test("the build says which font it chose: the first in the path, with sizes in their order", async () => {
    const folder = project();
    expect((await succeeds(folder, "build")).stdout).toContain(named("panel", 9));
    writeFiles(folder, { "f/a.bdf": bdf(named("panel", 7)) });
    expect(JSON.parse((await succeeds(folder, "build --json")).stdout).fonts[0].font).toBe(named("panel", 7));
    expect(textOf(folder, "gen/ui.h")).toContain(named("panel", 7));
  });

  test("aliases lead through aliases, and a size narrows a pattern", async () => {
    for (const alias of ["My Font", "v1.2"]) expect(await drawn(project(), [alias, "A"])).toEqual(["##."]);
    expect(await drawn(project(), ["-acme-panel-*", "A", "--size", "10"])).toEqual(["###."]);
    expect(await list(project(), ["small"])).toMatchObject([{ aliasOf: named("panel", 9), height: 9 }]);
  });

  test("a loop and an unknown name are errors", async () => {
    await fails(project(), "info ping", /fonts.alias: error: .*loop, from "ping" to "pong" to "ping"/);
    await fails(project(), "build ui", /run 'glyphc build' alone/);
    await fails(project(), "info *nothing*", /no font has that name; 'glyphc list'/);
  });

  test.skipIf(lacks(OUTLINE.dejavu))("an outline font is scaled to the size in the name", async () => {
    const folder = writeFiles(scratch(), { "f/keep": "" });
    copyFileSync(OUTLINE.dejavu, join(folder, "f/d.ttf"));
    const pattern = "-*-dejavu sans-*-*-*-*-*-240-*-60-*-*-*-*";
    expect((await list(folder, [pattern, "--path", "f"]))[0].name).toContain("--20-240-75-60-");
    expect(await drawn(folder, [pattern, "Ag", "--path", "f"])).toEqual(
      await drawn(folder, ["f/d.ttf", "Ag", "--size", "20"]),
    );
    expect((await sources(folder, ["*dejavu sans-*", "--system"])).join()).toContain("DejaVuSans");
  });
});

test("hints", () => {
  const hints = parseHints("--Family Mincho --Inherit Family --Weight Medium --Weight1 Bold --Shape1 Serif Italic");
  expect(hintsOfFace(hints, 1)).toEqual({ Family: "Mincho", Weight: "Bold", Shape: "Serif Italic" });
  expect(hintsOfFace(hints, 1, { inherit: false })).toEqual({ Weight: "Bold", Shape: "Serif Italic" });
  expect(formatHints({ Shape: "Serif Italic", Weight: "Bold" })).toEqual(
    "--Shape Serif Italic --Weight Bold".split(" "),
  );
  expect(() => parseHints("Bold")).toThrow("belongs to no hint");
  expect(["Light", "Medium", "Bold"].map(weightStep)).toEqual([-2, 0, 2]);
  expect(["jisx0208.1990-0", "iso8859-2", "microsoft-cp1251"].map(charsetFromX)).toEqual([
    "JISX0208",
    "ISO8859-2",
    "CP1251",
  ]);
  expect(["KSX1001", "CP1251"].map(charsetToX)).toEqual(["ksc5601.1987-0", "microsoft-cp1251"]);
});
