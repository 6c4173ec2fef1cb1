// Seeded generators of fonts, text and positions.
import fc from "fast-check";
import { Bitmap } from "../../generator/font/bitmap.ts";
import { createFont } from "../../generator/font/font.ts";
import { isIgnorable } from "../../generator/unicode/invisible.ts";

export const sample = (arbitrary, numRuns, seed = 1) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });
export const between = (min, max) => fc.integer({ min, max });
export const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 9 }, { arbitrary: rare, weight: 1 });

/** Columns often repeat, as in real glyphs, so that the packed layouts meet both of their cases. */
export function noise(width, height, seed, kinds = 2) {
  let state = seed | 1;
  const next = (below) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 12) % below;
  };
  const columns = [];
  for (let x = 0; x < width; x++)
    columns.push(x > 0 && next(3) === 0 ? columns[x - 1] : Array.from({ length: height }, () => next(kinds)));
  return Bitmap.generate(width, height, (x, y) => columns[x][y]);
}

const codes = (top) =>
  fc
    .array(
      fc.tuple(
        fc.oneof(between(0x20, 0x7f), between(0x20, 0x7f), between(1, 0x900), between(0xe000, top)),
        between(1, 9),
      ),
      { minLength: 1, maxLength: 6 },
    )
    .map((runs) => runs.flatMap(([first, length]) => Array.from({ length }, (_, index) => first + index)))
    .map((all) => all.filter((code) => code !== 10 && code !== 13 && !isIgnorable(code) && code <= top));

/** `side` bounds the glyphs; `cells` makes a font that fits one fixed strip. */
export function randomFont({ side = 12, cells = false, top = 0xffff, kinds = 2 } = {}) {
  const shape = cells
    ? fc.record({
        width: between(0, 6),
        height: between(0, 5),
        left: between(-1, 1),
        top: between(5, 7),
        advance: fc.constant(5),
      })
    : fc.record({
        width: between(0, side),
        height: between(0, side),
        left: mostly(between(-2, 2), between(-side, side)),
        top: between(-3, side),
        advance: between(0, side + 2),
      });
  return fc
    .record({
      codes: codes(top),
      shapes: fc.array(fc.tuple(shape, fc.integer()), { minLength: 40, maxLength: 40 }),
      fixed: fc.boolean(),
      ascent: cells ? fc.constant(7) : between(1, side),
      descent: between(0, 4),
    })
    .map(({ codes, shapes, fixed, ascent, descent }) => {
      const all = cells ? [0x20, 0x21, 0x22, 0x23, ...codes.filter((code) => code > 0x7f)] : [0x41, ...codes];
      const glyphs = all.map((code, index) => {
        const [{ width, height, ...metrics }, seed] = shapes[index % shapes.length];
        const bitmap = code === 0x20 && fixed ? Bitmap.EMPTY : noise(width, height, seed, kinds);
        return [code, { ...metrics, ...(fixed && !cells && { advance: side >> 1 }), bitmap }];
      });
      return createFont({ glyphs: new Map(glyphs), ascent, descent });
    });
}

const BROKEN = [
  [0x80],
  [0xc3],
  [0xe2, 0x82],
  [0xc0, 0x8a],
  [0xe0, 0x81, 0x81],
  [0xed, 0xa0, 0x80],
  [0xf0, 0x9f],
  [0xf0, 0x80, 0x81, 0x81],
  [0xf4, 0x90, 0x80, 0x80],
  [0xf8, 0x88],
  [0xff],
];

/** Mostly the font's own characters, among their neighbours, line ends and broken UTF-8. */
export function randomText(font, extra = "\n\r\t\u200e", maxLength = 24) {
  const own = fc.constantFrom(...font.glyphs.keys());
  const bytesOf = (code) => [...Buffer.from(String.fromCodePoint(Math.min(Math.max(code, 1), 0x10ffff)))];
  const piece = fc.oneof(
    { weight: 14, arbitrary: own.map(bytesOf) },
    { weight: 2, arbitrary: fc.tuple(own, between(-2, 2)).map(([code, step]) => bytesOf(code + step)) },
    { weight: extra.length, arbitrary: fc.constantFrom(...extra).map((character) => [...Buffer.from(character)]) },
    { weight: 1, arbitrary: fc.oneof(fc.constantFrom(...BROKEN), fc.array(between(1, 255), { maxLength: 3 })) },
  );
  return fc.array(piece, { maxLength, size: "max" }).map((pieces) => Buffer.from(pieces.flat()));
}

export const coordinate = (low, high) =>
  mostly(between(low, high), fc.oneof(between(-32768, -32700), between(32600, 32767), between(-600, 600)));

export const randomCanvas = fc.oneof(
  fc.record({ width: between(1, 90), height: between(1, 45) }),
  fc.constantFrom({ width: 128, height: 64 }, { width: 64, height: 32 }, { width: 300, height: 20 }),
);
