import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { trimGlyph } from "../../generator/font/font.ts";
import { inkBox } from "../../generator/render/measure.ts";
import { fails, succeeds } from "../support/cli.ts";
import { scratch } from "../support/folder.js";
import { glyphOf, parse } from "../support/fonts.ts";
import { expectSameGlyphs, freetype } from "../support/judge.ts";
import { lacks, OUTLINE } from "../support/needs.js";

const { dejavu, cantarell, inter, wqy, creep, misaki, awesome } = OUTLINE;
const LAST = 0x4ff;
const read = (path, options) => parse(readFileSync(path), { wanted: [[0, LAST]], ...options });

describe.skipIf(lacks("python:freetype", ...Object.values(OUTLINE)))("outline fonts", () => {
  test.each([
    ["TrueType", dejavu, { size: 9 }, {}],
    ["TrueType", dejavu, { size: 13 }, {}],
    ["TrueType", dejavu, { size: 40 }, {}],
    ["CFF", cantarell, { size: 15 }, {}],
    ["a collection's second font", wqy, { size: 16, select: "WenQuanYi Micro Hei Mono" }, { index: 1 }],
    ["a named instance", inter, { size: 18, select: "bold" }, { index: 13 << 16 }],
    ["bitmaps only", creep, {}, {}],
    ["no hinting", dejavu, { size: 14, hinting: "none" }, { flags: ["NO_HINTING"] }],
    ["autohinting", dejavu, { size: 14, hinting: "auto" }, { flags: ["FORCE_AUTOHINT"] }],
  ])("%s is pixel for pixel FreeType's: %s %j", async (_, path, options, judge) => {
    const [{ font }, theirs] = [
      await read(path, options),
      await freetype(path, { size: options.size, last: LAST, ...judge }),
    ];
    expectSameGlyphs(font, theirs);
    expect([font.ascent, font.descent]).toEqual([theirs.ascent, theirs.descent]);
  });

  test.skipIf(lacks("woff2_compress"))("WOFF and WOFF2", async () => {
    const copy = join(scratch(), "font.ttf");
    copyFileSync(dejavu, copy);
    await execa("woff2_compress", [copy]);
    for (const path of [copy.replace(".ttf", ".woff2"), awesome]) {
      const { font } = await parse(readFileSync(path), { size: 16 });
      expectSameGlyphs(font, await freetype(path, { size: 16 }));
    }
  });

  test("only what is wanted is drawn, and the licence comes along", async () => {
    const { font } = await read(dejavu, { size: 12, wanted: [[0x30, 0x39]] });
    expect([font.glyphs.size, font.properties.get("COPYRIGHT")]).toEqual([10, expect.stringContaining("Bitstream")]);
  });

  test.each([24, 7, 13])("digits %d pixels tall", async (size) => {
    const { font, warnings } = await read(dejavu, { size, "size-by": "digits", wanted: [[0x30, 0x39]] });
    expect([inkBox(font, "0123456789").height, warnings]).toEqual([size, []]);
  });

  test("a height that no size gives is reported", async () => {
    const { font, warnings } = await read(creep, { size: 9, "size-by": "capitals" });
    expect(warnings[0].message).toContain(`the nearest is ${trimGlyph(glyphOf(font, "H")).bitmap.height}`);
  });

  test("a pixel font off its grid gets good sizes, and an ordinary font no warning", async () => {
    expect((await read(misaki, { size: 9 })).warnings).toMatchObject([
      { message: expect.stringContaining("use size 8 or 16") },
    ]);
    expect([(await read(misaki, { size: 16 })).warnings, (await read(dejavu, { size: 9 })).warnings]).toEqual([[], []]);
  });

  test.skipIf(lacks("hb-shape")).each([
    [dejavu, undefined, []],
    [inter, "Black", ["--variations=wght=900"]],
  ])("kerning is what hb-shape finds: %s %s", async (path, select, flags) => {
    const { font } = await read(path, {
      size: 40,
      select,
      kerning: true,
      wanted: [
        [0x20, 0x7e],
        [0x410, 0x44f],
      ],
    });
    const pairs = ["AV", "To", "LT", "r.", "11", "HH", "Г.", "ГА"];
    const width = async (pair, ...more) => {
      const { stdout } = await execa("hb-shape", [
        path,
        pair,
        "--output-format=json",
        "--font-size=40000",
        ...flags,
        ...more,
      ]);
      return JSON.parse(stdout).reduce((sum, { ax }) => sum + ax, 0) / 1000;
    };
    for (const pair of pairs) {
      const exact = (await width(pair)) - (await width(pair, "--features=-kern"));
      expect(
        Math.abs((font.kerning.get(pair.charCodeAt(0))?.get(pair.charCodeAt(1)) ?? 0) - exact),
        pair,
      ).toBeLessThanOrEqual(0.51);
    }
    expect(font.kerning.size).toBeGreaterThan(0);
  });

  test.each([dejavu, cantarell, awesome, awesome.replace(".woff", ".woff2"), creep])(
    "%s cut short is refused",
    async (path) => {
      const bytes = readFileSync(path);
      for (const length of [5, 60, 1000, bytes.length >> 1])
        await expect(parse(bytes.subarray(0, length), { size: 11 })).rejects.toThrow(/cut short/);
    },
  );

  test("the command asks for what it needs", async () => {
    const folder = scratch();
    await fails(folder, ["build", dejavu], /needs a size/);
    await fails(folder, ["build", creep, "--size", "9"], /only bitmaps, of size 11/);
    await fails(folder, ["build", inter, "--size", "9", "--select", "Inter Bolt"], /did you mean Inter Bold/);
    const { stdout } = await succeeds(folder, [
      "build",
      awesome,
      "--size",
      "12",
      "--name",
      "icons",
      "--range",
      "0xF000-0xF00E",
      "--json",
    ]);
    expect(JSON.parse(stdout).fonts[0].glyphs).toBe(15);
  });
});
