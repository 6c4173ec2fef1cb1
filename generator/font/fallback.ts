import { draws } from "./coverage.js";
import { type Font, noticesOf } from "./font.js";

/** Fills the gaps of `font` from `fallback`. Glyphs are placed from the baseline, so the two share it. */
export function withFallback(font: Font, fallback: Font): Font {
  const added = [...fallback.glyphs].filter(
    ([code]) => !font.glyphs.has(code) || (!draws(font, code) && draws(fallback, code)),
  );
  if (added.length === 0) return font;
  const credit = [
    `Some glyphs are from ${fallback.name || "another font"}. Its copyright and licence:`,
    ...noticesOf(fallback),
  ];
  return { ...font, glyphs: new Map([...font.glyphs, ...added]), comments: [...font.comments, ...credit] };
}
