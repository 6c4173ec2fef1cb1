import type { ByteList } from "../base/byte-list.js";
import { pooledBytes } from "../base/pool.js";
import type { Glyph } from "../font/font.js";
import { LARGEST_FIELD } from "./format-numbers.js";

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

/** A glyph's ink, placed from the pen at the top of the line. */
export interface Ink extends Frame {
  readonly glyph: Glyph;
  /** Where it is in the glyph's bitmap. */
  readonly x: number;
  readonly y: number;
  /** The blank rows that its first strip is to start with. */
  readonly lift?: number;
}

export function inkOf(glyph: Glyph, ascent: number): Ink {
  const { x, y, width, height } = glyph.bitmap.inkBox();
  return { glyph, x, y, width, height, left: glyph.left + x, top: ascent - glyph.top + y };
}

export function frameOf(inks: readonly Ink[]): Frame {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ink of inks) {
    if (ink.width === 0) continue;
    left = Math.min(left, ink.left);
    top = Math.min(top, ink.top - (ink.lift ?? 0));
    right = Math.max(right, ink.left + ink.width);
    bottom = Math.max(bottom, ink.top + ink.height);
  }
  if (left > right) return { left: 0, top: 0, width: 0, height: 0 };
  // Text is mostly drawn at multiples of 8, and strips that meet the display's pages need no shifting.
  if (bottom - (top & ~7) <= 8) top &= ~7;
  return { left, top, width: right - left, height: bottom - top };
}

/** The ink with its corner at (x0, y0) of `strips` strips. */
function columnsOf(ink: Ink, width: number, strips: number, x0: number, y0: number): Uint8Array {
  const columns = pooledBytes(width * strips);
  const { pixels, width: stride } = ink.glyph.bitmap;
  for (let y = 0; y < ink.height; y++) {
    const [from, to, shift] = [(ink.y + y) * stride + ink.x, ((y + y0) >> 3) * width + x0, (y + y0) & 7];
    // A layer has no dark pixels, so each is 0 or 1.
    for (let x = 0; x < ink.width; x++)
      columns[to + x] = (columns[to + x] as number) | ((pixels[from + x] as number) << shift);
  }
  return columns;
}

/** What keeps firmware from holding a glyph, if anything does. */
export function faultOfGlyph({ glyph: { advance }, left, top, width, height }: Ink, frame: Frame): string | undefined {
  if (width > LARGEST_FIELD || height > LARGEST_FIELD)
    return `is ${width}x${height} pixels, and firmware holds up to 255x255`;
  if (advance < 0 || advance > LARGEST_FIELD) return `has an advance of ${advance}, and firmware holds 0 to 255`;
  const isFar = width > 0 && Math.max(left - frame.left, top - frame.top) > LARGEST_FIELD;
  return isFar ? "starts more than 255 pixels from the font's top left corner" : undefined;
}

/** The glyph cropped to its ink, but for `lift` blank rows above it. */
export function liftedShape(ink: Ink, frame: Pick<Frame, "left" | "top">, lift: number): Shape {
  const {
    glyph: { advance },
    width,
    height,
  } = ink;
  if (width === 0) return { advance, left: 0, top: 0, width: 0, strips: 0, columns: new Uint8Array(0) };
  const strips = (height + 7) >> 3;
  return {
    advance,
    left: ink.left - frame.left,
    top: ink.top - frame.top - lift,
    width,
    strips,
    columns: columnsOf(ink, width, strips, 0, lift),
  };
}

/** Unless the ink has a lift of its own, it is moved up to a page boundary where that costs no more bytes. */
export function croppedShape(ink: Ink, frame: Frame): Shape {
  const belowPage = ink.top & 7;
  const isFree = belowPage <= ink.top - frame.top && belowPage <= (-ink.height & 7);
  return liftedShape(ink, frame, ink.lift ?? (isFree ? belowPage : 0));
}

/** The glyph in a cell that is the whole frame, which must be one strip high. */
export function cellColumns(ink: Ink, frame: Frame): Uint8Array {
  return columnsOf(ink, frame.width, 1, ink.left - frame.left, ink.top - frame.top);
}

const LONG_FORM = 1;

/** What stands before a glyph's pixels. */
export function addShapeHeader(
  { advance, left, top, width, strips }: Shape,
  withAdvance: boolean,
  out: ByteList,
): void {
  if (withAdvance) out.push(advance);
  if (width === 0) out.push(0);
  else if (width < 32 && left < 8 && top < 32 && strips < 8) {
    out.push((width << 3) | left);
    out.push((top << 3) | strips);
  } else for (const field of [LONG_FORM, width, left, top, strips]) out.push(field);
}

const FNV_PRIME = 0x01000193;

/** It fits 30 bits, which V8 holds without making an object. */
export function hashOfShape({ advance, left, top, width, columns }: Shape): number {
  let hash = advance ^ (left << 8) ^ (top << 16) ^ (width << 24);
  for (let at = 0; at < columns.length; at++) hash = Math.imul(hash ^ (columns[at] as number), FNV_PRIME);
  return hash >>> 2;
}

export function isSameShape(a: Shape, b: Shape): boolean {
  const isSameBox = a.left === b.left && a.top === b.top && a.width === b.width && a.strips === b.strips;
  return isSameBox && a.advance === b.advance && a.columns.every((column, at) => column === b.columns[at]);
}
