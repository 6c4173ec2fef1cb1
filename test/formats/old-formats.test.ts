// vfont, Andrew, Adobe's ASCII bitmaps and libcaca, and the formats that are only recognised.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { mapGlyphs } from "../../generator/font/font.ts";
import { bdfOf, builtin, glyphOf, inkOfGlyph, parse, rows, sharedWith } from "../support/fonts.ts";
import { expectRefusedWhenCut, expectSameGlyphs, libcaca } from "../support/judge.ts";
import { LIBCACA, lacks, PYTHON, SAMPLES } from "../support/needs.js";

const sample = (name) => readFileSync(join(SAMPLES, name));

describe.skipIf(lacks(SAMPLES))("real files", () => {
  test.each(["le", "be"])("vfont (%s) has the letters of the 4x6 that it was made from", async (order) => {
    const [{ font }, original] = [
      await parse(sample(`vfont/4x6.vfont${order}`)),
      await builtin("fixed-4x6", "uppercase,digits"),
    ];
    // The sample states 4 rows up and 2 down, where the original has 5 and 1.
    expectSameGlyphs(
      sharedWith(font, original),
      mapGlyphs(original, (glyph) => ({ ...glyph, top: glyph.top - 1 })),
    );
    await expectRefusedWhenCut(sample(`vfont/4x6.vfont${order}`), [2, 500, 3000]);
  });

  test("a vfont with negative extents", async () => {
    const { font } = await parse(sample("vfont/nonie.r.12"));
    expect([font.glyphs.size, glyphOf(font, "H").left > 0, inkOfGlyph(font, "H")[0]]).toEqual([
      96,
      true,
      expect.stringMatching(/^#+\.+#+$/),
    ]);
  });

  test("a vfont whose sizes contradict its extents is refused", async () => {
    const sideways = Buffer.from(sample("vfont/4x6.vfontle"));
    sideways.writeUInt16LE(4, 10 + 10 * 65 + 2);
    await expect(parse(sideways)).rejects.toThrow(/U\+0041 'A' has 4 bytes.*sideways/);
  });

  test("Andrew's text form", async () => {
    const { font } = await parse(sample("other/amenu12.fdb"));
    expect([font.name, glyphOf(font, "W").top, glyphOf(font, "W").advance]).toEqual(["amenu12", 6, 10]);
    expect(inkOfGlyph(font, "W")).toEqual(
      rows("#####.. #...#.. #..#### #..#..# #..#..# #..#..# ####..# ...#..# ...####"),
    );
    await expectRefusedWhenCut(sample("other/amenu12.fdb"), [20, 330, 380, 700]);
  });
});

test("Adobe's ASCII form is BDF without properties", async () => {
  const font = await builtin("times-10");
  expectSameGlyphs((await parse(bdfOf(font).replace(/STARTPROPERTIES[\s\S]*ENDPROPERTIES\n/, ""))).font, font);
});

test.skipIf(lacks(LIBCACA, PYTHON))("a font cut out of libcaca has the pixels that libcaca draws", async () => {
  const library = readFileSync(LIBCACA);
  const start = library.indexOf(Buffer.from("\xca\xcaFT\0\0", "latin1"));
  const bytes = library.subarray(start, start + 4 + library.readUInt32BE(start + 4) + library.readUInt32BE(start + 8));
  const { font } = await parse(bytes);
  expect([font.glyphs.size, glyphOf(font, "Ж").bitmap.toRows()]).toEqual([3734, await libcaca(bytes, "Ж")]);
  await expectRefusedWhenCut(bytes, [9, 4000, bytes.length - 1]);
});

test.each([
  ["StartFontMetrics 4.1\n", /no pixels/],
  ["\x13\x7a\x29\x44\0\0", /NeWS font, a format with no public description/],
  ["\x01\xfd\0\0", /binary Andrew font.*no sample/],
])("%j is refused with the reason", async (start, reason) => {
  await expect(parse(Buffer.from(start, "latin1"))).rejects.toThrow(reason);
});
