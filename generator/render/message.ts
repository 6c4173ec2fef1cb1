// The reference for glyphc_draw_message.
import type { Item, MessageLine } from "../encode/message-model.js";
import type { Font } from "../font/font.js";
import { codesOf } from "../unicode/characters.js";
import { type Line, placeLine } from "./line.js";

export const codesOfItems = (items: readonly Item[], texts: readonly string[]): number[] =>
  items.flatMap((item) => (typeof item === "number" ? item : codesOf(texts[item.argument] ?? "")));

/** From the top left of the message's box. `texts` are its arguments, as firmware writes them. */
export function placeMessage(font: Font, lines: readonly MessageLine[], texts: readonly string[]): Line[] {
  return lines.map(({ x, y, align, items }) => {
    const codes = codesOfItems(items, texts);
    const spare = align ? x - placeLine(font, codes, 0, 0).end : 0;
    return placeLine(font, codes, align === "center" ? spare >> 1 : align ? spare : x, y);
  });
}
