import type { Font } from "../font/font.js";
import { placeLine, splitLines } from "./line.js";
import { charactersOf, type Text } from "./utf8.js";

/** As glyphc_text_width. */
export function textWidth(font: Font, text: Text): number {
  return splitLines(charactersOf(text)).reduce((widest, codes) => Math.max(widest, placeLine(font, codes, 0).end), 0);
}
