import type { Font, Glyph } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";

export const NEWLINE = 0x0a;

export interface PlacedGlyph {
  readonly glyph: Glyph;
  /** The pen's x. */
  readonly x: number;
}

export interface Line {
  readonly glyphs: readonly PlacedGlyph[];
  /** The pen's x after the last character. */
  readonly end: number;
}

/** Firmware's coordinates are 16 bits, and stop at their ends. */
export function saturate(value: number): number {
  return Math.min(Math.max(value, -32768), 32767);
}

export function glyphFor(font: Font, code: number): Glyph {
  return font.glyphs.get(code) ?? placeholderOf(font);
}

export function splitLines(codes: readonly number[]): number[][] {
  const lines: number[][] = [[]];
  for (const code of codes) {
    if (code === NEWLINE) lines.push([]);
    else lines.at(-1)?.push(code);
  }
  return lines;
}

/** Sets characters side by side from `x`. */
export function placeLine(font: Font, codes: readonly number[], x: number): Line {
  let end = x;
  const glyphs = codes.map((code) => {
    const placed = { glyph: glyphFor(font, code), x: end };
    end = saturate(end + placed.glyph.advance);
    return placed;
  });
  return { glyphs, end };
}
