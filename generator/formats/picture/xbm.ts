// X BitMap: C source with two sizes and an array of rows, lowest bit on the left.

import { GlyphcError } from "../../base/error.js";
import { checkPictureSides } from "../../base/limits.js";
import { Bitmap, type Pixel } from "../../font/bitmap.js";
import { damaged } from "../binary.js";
import { arraysIn } from "../c-source/arrays.js";

export function isXbm(head: string): boolean {
  return /^#define\s+\w*width\s+\d/im.test(head);
}

export function readXbm(text: string): Bitmap {
  const [width, height] = ["width", "height"].map((side) =>
    Number(new RegExp(`^#define\\s+\\w*${side}\\s+(\\d+)`, "im").exec(text)?.[1]),
  ) as [number, number];
  const [array] = arraysIn(text);
  if (!array || !width || !height)
    throw new GlyphcError("an XBM file needs a width, a height and an array; save it again");
  checkPictureSides(width, height);
  const units = array.numbers();
  const bits = /\bshort\b/.test(text) ? 16 : 8;
  const stride = Math.ceil(width / bits);
  if (units.length < stride * height)
    throw damaged(`${width}x${height} needs ${stride * height} numbers, but there are ${units.length}`);
  return Bitmap.generate(
    width,
    height,
    (x, y) => (((units[y * stride + Math.floor(x / bits)] as number) >> (x % bits)) & 1) as Pixel,
  );
}
