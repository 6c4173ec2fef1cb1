import { expect, test } from "vitest";
import { encodeFont } from "../../generator/encode/encode.ts";
import { LayerEncoder } from "../../generator/encode/layer.ts";
import { createFont } from "../../generator/font/font.ts";
import { builtin, bytesByLabel, fontOf, glyph, inHalves } from "../support/fonts.ts";
import { noise } from "../support/random.ts";

const blocksOf = (font, layout) => bytesByLabel(encodeFont(font, "speed", layout).lit);

test("pixels are in the display's page order", () => {
  const tall = glyph(`${"#................ ".repeat(12)} #...............#`);
  const bytes = blocksOf(fontOf({ A: tall }), "plain")["U+0041 'A'"].slice(-34);
  expect([bytes[0], bytes[1], bytes[17], bytes[33]]).toEqual([0xff, 0, 0x1f, 0x10]);
  expect(
    blocksOf(fontOf({ A: glyph(`........ ........ .#...... ${"........ ".repeat(4)} #.......`) }), "cells")[
      "U+0041 'A'"
    ].slice(0, 2),
  ).toEqual([0x80, 0x04]);
});

test("equal glyphs are stored once", () => {
  const picture = { advance: 20, left: 0, top: 20, bitmap: noise(20, 20, 3) };
  const size = (glyphs) => encodeFont(fontOf(glyphs), "speed").size;
  expect(size({ A: picture, B: picture }) - size({ A: picture })).toBe(2);
});

test("glyphs start higher than their ink where that makes a coded font much smaller", () => {
  const font = inHalves();
  expect(new LayerEncoder(font, "size").encode("coded").size - encodeFont(font, "size").lit.size).toBeGreaterThan(128);
});

test("a sparse subset has no entries for its gaps", async () => {
  const font = await builtin("helvetica-12", "digits,0x2E,0x56,0xB0,0x20AC");
  const blocks = blocksOf(font, "plain");
  expect(font.glyphs.size).toBe(14);
  expect(blocks["jump table"]).toHaveLength(2 * 15);
});

test("a run of characters costs one key, and scattered ones a key each", async () => {
  expect(blocksOf(await builtin("fixed-6x13", "0x410-0x44F"))["runs of further characters"]).toHaveLength(8);
  expect(blocksOf(await builtin("fixed-6x13", "0x410,0x420,0x430"))["further characters"]).toEqual([
    0x10, 4, 0x20, 4, 0x30, 4,
  ]);
});

test.each([
  ["too wide", { A: glyph("#".repeat(256), { advance: 1 }) }, /U\+0041 'A' is 256x1 pixels/],
  ["too long an advance", { A: glyph("#", { advance: 256 }) }, /advance of 256/],
  ["a negative advance", { A: glyph("#", { advance: -1 }) }, /advance of -1/],
  [
    "too far from the others",
    { A: glyph("#", { left: -200 }), B: glyph("#", { left: 200 }) },
    /U\+0042 'B' starts more than 255/,
  ],
])("a glyph that is %s is refused", (_, glyphs, message) => {
  expect(() => encodeFont(fontOf(glyphs), "speed")).toThrow(message);
});

test("more glyphs than slots are refused", () => {
  const dot = glyph("#");
  const glyphs = new Map(Array.from({ length: 65536 }, (_, index) => [0x20000 + index, dot]));
  expect(() => encodeFont(createFont({ glyphs }), "speed")).toThrow(/65536 glyphs are too many/);
});
