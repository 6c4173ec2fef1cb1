import { type Font, type Glyph, kerningFrom, kerningPairs } from "./font.js";
import { placeholderOf } from "./placeholder.js";

/** Only the characters that pass `keep`, after `change`. The vertical metrics and the placeholder stay those of the whole font. */
export function subsetFont(
  font: Font,
  keep: (code: number) => boolean,
  change = (glyph: Glyph, _code: number): Glyph => glyph,
): Font {
  const glyphs = new Map<number, Glyph>();
  font.glyphs.forEach((glyph, code) => {
    if (keep(code)) glyphs.set(code, change(glyph, code));
  });
  const kerning = kerningFrom(kerningPairs(font).filter(([left, right]) => glyphs.has(left) && glyphs.has(right)));
  return { ...font, glyphs, kerning, unencoded: [], placeholder: placeholderOf(font) };
}
