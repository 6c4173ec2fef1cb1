import { GlyphcError } from "./error.js";
import { pooledBytes } from "./pool.js";

/** 0 is transparent, 1 is lit, 2 is dark (it paints the background). */
export type Pixel = 0 | 1 | 2;
export const TRANSPARENT = 0;
export const LIT = 1;
export const DARK = 2;

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const PIXEL_CHARACTERS = ".#_";

/** An immutable picture of transparent, lit and dark pixels. (0, 0) is its top left; y runs down. */
export class Bitmap {
  static readonly EMPTY = new Bitmap(0, 0, new Uint8Array(0));

  readonly width: number;
  readonly height: number;
  /** @internal Row by row. Never written after construction. */
  readonly pixels: Uint8Array;

  private constructor(width: number, height: number, pixels: Uint8Array) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** @internal Takes `pixels` without a copy, for readers that fill their own array. */
  static adopt(width: number, height: number, pixels: Uint8Array): Bitmap {
    return new Bitmap(width, height, pixels);
  }

  private static blank(width: number, height: number): Bitmap {
    if (!(Number.isInteger(width) && Number.isInteger(height) && width >= 0 && height >= 0)) {
      throw new GlyphcError(`a bitmap cannot be ${width}x${height}; its sides are whole numbers from 0 up`);
    }
    return new Bitmap(width, height, pooledBytes(width * height));
  }

  /** Asks `pixelAt` for every pixel. */
  static generate(width: number, height: number, pixelAt: (x: number, y: number) => Pixel): Bitmap {
    const bitmap = Bitmap.blank(width, height);
    for (let y = 0, at = 0; y < height; y++) for (let x = 0; x < width; x++) bitmap.pixels[at++] = pixelAt(x, y);
    return bitmap;
  }

  /** From rows of `.` or `0` (transparent), `#` or `1` (lit) and `_` or `2` (dark). */
  static fromRows(rows: readonly string[]): Bitmap {
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    return Bitmap.generate(width, rows.length, (x, y) => {
      const character = rows[y]?.[x] ?? ".";
      const index = `${PIXEL_CHARACTERS}012`.indexOf(character);
      if (index < 0) throw new GlyphcError(`"${character}" in row ${y + 1} is no pixel; use . # _ or 0 1 2`);
      return (index % 3) as Pixel;
    });
  }

  /** Everything outside the bitmap is transparent. */
  at(x: number, y: number): Pixel {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return TRANSPARENT;
    return this.pixels[y * this.width + x] as Pixel;
  }

  /** The smallest rectangle around all pixels that are not transparent; 0x0 if there are none. */
  inkBox(): Rectangle {
    const { width, height, pixels } = this;
    let left = width;
    let right = 0;
    let top = height;
    let bottom = 0;
    for (let y = 0, row = 0; y < height; y++, row += width) {
      let [first, end] = [0, width];
      while (first < width && pixels[row + first] === TRANSPARENT) first++;
      if (first === width) continue;
      while (pixels[row + end - 1] === TRANSPARENT) end--;
      left = Math.min(left, first);
      right = Math.max(right, end);
      top = Math.min(top, y);
      bottom = y + 1;
    }
    if (bottom === 0) return { x: 0, y: 0, width: 0, height: 0 };
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  /** The given area, which may reach outside the bitmap. */
  crop({ x, y, width, height }: Rectangle): Bitmap {
    if (x === 0 && y === 0 && width === this.width && height === this.height) return this;
    const cropped = Bitmap.blank(width, height);
    const [first, end] = [Math.max(-x, 0), Math.min(width, this.width - x)];
    for (let row = Math.max(-y, 0); row < Math.min(height, this.height - y); row++) {
      const from = (y + row) * this.width + x;
      for (let column = first; column < end; column++)
        cropped.pixels[row * width + column] = this.pixels[from + column] as number;
    }
    return cropped;
  }

  /** Turns every `from` pixel into `to`. */
  replace(from: Pixel, to: Pixel): Bitmap {
    return new Bitmap(
      this.width,
      this.height,
      this.pixels.map((pixel) => (pixel === from ? to : pixel)),
    );
  }

  includes(pixel: Pixel): boolean {
    return this.pixels.includes(pixel);
  }

  /** One string a row; `characters` are those for transparent, lit and dark. */
  toRows(characters: string = PIXEL_CHARACTERS): string[] {
    const symbols = [...characters];
    return Array.from({ length: this.height }, (_, y) => {
      let row = "";
      for (let x = 0; x < this.width; x++) row += symbols[this.at(x, y)];
      return row;
    });
  }

  toString(): string {
    return this.toRows().join("\n");
  }
}
