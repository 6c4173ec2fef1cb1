// The ways in which a plain array holds the pixels of one cell.
import { Bitmap, type Pixel } from "../../font/bitmap.js";
import type { Order } from "../format.js";
import type { Size } from "../picture/picture.js";
import type { Constant } from "./constants.js";

/** The usual one of each pair comes first. */
export const ORDERS: readonly Order[] = ["rows", "rows-lsb", "pages", "pages-msb", "columns", "columns-msb"];

export interface Units {
  readonly values: ArrayLike<number>;
  /** How many pixels a value holds. */
  readonly bits: number;
}

/** A wide type may hold bytes, since some compilers have no other, so the values decide. */
export function unitsOf(constant: Constant): Units {
  const signed = /\b(char|int8_t)\b/.test(constant.declaration) ? 0xff : 0xffff;
  const values = Array.from(constant.numbers(), (value) => (value < 0 ? value & signed : value));
  if (constant.isString && !/\[\s*\d+\s*\]/.test(constant.declaration)) values.pop();
  const most = values.reduce((a, b) => Math.max(a, b), 0);
  return { values, bits: most > 0xffff ? 32 : most > 0xff ? 16 : 8 };
}

export function unitsInCell({ width, height }: Size, order: Order, bits: number): number {
  return order.startsWith("rows") ? height * Math.ceil(width / bits) : width * Math.ceil(height / bits);
}

/** With the bits that only fill a unit up. */
export function paddedSize({ width, height }: Size, order: Order, bits: number): Size {
  const padded = (side: number): number => bits * Math.ceil(side / bits);
  return order.startsWith("rows") ? { width: padded(width), height } : { width, height: padded(height) };
}

export function cellAt({ values, bits }: Units, start: number, { width, height }: Size, order: Order): Bitmap {
  const [isRows, isPages] = [order.startsWith("rows"), order.startsWith("pages")];
  const isHighFirst = order === "rows" || order.endsWith("msb");
  const stride = Math.ceil((isRows ? width : height) / bits);
  return Bitmap.generate(width, height, (x, y) => {
    const along = isRows ? x : y;
    const unit = Math.floor(along / bits);
    const index = isPages ? unit * width + x : (isRows ? y : x) * stride + unit;
    return (((values[start + index] ?? 0) >>> (isHighFirst ? bits - 1 - (along % bits) : along % bits)) & 1) as Pixel;
  });
}

/** Whether the bits that only fill a unit up are all clear, in every cell. */
export function keepsWithinCells(units: Units, size: Size, order: Order): boolean {
  const [padded, step] = [paddedSize(size, order, units.bits), unitsInCell(size, order, units.bits)];
  if (padded.width === size.width && padded.height === size.height) return true;
  for (let start = 0; start < units.values.length; start += step) {
    const { x, y, width, height } = cellAt(units, start, padded, order).inkBox();
    if (x + width > size.width || y + height > size.height) return false;
  }
  return true;
}
