import { LIT } from "../font/bitmap.js";
import { GlyphcError } from "../font/error.js";
import { boundsOf, type Glyph, isBlank } from "../font/font.js";
import { LARGEST_FIELD } from "./layout.js";

/** A glyph in the display's order: strips of 8 rows, each a byte a column with the top row in bit 0. */
export interface Shape {
  readonly advance: number;
  /** From the frame's corner. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly strips: number;
  readonly columns: Uint8Array;
}

/** The box around all of a font's ink, from the pen at the top of the line. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** `glyphs` must be trimmed to their ink. */
export function frameOf(glyphs: readonly Glyph[], ascent: number): Frame {
  const { left, right, top, bottom } = boundsOf(glyphs);
  const inkTop = ascent - top;
  // Text is mostly drawn at multiples of 8, and strips that meet the display's pages need no shifting.
  const pageTop = inkTop & ~7;
  const frameTop = ascent - bottom - pageTop <= 8 ? pageTop : inkTop;
  return { left, top: frameTop, width: right - left, height: ascent - bottom - frameTop };
}

function columnsOf({ bitmap }: Glyph, width: number, strips: number, x0: number, y0: number): Uint8Array {
  const columns = new Uint8Array(width * strips);
  for (let y = 0, at = 0; y < bitmap.height; y++) {
    const start = ((y + y0) >> 3) * width + x0;
    const bit = 1 << ((y + y0) & 7);
    for (let x = 0; x < bitmap.width; x++) {
      if (bitmap.pixels[at++] === LIT) columns[start + x] = (columns[start + x] as number) | bit;
    }
  }
  return columns;
}

export function checkFits(glyph: Glyph, label: () => string, frame: Frame, ascent: number): void {
  const { advance, bitmap } = glyph;
  const mend = "leave it out, or use a smaller size";
  if (bitmap.width > LARGEST_FIELD || bitmap.height > LARGEST_FIELD) {
    throw new GlyphcError(
      `${label()} is ${bitmap.width}x${bitmap.height} pixels, and firmware holds up to 255x255; ${mend}`,
    );
  }
  if (advance < 0 || advance > LARGEST_FIELD) {
    throw new GlyphcError(`${label()} has an advance of ${advance}, and firmware holds 0 to 255; ${mend}`);
  }
  if (!isBlank(glyph) && Math.max(glyph.left - frame.left, ascent - glyph.top - frame.top) > LARGEST_FIELD) {
    throw new GlyphcError(`${label()} starts more than 255 pixels from the font's top left corner; ${mend}`);
  }
}

/** The glyph cropped to its ink, but moved up to a page boundary where that costs no more bytes. */
export function croppedShape(glyph: Glyph, frame: Frame, ascent: number): Shape {
  const { advance, bitmap } = glyph;
  if (isBlank(glyph)) return { advance, left: 0, top: 0, width: 0, strips: 0, columns: new Uint8Array(0) };
  const strips = (bitmap.height + 7) >> 3;
  const inkTop = ascent - glyph.top - frame.top;
  const belowPage = (inkTop + frame.top) & 7;
  const lift = belowPage <= inkTop && belowPage + bitmap.height <= strips * 8 ? belowPage : 0;
  const columns = columnsOf(glyph, bitmap.width, strips, 0, lift);
  return { advance, left: glyph.left - frame.left, top: inkTop - lift, width: bitmap.width, strips, columns };
}

/** The glyph in a cell that is the whole frame, which must be one strip high. */
export function cellColumns(glyph: Glyph, frame: Frame, ascent: number): Uint8Array {
  return columnsOf(glyph, frame.width, 1, glyph.left - frame.left, ascent - glyph.top - frame.top);
}

const LONG_FORM = 1;

/** What stands before a glyph's pixels. */
export function shapeHeader({ advance, left, top, width, strips }: Shape, withAdvance: boolean): number[] {
  const header = withAdvance ? [advance] : [];
  if (width === 0) header.push(0);
  else if (width < 32 && left < 8 && top < 32 && strips < 8) header.push((width << 3) | left, (top << 3) | strips);
  else header.push(LONG_FORM, width, left, top, strips);
  return header;
}
