import { encode } from "fast-png";
import { Bitmap } from "../../generator/font/bitmap.ts";
import { createFont, trimGlyph } from "../../generator/font/font.ts";
import { subsetFont } from "../../generator/font/subset.ts";
import { readFont } from "../../generator/formats/read.ts";
import { loadFont } from "../../generator/library/files.ts";
import { mergeSpans, parseRange, spansInclude } from "../../generator/unicode/characters.ts";
import { between, sample } from "./random.ts";

/** Rows of a picture, written in a template string. */
export const rows = (text) => text.trim().split(/\s+/);

/** A glyph that stands on the baseline, with one blank column after it. */
export function glyph(art, more = {}) {
  const bitmap = Bitmap.fromRows(art ? rows(art) : []);
  return { advance: bitmap.width + 1, left: 0, top: bitmap.height, bitmap, ...more };
}

export function fontOf(glyphs, more = {}) {
  return createFont({
    glyphs: new Map(Object.entries(glyphs).map(([key, value]) => [key.codePointAt(0), value])),
    ...more,
  });
}

export async function builtin(name, range = "ascii") {
  const spans = mergeSpans(parseRange(range));
  return subsetFont(await loadFont(`builtin:${name}`), (code) => spansInclude(spans, code));
}

export const glyphOf = (font, character) => font.glyphs.get(character.codePointAt(0));

/** Parses text or bytes, and returns the font with the warnings that came. */
export async function parse(content, options = {}) {
  const warnings = [];
  const font = await readFont(Buffer.from(content), {
    file: "font",
    onWarning: (warning) => warnings.push(warning),
    ...options,
  });
  return { font, warnings };
}

/** BDF text for the model's glyphs, written apart from the product's own writer. */
export function bdfOf(font, properties = []) {
  const glyphs = [...font.glyphs].map(([code, { advance, left, top, bitmap }]) => {
    const hex = bitmap.toRows("011").map((row) =>
      (row.match(/.{1,8}/g) ?? ["0"])
        .map((bits) => Number.parseInt(bits.padEnd(8, "0"), 2).toString(16).padStart(2, "0"))
        .join("")
        .toUpperCase(),
    );
    const box = `BBX ${bitmap.width} ${bitmap.height} ${left} ${top - bitmap.height}`;
    return [
      `STARTCHAR c${code}`,
      `ENCODING ${code}`,
      "SWIDTH 500 0",
      `DWIDTH ${advance} 0`,
      box,
      "BITMAP",
      ...hex,
      "ENDCHAR",
    ];
  });
  const all = [`FONT_ASCENT ${font.ascent}`, `FONT_DESCENT ${font.descent}`, ...properties];
  const head = ["STARTFONT 2.1", `FONT ${font.name || "test"}`, "SIZE 8 75 75", "FONTBOUNDINGBOX 8 8 0 0"];
  return [
    ...head,
    `STARTPROPERTIES ${all.length}`,
    ...all,
    "ENDPROPERTIES",
    `CHARS ${glyphs.length}`,
    ...glyphs.flat(),
    "ENDFONT",
    "",
  ].join("\n");
}

/** The rows of a glyph's ink. */
export const inkOfGlyph = (font, character) => trimGlyph(glyphOf(font, character)).bitmap.toRows();

/** The glyphs of `font` that `other` has too. */
export const sharedWith = (font, other) => ({
  ...font,
  glyphs: new Map([...font.glyphs].filter(([code]) => other.glyphs.has(code))),
});

const COLOURS = {
  ".": [0, 0, 0, 0],
  "#": [0, 0, 0, 255],
  o: [255, 255, 255, 255],
  m: [255, 0, 255, 255],
  g: [128, 128, 128, 255],
  r: [200, 0, 0, 255],
};

/** A PNG from rows of . (transparent), # (black), o (white), m (magenta), g (grey) and r (red). */
export function png(art) {
  const lines = Array.isArray(art) ? art : rows(art);
  return Buffer.from(
    encode({
      width: lines[0].length,
      height: lines.length,
      data: Uint8Array.from([...lines.join("")].flatMap((key) => COLOURS[key])),
    }),
  );
}

export const turnedClockwise = (bitmap) =>
  Bitmap.generate(bitmap.height, bitmap.width, (x, y) => bitmap.at(y, bitmap.height - 1 - x));

/** The bytes of an encoded layer under each label. */
export function bytesByLabel({ blocks }) {
  const labelled = blocks.flatMap(({ label, bytes, parts }) =>
    parts
      ? parts.ends.map((end, at) => [parts.labelOf(at), bytes.subarray(parts.ends[at - 1], end)])
      : [[label, bytes]],
  );
  return Object.fromEntries(labelled.map(([label, bytes]) => [label, [...bytes]]));
}

/** Its columns are two halves of 5 rows, each one of eight, so they code best when the strips divide them there. */
export function inHalves() {
  const halves = [0, 1, 2, 3, 4, 5, 6, 7].map((low) => low | (((low % 3) + 1) << 3));
  const picks = sample(between(0, 7), 2 * 64 * 10, 2);
  const shapeOf = (index) =>
    Bitmap.generate(10, 10, (x, y) => (halves[picks[2 * (10 * index + x) + Number(y > 4)]] >> (y % 5)) & 1);
  const glyphs = Array.from({ length: 64 }, (_, index) => [
    String.fromCharCode(32 + index),
    { advance: 11, left: 0, top: 10, bitmap: shapeOf(index) },
  ]);
  return fontOf(Object.fromEntries(glyphs), { ascent: 10, descent: 0 });
}
