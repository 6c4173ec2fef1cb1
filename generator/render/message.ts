// The reference for glyphc_draw_message.
import type { Item, MessageLine } from "../encode/message-model.js";
import type { Font } from "../font/font.js";
import { codesOf } from "../unicode/characters.js";
import { type Line, type Point, placeLine, saturate } from "./line.js";

export interface MessageToDraw {
  readonly font: Font;
  readonly lines: readonly MessageLine[];
  readonly box: { readonly width: number; readonly height: number } | undefined;
  /** Its arguments, as firmware writes them. */
  readonly texts: readonly string[];
}

const codesOfItems = (items: readonly Item[], texts: readonly string[]): number[] =>
  items.flatMap((item) => (typeof item === "number" ? item : codesOf(texts[item.argument] ?? "")));

/** With the top left of the message's box at `corner`. */
export function placeMessage(
  font: Font,
  lines: readonly MessageLine[],
  texts: readonly string[],
  corner: Point = { x: 0, y: 0 },
): Line[] {
  return lines.map(({ x, y, align, items }) => {
    const codes = codesOfItems(items, texts);
    const spare = align ? x - placeLine(font, codes, 0, 0).end : 0;
    const start = align === "center" ? spare >> 1 : align ? spare : x;
    return placeLine(font, codes, saturate(corner.x + start), saturate(corner.y + y));
  });
}
