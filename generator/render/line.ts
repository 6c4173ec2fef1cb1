import { Bitmap, type Pixel, TRANSPARENT } from "../font/bitmap.js";
import type { Font, Glyph } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";
import { charactersOf, type Text } from "./utf8.js";

export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const SPACE = 0x20;
const SPACES_IN_A_TAB = 4;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface PlacedGlyph {
  readonly code: number;
  readonly glyph: Glyph;
  /** The pen's x before and after it. */
  readonly x: number;
  readonly end: number;
}

/** Starts with the pen at (x, y), the top of the line. */
export interface Line extends Point {
  readonly glyphs: readonly PlacedGlyph[];
  /** The pen's x after the last character. */
  readonly end: number;
}

/** Firmware's coordinates are 16 bits, and stop at their ends. */
export function saturate(value: number): number {
  return Math.min(Math.max(value, -32768), 32767);
}

function glyphFor(font: Font, code: number): Glyph {
  return font.glyphs.get(code) ?? placeholderOf(font);
}

function splitLines(codes: readonly number[]): number[][] {
  const lines: number[][] = [[]];
  for (const code of codes) {
    if (code === NEWLINE) lines.push([]);
    else lines.at(-1)?.push(code);
  }
  return lines;
}

/** What a text box adds to plain text. */
export interface Spacing {
  readonly letterSpacing?: number | undefined;
  readonly tabs?: boolean;
}

function tabGlyph(font: Font): Glyph {
  return { advance: SPACES_IN_A_TAB * glyphFor(font, SPACE).advance, left: 0, top: 0, bitmap: Bitmap.EMPTY };
}

/** Sets characters side by side from `x`, one at a time, so that a caller can stop when the line is full. */
export function* placeEach(
  font: Font,
  codes: Iterable<number>,
  x: number,
  spacing: Spacing = {},
): Generator<PlacedGlyph> {
  let end = x;
  let previous: number | undefined;
  for (const code of codes) {
    const glyph = spacing.tabs && code === TAB ? tabGlyph(font) : glyphFor(font, code);
    if (previous !== undefined) {
      const kerning = font.glyphs.has(previous) && font.glyphs.has(code) ? font.kerning.get(previous)?.get(code) : 0;
      end = saturate(end + (kerning ?? 0) + (glyph.advance > 0 ? (spacing.letterSpacing ?? 0) : 0));
    }
    const start = end;
    end = saturate(start + glyph.advance);
    previous = code;
    yield { code, glyph, x: start, end };
  }
}

export function placeLine(font: Font, codes: readonly number[], x: number, y: number, spacing: Spacing = {}): Line {
  const glyphs = [...placeEach(font, codes, x, spacing)];
  return { glyphs, x, end: glyphs.at(-1)?.end ?? x, y };
}

/** At least one line, even for no text. */
export function placeText(font: Font, text: Text, x: number, y: number): Line[] {
  return splitLines(charactersOf(text)).map((codes, index) =>
    placeLine(font, codes, x, saturate(y + index * font.lineHeight)),
  );
}

/** Calls `visit` for each pixel of the lines that is not transparent. */
export function eachPixel(
  font: Font,
  lines: readonly Line[],
  visit: (x: number, y: number, pixel: Pixel) => void,
): void {
  for (const line of lines) {
    for (const { glyph, x } of line.glyphs) {
      for (let row = 0; row < glyph.bitmap.height; row++) {
        for (let column = 0; column < glyph.bitmap.width; column++) {
          const pixel = glyph.bitmap.at(column, row);
          if (pixel !== TRANSPARENT) visit(x + glyph.left + column, line.y + font.ascent - glyph.top + row, pixel);
        }
      }
    }
  }
}
