import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { builtinNames, builtinPath } from "../../generator/catalog/builtin.ts";
import { loadFont } from "../../generator/library/files.ts";
import { bdfOf, builtin, fontOf, glyph, glyphOf, parse, rows } from "../support/fonts.ts";
import { expectSameGlyphs, freetype } from "../support/judge.ts";
import { lacks, X_FONTS } from "../support/needs.js";
import { noise } from "../support/random.ts";

test("a built-in font's letter", async () => {
  expect(glyphOf(await loadFont("builtin:fixed-5x7"), "A").bitmap.toRows()).toEqual(
    rows(".##.. #..#. #..#. ####. #..#. #..#. ....."),
  );
});

describe.skipIf(lacks("bdftopcf"))("what bdftopcf writes", async () => {
  const fonts = [
    await builtin("spleen-5x8"),
    fontOf({ A: { advance: 200, left: -3, top: 190, bitmap: noise(200, 200, 5) }, Ā: glyph("#") }),
    fontOf({ A: glyph(".#. #.#", { advance: 2 }) }),
  ];
  // bdftopcf itself garbles a unit larger than the padding, and mislabels -p8.
  const layouts = ["-p1 -u1", "-p2 -u1", "-p2 -u2", "-p4 -u1", "-p4 -u2", "-p4 -u4"];
  test.each(layouts.flatMap((layout) => ["-m -M", "-m -L", "-l -M", "-l -L"].map((order) => `${layout} ${order}`)))(
    "%s",
    async (flags) => {
      for (const font of fonts) {
        const { stdout } = await execa("bdftopcf", flags.split(" "), {
          input: bdfOf(font),
          encoding: "buffer",
          stripFinalNewline: false,
        });
        const read = (await parse(stdout)).font;
        expectSameGlyphs(read, font);
        expect([read.ascent, read.descent]).toEqual([font.ascent, font.descent]);
      }
    },
  );
});

test.skipIf(lacks("python:freetype")).each(builtinNames())("builtin:%s reads as in FreeType", async (name) => {
  const [ours, theirs] = [await loadFont(`builtin:${name}`), await freetype(builtinPath(name))];
  expectSameGlyphs(ours, theirs);
  expect([ours.ascent, ours.descent]).toEqual([theirs.ascent, theirs.descent]);
});

test("a file cut short is refused", async () => {
  const packed = readFileSync(builtinPath("spleen-5x8"));
  for (const bytes of [packed, gunzipSync(packed)]) {
    for (let length = 4; length < bytes.length - 100; length += 499) {
      await expect(parse(bytes.subarray(0, length))).rejects.toThrow(/damaged or cut short/);
    }
  }
});

describe("other character sets", () => {
  const labelled = (registry, encoding, code) =>
    bdfOf(fontOf({ [String.fromCodePoint(code)]: glyph("#") }), [
      `CHARSET_REGISTRY "${registry}"`,
      `CHARSET_ENCODING "${encoding}"`,
    ]);

  test.each([
    ["ISO8859", "2", 0xb3, "ł"],
    ["ISO-8859-1", "", 0xe9, "é"],
    ["ISO8859", "15", 0xa4, "€"],
    ["KOI8", "R", 0xf6, "Ж"],
    ["microsoft", "cp1251", 0xc6, "Ж"],
    ["IBM", "CP437", 0xf8, "°"],
    ["tis620", "0", 0xa1, "ก"],
    ["JISX0208.1983", "0", 0x3021, "亜"],
    ["JISX0201.1976", "0", 0x5c, "¥"],
    ["GB2312.1980", "0", 0x3021, "啊"],
    ["GB2312.1980", "0", 0xb0a1, "啊"],
    ["KSC5601.1987", "0", 0x3021, "가"],
    ["Adobe", "FontSpecific", 0xa5, "¥"],
  ])("%s-%s", async (registry, encoding, code, character) => {
    const { font, warnings } = await parse(labelled(registry, encoding, code));
    expect([[...font.glyphs.keys()], warnings]).toEqual([[character.codePointAt(0)], []]);
  });

  test("--encoding overrides the label, and an unknown label asks for it", async () => {
    expect(
      glyphOf((await parse(labelled("ISO8859", "1", 0xc6), { encoding: "windows-1251" })).font, "Ж"),
    ).toBeDefined();
    expect((await parse(labelled("Homemade", "1", 0xc6))).warnings[0].message).toContain("--encoding");
    await expect(parse(labelled("ISO8859", "1", 65), { encoding: "klingon" })).rejects.toThrow(
      /unknown encoding "klingon"/,
    );
  });

  test
    .skipIf(lacks(join(X_FONTS, "misc/6x13-KOI8-R.pcf.gz")))
    .each(["KOI8-R", "ISO8859-2", "ISO8859-5", "ISO8859-7", "ISO8859-11"])(
    "Debian's 6x13 in %s has the glyphs of its Unicode form",
    async (charset) => {
      const [recoded, unicode] = [
        await loadFont(join(X_FONTS, `misc/6x13-${charset}.pcf.gz`)),
        await loadFont("builtin:fixed-6x13"),
      ];
      const upper = [...recoded.glyphs].filter(([code]) => code > 0xff);
      expectSameGlyphs(
        { glyphs: new Map(upper) },
        { glyphs: new Map(upper.map(([code]) => [code, unicode.glyphs.get(code)])) },
      );
    },
  );
});
