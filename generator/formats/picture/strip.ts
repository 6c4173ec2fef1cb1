// A picture with all glyphs in one row. Its cells are found from the gaps between them.
import { type Bitmap, TRANSPARENT } from "../../font/bitmap.js";

/** A gap may hold this much ink, beside an average column, since box-drawing characters run through it. */
const INK_IN_A_GAP = 0.3;
const FEWEST_CELLS = 10;

export function cellWidthOfStrip(picture: Bitmap): number | undefined {
  const { width, height, pixels } = picture;
  const ink = new Array<number>(width).fill(0);
  pixels.forEach((pixel, at) => {
    if (pixel !== TRANSPARENT) (ink[at % width] as number)++;
  });
  const total = ink.reduce((sum, count) => sum + count, 0);
  const inkAt = (column: number, cell: number): number =>
    (cell * ink.reduce((sum, count, x) => (x % cell === column ? sum + count : sum), 0)) / total;
  const cells = [];
  for (let cell = Math.max(3, Math.ceil(height / 3)); cell <= Math.min(2 * height, width / FEWEST_CELLS); cell++)
    if (width % cell === 0) cells.push({ cell, ink: Math.min(inkAt(0, cell), inkAt(cell - 1, cell)) });
  // Twice the right width has gaps too, so the narrowest of the clean ones is taken.
  const least = Math.min(...cells.map((found) => found.ink));
  const gapped = cells.find((found) => found.ink <= Math.min(INK_IN_A_GAP, least + 0.1))?.cell;
  // Without gaps, only a cell for each byte is taken, and only if that gives cells of a usual shape.
  const even = width / 256;
  return gapped ?? (Number.isInteger(even) && even >= height / 2 && even <= 2 * height ? even : undefined);
}
