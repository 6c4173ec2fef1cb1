import { checkCount, checkPictureSides, checkPictureSize } from "../../base/limits.js";
import { damaged } from "../binary.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Red, green, blue and alpha, a byte each, row by row. */
export interface Picture extends Size {
  readonly data: Uint8Array;
}

/** For the size that a file claims, before anything of that size is made. */
export function checkedSize(width: number, height: number, frames = 1): Size {
  checkPictureSides(width, height);
  checkCount("frames", frames);
  checkPictureSize(width, height * frames);
  if (!(width * height > 0)) throw damaged(`the picture claims to be ${width}x${height}`);
  return { width, height };
}

export type Colour = readonly [red: number, green: number, blue: number, alpha: number];

export const grey = (level: number): Colour => [level, level, level, 255];

export function pictureOf({ width, height }: Size, colourAt: (x: number, y: number) => Colour): Picture {
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, at = 0; y < height; y++) for (let x = 0; x < width; x++, at += 4) data.set(colourAt(x, y), at);
  return { width, height, data };
}
