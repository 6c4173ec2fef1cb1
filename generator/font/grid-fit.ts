// Makes a small icon out of a large drawing of it. Rounding each pixel by itself would break thin strokes into dots.
import { Bitmap, LIT, type Pixel, type Rectangle, TRANSPARENT } from "./bitmap.js";
import type { Placed } from "./grid.js";

/** How many times larger the drawing is. */
export const FINENESS = 12;
/** Above this size, strokes are wide enough to be rounded plainly. */
export const LARGEST_FITTED = 40;

/** How far the edge between two pixels may move to meet an edge of the drawing, and the narrowest pixel. */
const [REACH, NARROWEST] = [FINENESS / 2, FINENESS / 2];
/** Holds an edge in its place unless moving it gains something. */
const STIFFNESS = 0.012;
/** In pixels: a wider stroke loses nothing by plain rounding. */
const THIN_STROKE = 1.75;

const transposed = (bitmap: Bitmap): Bitmap => Bitmap.generate(bitmap.height, bitmap.width, (x, y) => bitmap.at(y, x));

/** The share of columns `from` to `to` that would be wrong if each of their rows were all ink or all blank. */
function mixednessIn({ width, height, pixels }: Bitmap): (from: number, to: number) => number {
  const sums = new Uint16Array((width + 1) * height);
  for (let x = 0; x < width; x++)
    for (let y = 0; y < height; y++)
      sums[(x + 1) * height + y] = (sums[x * height + y] as number) + (pixels[y * width + x] as number);
  return (from, to) => {
    let wrong = 0;
    for (let y = 0; y < height; y++) {
      const ink = (sums[to * height + y] as number) - (sums[from * height + y] as number);
      wrong += Math.min(ink, to - from - ink);
    }
    return wrong / height;
  };
}

interface Cuts {
  /** Where each column of pixels starts in the drawing, and where the last ends. */
  readonly at: readonly number[];
  readonly cost: number;
}

/** The cheapest way to cut the drawing into `count` columns, by dynamic programming. */
function cutInto(drawing: Bitmap, count: number): Cuts {
  const { width } = drawing;
  const mixedness = mixednessIn(drawing);
  const isSymmetric =
    drawing.pixels.filter((pixel, at) => pixel !== drawing.at(width - 1 - (at % width), Math.floor(at / width)))
      .length <
    drawing.pixels.length / 25;
  // A symmetric drawing is cut up to its middle, and the cuts are mirrored.
  const free = isSymmetric ? (count - 1) >> 1 : count - 1;
  let paths: Cuts[] = [{ at: [0], cost: 0 }];
  const cheapest = (options: Cuts[]): Cuts[] => options.sort((a, b) => a.cost - b.cost).slice(0, 1);
  const extended = (to: number, extra: number): Cuts[] =>
    paths.flatMap(({ at, cost }) => {
      const from = at.at(-1) as number;
      return to - from < Math.min(NARROWEST, width / count)
        ? []
        : [{ at: [...at, to], cost: cost + extra + mixedness(from, to) }];
    });
  for (let index = 1; index <= free; index++) {
    const even = (index * width) / count;
    const places = Array.from({ length: 2 * REACH + 1 }, (_, step) => Math.round(even) + step - REACH);
    const room = isSymmetric ? (width - NARROWEST * (count - 2 * index)) / 2 : width - NARROWEST;
    paths = places
      .filter((to) => to <= Math.max(room, Math.round(even)))
      .flatMap((to) => cheapest(extended(to, STIFFNESS * (to - even) ** 2)));
  }
  const whole = paths.map(({ at, cost }): Cuts => {
    const last = at.at(-1) as number;
    if (!isSymmetric) return { at: [...at, width], cost: cost + mixedness(last, width) };
    const middle = count % 2 === 0 ? [width / 2] : [];
    const mirrored = at.map((cut) => width - cut).reverse();
    const inner = count % 2 === 0 ? 2 * mixedness(last, width >> 1) : mixedness(last, width - last);
    return { at: [...at, ...middle, ...mirrored], cost: 2 * cost + inner };
  });
  return cheapest(whole)[0] as Cuts;
}

/** A pixel more or less can give a stroke in the middle a column of its own. */
function cutsOf(drawing: Bitmap, most: number): readonly number[] {
  const exact = drawing.width / FINENESS;
  const counts = [Math.floor(exact - 0.05), Math.round(exact), Math.ceil(exact + 0.05)];
  const options = [...new Set(counts.map((count) => Math.min(Math.max(count, 1), most)))].map((count) => {
    const { at, cost } = cutInto(drawing, count);
    // Two narrow columns side by side show a thin stroke twice as thick as it is.
    const narrowness = at.slice(2).map((end, index) => Math.max(1.3 * FINENESS - (end - (at[index] as number)), 0));
    return { at, cost: cost + narrowness.reduce((sum, value) => sum + value, 0) + 2 * Math.abs(count - exact) };
  });
  return (options.sort((a, b) => a.cost - b.cost)[0] as Cuts).at;
}

const middleOf = (cuts: readonly number[], index: number): number =>
  ((cuts[index] as number) + (cuts[index + 1] as number)) / 2;

/** The cells that hold `position`: two if it lies on a cut. */
function cellsAt(cuts: readonly number[], position: number): number[] {
  return cuts.slice(1).flatMap((end, index) => (position >= (cuts[index] as number) && position <= end ? [index] : []));
}

function coverageOf(drawing: Bitmap, across: readonly number[], down: readonly number[]): number[][] {
  return down.slice(1).map((bottom, row) =>
    across.slice(1).map((right, column) => {
      let [ink, all] = [0, 0];
      for (let y = Math.floor(down[row] as number); y < bottom; y++)
        for (let x = Math.floor(across[column] as number); x < right; x++, all++) ink += drawing.at(x, y);
      return ink / all;
    }),
  );
}

/** Calls `visit` with the middle of each stretch of `pixel` along the middle of each row, and the cells that it touches. */
function eachStretch(
  drawing: Bitmap,
  across: readonly number[],
  down: readonly number[],
  pixel: Pixel,
  visit: (row: number, touched: number[], middle: number[], length: number) => void,
): void {
  for (let row = 0; row < down.length - 1; row++) {
    const y = Math.floor(middleOf(down, row));
    for (let x = 0; x < drawing.width; x++) {
      const start = x;
      while (x < drawing.width && drawing.at(x, y) === pixel) x++;
      if (x === start || (pixel === TRANSPARENT && (start === 0 || x === drawing.width))) continue;
      const [first, last] = [cellsAt(across, start + 0.5)[0] as number, cellsAt(across, x - 0.5).at(-1) as number];
      const touched = Array.from({ length: last - first + 1 }, (_, index) => first + index);
      visit(row, touched, cellsAt(across, (start + x) / 2), x - start);
    }
  }
}

/** Lights a pixel for each stroke that fell between two, and clears one for each gap that closed inside solid ink. */
function withStrokesKept(
  lit: boolean[][],
  drawing: Bitmap,
  across: readonly number[],
  down: readonly number[],
): boolean[][] {
  const fixed = lit.map((row) => [...row]);
  const set = (row: number, columns: number[], value: boolean): void => {
    for (const column of columns) (fixed[row] as boolean[])[column] = value;
  };
  eachStretch(drawing, across, down, TRANSPARENT, (row, touched, middle, length) => {
    const around = [...touched, (middle[0] as number) - 1, (middle.at(-1) as number) + 1];
    if (length >= 0.45 * FINENESS && around.every((column) => lit[row]?.[column])) set(row, middle, false);
  });
  eachStretch(drawing, across, down, LIT, (row, touched, middle, length) => {
    if (length >= 0.3 * FINENESS && !touched.some((column) => lit[row]?.[column])) set(row, middle, true);
  });
  return fixed;
}

const flipped = (rows: readonly boolean[][]): boolean[][] =>
  (rows[0] ?? []).map((_, x) => rows.map((row) => row[x] as boolean));

/** Whether each speck of ink has another near its mirror image. */
function isMirrored(drawing: Bitmap): boolean {
  const { width, pixels } = drawing;
  const near = [-2, 0, 2];
  return pixels.every(
    (pixel, at) =>
      !pixel ||
      near.some((dx) => near.some((dy) => drawing.at(width - 1 - (at % width) + dx, Math.floor(at / width) + dy))),
  );
}

/** Rounding may tip one way on the left and the other way on the right. */
const evened = (rows: boolean[][], drawing: Bitmap): boolean[][] =>
  isMirrored(drawing) ? rows.map((row) => row.map((isLit, x) => isLit || (row.at(-1 - x) as boolean))) : rows;

/** Twice the area over the length of the outline is the width of the average stroke. */
export function hasThinStrokes({ width, pixels }: Bitmap): boolean {
  let [area, outline] = [0, 0];
  pixels.forEach((pixel, at) => {
    area += pixel;
    outline +=
      2 *
      (Number(pixel > (at % width > 0 ? (pixels[at - 1] as number) : 0)) + Number(pixel > (pixels[at - width] ?? 0)));
  });
  return 2 * area < THIN_STROKE * FINENESS * outline * (Math.PI / 4);
}

/** `drawing` is FINENESS times as large as the result, which keeps its place, and stays within `room` if that is given. */
export function fitToGrid(drawing: Bitmap, room?: Pick<Rectangle, "width" | "height">): Placed<Bitmap> {
  const box = drawing.inkBox();
  if (box.width === 0) return { x: 0, y: 0, bitmap: Bitmap.EMPTY };
  const ink = drawing.crop(box);
  const turned = transposed(ink);
  const [across, down] = [cutsOf(ink, room?.width ?? Infinity), cutsOf(turned, room?.height ?? Infinity)];
  const coverage = coverageOf(ink, across, down);
  const rounded = coverage.map((row) => row.map((share) => share >= 0.5));
  const byColumns = withStrokesKept(flipped(withStrokesKept(rounded, ink, across, down)), turned, down, across);
  const lit = evened(flipped(evened(byColumns, turned)), ink);
  const bitmap = Bitmap.generate(across.length - 1, down.length - 1, (x, y) => Number(lit[y]?.[x]) as Pixel);
  const placed = (start: number, length: number, pixels: number, most?: number): number => {
    const at = Math.round((start + length / 2) / FINENESS - pixels / 2);
    return most === undefined ? at : Math.min(Math.max(at, 0), most - pixels);
  };
  return {
    x: placed(box.x, box.width, bitmap.width, room?.width),
    y: placed(box.y, box.height, bitmap.height, room?.height),
    bitmap,
  };
}
