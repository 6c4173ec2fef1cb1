import { Bitmap, LIT, TRANSPARENT } from "./bitmap.js";
import { commonAdvance, type Font, type Glyph, trimGlyph } from "./font.js";

/** The placeholder is sized like the first of these that the font has. */
export const MODEL_CODES: readonly number[] = [0x30, 0x48];

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** A hollow box, about as large as a digit, and never so large that it costs much flash. */
export function placeholderOf(font: Font): Glyph {
  if (font.placeholder) return font.placeholder;
  const model = MODEL_CODES.map((code) => font.glyphs.get(code)).find((glyph) => glyph && glyph.advance > 0);
  const ink = model && trimGlyph(model);
  const advance = clamp(ink?.advance ?? commonAdvance(font), 3, 255);
  const left = clamp(ink?.left ?? 0, 0, advance - 3);
  const width = clamp(ink?.bitmap.width || advance - 1, 3, 16);
  const height = clamp(ink?.bitmap.height || font.ascent - 1, 3, 24);
  const onEdge = (x: number, y: number): boolean => x === 0 || y === 0 || x === width - 1 || y === height - 1;
  const bitmap = Bitmap.generate(width, height, (x, y) => (onEdge(x, y) ? LIT : TRANSPARENT));
  return { advance, left, top: ink?.bitmap.height ? ink.top : Math.min(height, font.ascent), bitmap };
}
