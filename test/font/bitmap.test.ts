import { Bitmap as Theirs } from "bdfparser";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Bitmap } from "../../generator/font/bitmap.ts";
import { renderCells, renderText } from "../../generator/render/colour.ts";
import { fontOf, glyph, rows } from "../support/fonts.ts";
import { between, noise } from "../support/random.ts";

const sized = (kinds) =>
  fc.tuple(between(3, 12), between(3, 7), fc.integer()).map((numbers) => noise(...numbers, kinds));
const [any, plain] = [sized(3), sized(2)];
const theirs = (bitmap) => new Theirs(bitmap.toData("rows"));
const holds = (...parts) =>
  fc.assert(
    fc.property(...parts.slice(0, -1), (...values) => void parts.at(-1)(...values)),
    { seed: 1 },
  );
const same = (ours, judge) => expect(ours.toData("rows")).toEqual(judge.bindata);

describe("every operation gives what bdfparser gives", () => {
  // bdfparser counts y upwards from the bottom.
  test("crop", () =>
    holds(any, between(1, 14), between(1, 9), between(-4, 4), between(-4, 4), (a, width, height, x, up) =>
      same(a.crop({ x, y: a.height - height - up, width, height }), theirs(a).crop(width, height, x, up)),
    ));

  test("overlay", () =>
    holds(any, fc.integer(), (a, seed) => {
      const b = noise(a.width, a.height, seed, 3);
      same(a.overlay(b), theirs(a).overlay(theirs(b)));
    }));

  test.each([
    ["right", 1, "bottom", "top"],
    ["left", 2, "bottom", "top"],
    ["down", 0, "left", "right"],
    ["up", -1, "left", "right"],
  ])("concat %s", (direction, code, ...aligns) =>
    holds(
      fc.array(plain, { minLength: 3, maxLength: 3 }),
      fc.boolean(),
      fc.tuple(between(-1, 3), between(-2, 3)),
      (all, isUsual, offsets) =>
        same(
          Bitmap.concat(all, { direction, align: aligns[isUsual ? 0 : 1], offsets }),
          Theirs.concatall(all.map(theirs), { direction: code, align: Number(isUsual), offsetlist: offsets }),
        ),
    ),
  );

  test("enlarge", () =>
    holds(any, between(1, 3), between(1, 3), (a, x, y) => same(a.enlarge(x, y), theirs(a).enlarge(x, y))));
  test("replace", () =>
    holds(any, between(0, 2), between(0, 2), (a, from, to) => same(a.replace(from, to), theirs(a).replace(from, to))));
  test("shadow", () =>
    holds(any, between(-3, 3), between(-3, 3), (a, x, y) => same(a.shadow(x, y), theirs(a).shadow(x, -y))));
  test("glow", () =>
    holds(any, fc.boolean(), (a, corners) => same(a.glow({ corners }), theirs(a).glow(Number(corners)))));
  test("pad", () => holds(any, between(1, 9), (a, bits) => same(a.pad(bits), theirs(a).bytepad(bits))));

  test.each(["text", "rows", "matrix", "flat", "hex", "numbers"].map((form, code) => [form, code]))(
    "the data as %s",
    (form, code) =>
      holds(code < 4 ? any : plain, (a) =>
        expect(code === 5 ? a.toData(form).map(Number) : a.toData(form)).toEqual(theirs(a).todata(code)),
      ),
  );

  test("drawing on a canvas", () =>
    holds(any, (a) => {
      const recorded = (draw) => {
        const context = { calls: [], fillRect: (...area) => context.calls.push([context.fillStyle, ...area]) };
        draw(context);
        return context.calls;
      };
      expect(recorded((context) => a.drawTo(context, [null, "black", "red"]))).toEqual(
        recorded((context) => theirs(a).draw2canvas(context)),
      );
    }));
});

test("bytes for picture libraries", () => {
  const bitmap = Bitmap.fromRows([".#_"]);
  expect(["1", "L", "RGB", "RGBA"].map((mode) => [...bitmap.toBytes(mode)].join(" "))).toEqual([
    "64",
    "0 255 0",
    "0 0 0 255 255 255 0 0 0",
    "0 0 0 0 255 255 255 255 0 0 0 255",
  ]);
  expect([...bitmap.toBytes("L", [[255], [0], [127]])]).toEqual([255, 0, 127]);
  expect(() => bitmap.toData("hex")).toThrow(/dark pixels/);
});

test("rows are padded to bytes, with the leftmost pixel in the highest bit", () => {
  const leftColumn = Bitmap.generate(17, 13, (x) => Number(x === 0));
  expect([...leftColumn.toBytes("1")]).toEqual(Array(13).fill([0x80, 0, 0]).flat());
  expect(Bitmap.generate(8, 8, (x, y) => Number(x === 1 && y === 2)).toBytes("1")[2]).toBe(0x40);
});

describe("in colour", () => {
  const font = fontOf({ 0: glyph("##. .#. ...", { advance: 3 }), 温: glyph("#....# ...... ......", { advance: 6 }) });
  const NAMES = { "0,0,0,0": ".", "0,0,0,255": "k", "255,255,255,255": "w", "255,0,0,255": "r", "0,0,255,255": "b" };
  const named = ({ width, data }) =>
    Array.from({ length: data.length / 4 }, (_, at) => NAMES[data.subarray(4 * at, 4 * at + 4)])
      .join("")
      .match(new RegExp(`.{${width}}`, "g"));

  test("text with a scale and a tint", () => {
    expect(named(renderText(font, "0", { scale: 2, tint: [255, 0, 0] }))).toEqual(
      rows("rrrr.. rrrr.. ..rr.. ..rr.. ...... ......"),
    );
  });

  test("cells, where a double-width character covers the next one", () => {
    const cells = [
      { character: "温", background: [0, 0, 255] },
      { character: "0" },
      { character: "0", foreground: [255, 0, 0] },
    ];
    expect(named(renderCells(font, [cells]))).toEqual(rows("wbbbbwrrk bbbbbbkrk bbbbbbkkk"));
  });
});
