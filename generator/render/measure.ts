import type { Rectangle } from "../font/bitmap.js";
import type { Font } from "../font/font.js";
import { eachPixel, type Line, placeText } from "./line.js";
import type { Text } from "./utf8.js";

/** How far drawing moves the pen; for several lines, on the longest. As glyphc_text_width. */
export function textWidth(font: Font, text: Text): number {
  return placeText(font, text, 0, 0).reduce((widest, { end }) => Math.max(widest, end), 0);
}

export function inkBoxOfLines(font: Font, lines: readonly Line[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  eachPixel(font, lines, (x, y) => {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = Math.max(bottom, y + 1);
  });
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The smallest rectangle around the pixels of `text` drawn at (0, 0). As glyphc_ink_box. */
export function inkBox(font: Font, text: Text): Rectangle {
  return inkBoxOfLines(font, placeText(font, text, 0, 0));
}
