import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { decodePicture } from "../../generator/formats/picture/decode.ts";
import { toOneBit } from "../../generator/formats/picture/ink.ts";
import { scratch } from "../support/folder.js";
import { glyphOf, inkOfGlyph, parse, png, rows } from "../support/fonts.ts";
import { lacks, PYTHON, SAMPLES } from "../support/needs.js";

const inked = async (art, options = {}) =>
  toOneBit(await decodePicture(png(art)), options)
    .toRows()
    .join(" ");
const PLUS = ".#. ### .#.";

test.each([
  ["black on transparency", ".#. ### .#.", {}],
  ["white on transparency", ".o. ooo .o.", {}],
  ["a key colour", "m#m #o# m#m", { key: "#ff00ff" }],
  ["dark, as told", "o#o ### o#o", { ink: "dark" }],
  ["inverted", "#.# ... #.#", { invert: true }],
])("the same five pixels are lit for %s", async (_, art, options) => {
  expect(await inked(art, options)).toBe(PLUS);
});

test.each(["oooo o#oo oooo", "#### #o## ####", "gggg grgg gggg"])(
  "the background of %s is found from its edge",
  async (art) => {
    expect(await inked(art)).toBe(".... .#.. ....");
  },
);

test("a threshold, three kinds of pixel, and dithering", async () => {
  expect([
    await inked("#go", { ink: "light", threshold: 100 }),
    await inked("#go", { ink: "light", threshold: 200 }),
  ]).toEqual([".##", "..#"]);
  expect(await inked(".o#", { ink: "light" })).toBe(".#_");
  expect((await inked("gggggggg ".repeat(8), { dither: true })).match(/#/g).length).toBe(32);
});

test.skipIf(lacks("python:PIL"))("every kind of PNG and BMP that Pillow writes has Pillow's pixels", async () => {
  const folder = scratch({ "source.png": png("o#rg.o#rg #o.gr#o.g .rgo#.rgo") });
  const script = `import json
from PIL import Image
source, out = Image.open("source.png"), {}
kinds = [(m, "png", {}) for m in ["1", "L", "LA", "P", "RGB"]] + [(m, "bmp", {}) for m in ["1", "L", "P", "RGB"]]
for n, (mode, extension, more) in enumerate(kinds + [("RGB", "png", {"transparency": (0, 0, 0)}), ("L", "png", {"transparency": 255})]):
    name = f"{n}-{mode}.{extension}"
    source.convert(mode).save(name, **more)
    out[name] = list(Image.open(name).convert("RGBA").tobytes())
source.quantize(4).save("two-bit.png", bits=2)
out["two-bit.png"] = list(Image.open("two-bit.png").convert("RGBA").tobytes())
print(json.dumps(out))`;
  const { stdout } = await execa({ cwd: folder })(PYTHON, ["-c", script]);
  for (const [name, pixels] of Object.entries(JSON.parse(stdout))) {
    const bytes = readFileSync(join(folder, name));
    const visible = (rgba) => rgba.map((value, at) => (rgba[at | 3] ? value : 0));
    expect(visible([...(await decodePicture(bytes)).data]), name).toEqual(visible(pixels));
    await expect(decodePicture(bytes.subarray(0, bytes.length - 13)), name).rejects.toThrow(/cut short/);
  }
});

describe("a grid", () => {
  const sheet = png(`..........
                     .#...##...
                     .#...##...
                     .......#..
                     ..........
                     .###......
                     .#.#......
                     ..........`);
  const grid = { cell: "3x3", origin: "1,1", gap: "1,1" };
  const read = async (more) => (await parse(sheet, { sheet: { ...grid, ...more } })).font;

  test("with the characters of each row", async () => {
    const font = await read({ rows: ["iq", "H"] });
    expect([..."iqH"].map((character) => inkOfGlyph(font, character).join(" "))).toEqual([
      "# #",
      "##. ##. ..#",
      "### #.#",
    ]);
    expect([font.ascent, font.descent, glyphOf(font, "i").advance, glyphOf(font, " ").advance]).toEqual([2, 1, 3, 3]);
  });

  test("counted from a first code, where an empty cell is no character", async () => {
    expect(String.fromCodePoint(...(await read({ first: "a" })).glyphs.keys())).toBe("abc ");
  });

  test("trimmed to proportional widths", async () => {
    const font = await read({ rows: ["iq", "H"], trim: true });
    expect([..."iqH "].map((character) => glyphOf(font, character).advance)).toEqual([2, 4, 4, 2]);
  });

  test("with tiles of their own, singly and in batches", async () => {
    const font = await read({
      rows: ["iq", "H"],
      tiles: { iq: { width: [2, 5], start: 1 }, q: { baseline: 1 }, "U+00B0": { rect: "5,1,2,2" } },
    });
    expect([glyphOf(font, "i"), glyphOf(font, "q")]).toMatchObject([
      { advance: 2, left: -1, top: 2 },
      { advance: 5, left: -1, top: 1 },
    ]);
    expect(inkOfGlyph(font, "°")).toEqual(["##", "##"]);
  });

  test("that is not described, or does not fit, is refused", async () => {
    await expect(parse(sheet)).rejects.toThrow(/--sheet/);
    await expect(read({ rows: "abc" })).rejects.toThrow(/U\+0063 'c' would be at 9,1/);
  });
});

test("a strip of 256 needs no description, only its code page", async () => {
  const row = (ink) =>
    Array.from({ length: 256 }, (_, code) => (code === 0x41 ? ink : code === 0xf8 ? "om" : "mm")).join("");
  const { font } = await parse(png([row("oo"), row("om")]), { encoding: "cp437" });
  expect([inkOfGlyph(font, "A"), inkOfGlyph(font, "°")]).toEqual([
    ["##", "#."],
    ["#", "#"],
  ]);
});

test("an SFont's ink may overhang into its markers", async () => {
  const { font } = await parse(png("mm.mmmm..mm. ..o..ooo.... ..o....oo..."));
  expect([glyphOf(font, " ").advance, inkOfGlyph(font, '"'), glyphOf(font, '"')]).toMatchObject([
    1,
    ["###.", "..##"],
    { advance: 2, left: -2 },
  ]);
  expect(font.glyphs.size).toBe(3);
});

describe.skipIf(lacks(SAMPLES))("real sheets", () => {
  const read = async (name, options) => (await parse(readFileSync(join(SAMPLES, name)), options)).font;

  test("SFonts, black on off-white", async () => {
    expect(inkOfGlyph(await read("sfont/PF_Arma_5__.png"), "H")).toEqual(rows("#..# #..# #### #..# #..#"));
    expect(inkOfGlyph(await read("sfont/PF_Tempesta_7.png"), "T")).toEqual(rows(`### ${".#. ".repeat(6)}`));
  });

  test("Selba Ward's, in colours on alpha", async () => {
    expect(inkOfGlyph(await read("sheet/selba-ward-0001.png", { sheet: { columns: 16 } }), "T")).toEqual(
      rows(`##### ${"..#.. ".repeat(6)}`),
    );
  });
});
