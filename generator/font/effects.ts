// Bitmaps made from bitmaps.
import { Bitmap, DARK, LIT, type Pixel, TRANSPARENT } from "./bitmap.js";

export interface Layer {
  readonly bitmap: Bitmap;
  readonly x: number;
  readonly y: number;
}

/** Later layers cover earlier ones, except where they are transparent. Returns the stack with its own top left corner. */
export function stack(layers: readonly Layer[]): Layer {
  const edge = (of: (layer: Layer) => number, pick: (a: number, b: number) => number): number =>
    layers.length ? layers.map(of).reduce((a, b) => pick(a, b)) : 0;
  const [x, y] = [edge((layer) => layer.x, Math.min), edge((layer) => layer.y, Math.min)];
  const width = edge((layer) => layer.x + layer.bitmap.width, Math.max) - x;
  const height = edge((layer) => layer.y + layer.bitmap.height, Math.max) - y;
  const pixels = new Uint8Array(width * height);
  for (const layer of layers) {
    const corner = (layer.y - y) * width + layer.x - x;
    layer.bitmap.pixels.forEach((pixel, at) => {
      if (pixel !== TRANSPARENT)
        pixels[corner + Math.floor(at / layer.bitmap.width) * width + (at % layer.bitmap.width)] = pixel;
    });
  }
  return { x, y, bitmap: Bitmap.adopt(width, height, pixels) };
}

/** `bitmap` at (0, 0), over copies of its shape in one colour at each offset. */
export function overCopies(
  bitmap: Bitmap,
  offsets: readonly (readonly [x: number, y: number])[],
  colour: Pixel,
): Layer {
  const shape = bitmap.replace(colour === LIT ? DARK : LIT, colour);
  return stack([...offsets.map(([x, y]) => ({ bitmap: shape, x, y })), { bitmap, x: 0, y: 0 }]);
}

export function neighbours(corners: boolean): [x: number, y: number][] {
  const sides: [number, number][] = [
    [-1, 0],
    [1, 0],
    [0, -1],
    [0, 1],
  ];
  return corners ? [...sides, [-1, -1], [1, -1], [-1, 1], [1, 1]] : sides;
}

export function enlarged(bitmap: Bitmap, across: number, down: number): Bitmap {
  return Bitmap.generate(bitmap.width * across, bitmap.height * down, (x, y) =>
    bitmap.at(Math.floor(x / across), Math.floor(y / down)),
  );
}
