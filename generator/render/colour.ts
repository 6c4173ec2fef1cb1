// Text in colour, for programs that are not firmware.

import { checkPictureSize } from "../base/limits.js";
import { Bitmap, LIT } from "../font/bitmap.js";
import type { Font } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";
import { eachPixel, placeText } from "./line.js";
import { inkBoxOfLines, textWidth } from "./measure.js";

/** Red, green, blue and alpha, from 0 to 255. Alpha is 255 if left out. */
export type Colour = readonly [red: number, green: number, blue: number, alpha?: number];

/** Laid out as a canvas's ImageData. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

const WHITE: Colour = [255, 255, 255];
const BLACK: Colour = [0, 0, 0];
const rgbaOf = ([red, green, blue, alpha = 255]: Colour): number[] => [red, green, blue, alpha];

/** The text's lines and all that overhangs them, on a transparent ground. Dark pixels are black. */
export function renderText(
  font: Font,
  text: string,
  { scale = 1, tint = WHITE }: { scale?: number; tint?: Colour } = {},
): RgbaImage {
  const lines = placeText(font, text, 0, 0);
  const ink = inkBoxOfLines(font, lines);
  const [left, top] = [Math.min(ink.x, 0), Math.min(ink.y, 0)];
  const width = Math.max(textWidth(font, text), ink.x + ink.width) - left;
  const height = Math.max(lines.length * font.lineHeight, ink.y + ink.height) - top;
  checkPictureSize(width * scale, height * scale);
  const pixels = new Uint8Array(width * height);
  eachPixel(font, lines, (x, y, pixel) => {
    const at = (y - top) * width + x - left;
    if (pixels[at] !== LIT) pixels[at] = pixel;
  });
  const bitmap = Bitmap.adopt(width, height, pixels).enlarge(scale);
  return {
    width: bitmap.width,
    height: bitmap.height,
    data: bitmap.toBytes("RGBA", [[0, 0, 0, 0], rgbaOf(tint), rgbaOf(BLACK)]),
  };
}

export interface Cell {
  readonly character: string;
  /** White and black if left out. */
  readonly foreground?: Colour;
  readonly background?: Colour;
}

/** A terminal's screen. Cells are as wide as the font's 0; a character twice as wide covers the next cell too. */
export function renderCells(font: Font, rows: readonly (readonly Cell[])[]): RgbaImage {
  const cellWidth = placeholderOf(font).advance;
  const width = cellWidth * rows.reduce((most, row) => Math.max(most, row.length), 0);
  const height = font.lineHeight * rows.length;
  checkPictureSize(width, height);
  const data = new Uint8Array(4 * width * height);
  rows.forEach((cells, row) => {
    for (let column = 0, span = 1; column < cells.length; column += span) {
      const { character, foreground = WHITE, background = BLACK } = cells[column] as Cell;
      span = Math.min(textWidth(font, character) > 1.5 * cellWidth ? 2 : 1, width / cellWidth - column);
      const put = (x: number, y: number, colour: Colour): void => {
        if (x >= 0 && y >= 0 && x < span * cellWidth && y < font.lineHeight)
          data.set(rgbaOf(colour), 4 * ((row * font.lineHeight + y) * width + column * cellWidth + x));
      };
      for (let y = 0; y < font.lineHeight; y++) for (let x = 0; x < span * cellWidth; x++) put(x, y, background);
      eachPixel(font, placeText(font, character, 0, 0), (x, y, pixel) => pixel === LIT && put(x, y, foreground));
    }
  });
  return { width, height, data };
}
