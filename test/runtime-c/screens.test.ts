// What the features draw, as pictures. Each is drawn by the C runtime and by the reference.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { Bitmap } from "../../generator/font/bitmap.ts";
import { kerningFrom, mapGlyphs } from "../../generator/font/font.ts";
import { markSeaterFor } from "../../generator/font/marks.ts";
import { measureBox } from "../../generator/render/box.ts";
import { inkBox, textWidth } from "../../generator/render/measure.ts";
import { builtin, fontOf, glyph, parse, rows } from "../support/fonts.ts";
import { lacks, SAMPLES } from "../support/needs.js";
import { onHost } from "../support/targets.ts";

const tiny = fontOf(
  {
    L: glyph("#. #. ##"),
    T: glyph("### .#. .#."),
    f: glyph(".## #.. #..", { advance: 1 }),
    ".": glyph("#"),
    " ": glyph("", { advance: 2 }),
    o: glyph("___ _#_ ___", { advance: 1 }),
  },
  { kerning: kerningFrom([[0x54, 0x2e, -2]]) },
);
const cells = await builtin("fixed-6x13", "latin1,0x2026,0x301");
const seatMarks = (font) => mapGlyphs(font, markSeaterFor(font));
const arrow = [Bitmap.fromRows(rows(".#_ ### .#_")), Bitmap.fromRows(rows("_#. ### _#."))];

let target;
beforeAll(async () => {
  target = await onHost([tiny, cells], { sprites: [arrow] });
});

async function draw(width, height, ...calls) {
  const results = await target.check([
    { call: "init", width, height },
    ...calls.map((call) => ({ x: 0, y: 0, ...call })),
    { call: "dump" },
  ]);
  return results.at(-1).slice(0, height);
}

test.each([
  ["set", "########. ########. .##..#..."],
  ["clear", "#.##...#. #.###.##. ........."],
  ["xor", "#.##...#. #.###.##. .##..#..."],
  ["opaque", "##..###.. ##...#... .##..#..."],
  ["inverted", "#.##...#. #.###.##. ...##.##."],
])("mode %s over a lit area", async (mode, picture) => {
  expect(
    await draw(9, 3, { call: "fill", width: 8, height: 2 }, { call: "mode", mode }, { call: "text", x: 1, text: "LT" }),
  ).toEqual(rows(picture));
});

test.each(["text", "bytes"])("an overhang survives its neighbour's background (%s)", async (call) => {
  expect(await draw(4, 3, { call: "mode", mode: "opaque" }, { call, text: "f " })).toEqual(rows(".##. #... #..."));
});

test.each(["text", "bytes"])("an outline does not cut into its neighbour (%s)", async (call) => {
  expect(await draw(5, 3, { call: "fill", width: 5, height: 3 }, { call, text: "oo" })).toEqual(
    rows("....# .##.# ....#"),
  );
});

test("kerning pulls a pair together", async () => {
  expect(await draw(9, 3, { call: "text", text: "T.L." })).toEqual(rows("###.#.... .#..#.... .##.##.#."));
});

test("a new value in an opaque field equals a fresh one, and nothing outside the field changes", async () => {
  const field = (text) => ({ call: "box", font: 1, text, box: { x: 2, y: 1, width: 20, height: 13, align: "right" } });
  const start = [
    { call: "fill", width: 24, height: 16 },
    { call: "mode", mode: "opaque" },
  ];
  const redrawn = await draw(24, 16, ...start, field("888"), field("1"));
  expect(redrawn).toEqual(await draw(24, 16, ...start, field("1")));
  expect([redrawn[0], redrawn[1], redrawn[14]]).toEqual(["#".repeat(24), `##${".".repeat(20)}##`, "#".repeat(24)]);
});

test("a 128-byte buffer draws a whole screen, page by page", async () => {
  const scene = [
    { call: "text", font: 1, x: -3, y: -2, text: "Größe\nquick 42\njumps" },
    { call: "invert", x: 5, y: 20, width: 90, height: 30 },
  ];
  const bands = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((firstPage) => [
    { call: "init", width: 128, height: 64, pages: 1 },
    { call: "band", firstPage, pages: 1 },
    ...scene,
    { call: "dump" },
  ]);
  const results = await target.run(bands);
  expect(results.filter((_, index) => bands[index].call === "dump").flat()).toEqual(await draw(128, 64, ...scene));
});

test.each([
  [0, 0, 0, "##.... ##.... ##.... ##.... ####.. ####.."],
  [90, 6, 0, "###### ###### ##.... ##.... ...... ......"],
  [180, 6, 6, "..#### ..#### ....## ....## ....## ....##"],
  [270, 0, 6, "...... ...... ....## ....## ###### ######"],
])("twice as large and turned by %d", async (turn, x, y, picture) => {
  expect(await draw(6, 6, { call: "transformed", x, y, text: "L", scale: 2, turn })).toEqual(rows(picture));
});

test("a sprite's frames have transparent, lit and dark pixels", async () => {
  const frames = [0, 3].map((frame) => ({ call: "sprite", sprite: 0, frame, x: (4 * frame) / 3 }));
  expect(await draw(7, 3, { call: "fill", width: 7, height: 1 }, ...frames)).toEqual(rows("##.#.## ###.### .#...#."));
});

test("a box aligns its lines", async () => {
  const box = { x: 0, y: 0, width: 10, height: 8, align: "right", valign: "bottom", lineSpacing: 1 };
  expect(await draw(10, 8, { call: "box", box, text: "LT T" })).toEqual(
    rows(`..........
          ...#..###.
          ...#...#..
          ...##..#..
          ..........
          ......###.
          .......#..
          .......#..`),
  );
});

test.each([
  ["ab\ncd efgh", {}, ["ab", "cd", "efgh"]],
  ["abcdefghijkl", {}, ["abcde", "fghij", "kl"]],
  ["abcdefgh", { height: 13, ellipsis: true }, ["abcd…"]],
  ["abcdefgh\nij", { wrap: false, ellipsis: true }, ["abcd…", "ij"]],
  ["a\tb c", { width: 36 }, ["a\tb", "c"]],
  ["abc de", { indent: 18 }, ["", "abc", "de"]],
  ["温度正常啊。好", {}, ["温度正常", "啊。好"]],
])("%j in a box of five cells, with %j", async (text, more, lines) => {
  const box = { x: 0, y: 0, width: 30, height: 0, ...more };
  expect(measureBox(cells, box, text).lines).toEqual(lines);
  await target.check([{ call: "measure", font: 1, box, text }]);
});

test("a box says where the pen ended and what is left", () => {
  expect(measureBox(cells, { x: 4, width: 30 }, "abcd ef ").pen).toEqual({ x: 22, y: 13 });
  expect(measureBox(cells, { width: 30, height: 26 }, "one two three")).toMatchObject({
    rest: "three",
    truncated: true,
  });
});

test("the advance and the ink are measured apart", () => {
  const font = fontOf({ i: glyph("### ".repeat(5), { left: 1, advance: 6 }) });
  expect([textWidth(font, "ii"), inkBox(font, "ii")]).toEqual([12, { x: 1, y: 0, width: 9, height: 5 }]);
  expect(textWidth(cells, "21°C")).toBe(24);
});

test("a terminal font's combining accent sits on its base", () => {
  const font = seatMarks(cells);
  const [base, accented] = [inkBox(font, "e"), inkBox(font, "e\u0301")];
  expect([textWidth(font, "e\u0301"), accented.x, accented.width]).toEqual([6, base.x, base.width]);
  expect(accented.y).toBeLessThan(base.y);
});

test.skipIf(lacks(SAMPLES))("a Thai vowel sits above its consonant", async () => {
  const font = seatMarks((await parse(readFileSync(join(SAMPLES, "bdf/etl14-thai.bdf")))).font);
  const [base, both] = [inkBox(font, "ก"), inkBox(font, "กิ")];
  expect([textWidth(font, "กิ"), both.width]).toEqual([textWidth(font, "ก"), base.width]);
  expect(both.y).toBeLessThan(base.y);
});
