// Shapes as tests of single pixels. Their pixels are those that Adafruit GFX draws.
import type { Rectangle } from "../font/bitmap.js";
import type { Point } from "./line.js";

/** Whether a pixel belongs to the shape. */
export type Shape = (x: number, y: number) => boolean;

const LARGEST_RADIUS = 32767;
const LARGEST_CORNER = 16383;

export function lineShape(a: Point, b: Point): Shape {
  if (Math.abs(b.y - a.y) > Math.abs(b.x - a.x)) {
    const flat = lineShape({ x: a.y, y: a.x }, { x: b.y, y: b.x });
    return (x, y) => flat(y, x);
  }
  const [from, to] = a.x <= b.x ? [a, b] : [b, a];
  const [run, rise] = [to.x - from.x, to.y - from.y];
  const aside = (steps: number): number => (run ? Math.ceil((steps * Math.abs(rise) - (run >> 1)) / run) : 0);
  return (x, y) => x >= from.x && x <= to.x && y === from.y + Math.sign(rise) * aside(x - from.x);
}

export function triangleShape(corners: readonly [Point, Point, Point], isFilled: boolean): Shape {
  const [top, middle, bottom] = corners.toSorted((a, b) => a.y - b.y) as [Point, Point, Point];
  if (!isFilled || top.y === bottom.y) {
    const sides = [lineShape(top, middle), lineShape(middle, bottom), lineShape(bottom, top)];
    return (x, y) => sides.some((side) => side(x, y));
  }
  const columnOf = (from: Point, to: Point, y: number): number =>
    from.x + (y === from.y ? 0 : Math.trunc(((to.x - from.x) * (y - from.y)) / (to.y - from.y)));
  return (x, y) => {
    const ends = [columnOf(top, bottom, y), y < middle.y ? columnOf(top, middle, y) : columnOf(middle, bottom, y)];
    return y >= top.y && y <= bottom.y && x >= Math.min(...ends) && x <= Math.max(...ends);
  };
}

/** The pixels of `filled` that touch its outside with a side. */
const edgeOf =
  (filled: Shape): Shape =>
  (x, y) =>
    filled(x, y) && !(filled(x - 1, y) && filled(x + 1, y) && filled(x, y - 1) && filled(x, y + 1));

function rounded({ x, y, width, height }: Rectangle, radius: number, isFilled: boolean): Shape {
  const beyond = (at: number, start: number, size: number): number =>
    Math.max(start + radius - at, at - (start + size - 1 - radius), 0);
  const filled: Shape = (column, row) => {
    const [across, down] = [beyond(column, x, width), beyond(row, y, height)];
    if (width === 0 || height === 0) return false;
    return across + down === 0 || across ** 2 + down ** 2 - Math.max(across, down) < radius ** 2;
  };
  return isFilled ? filled : edgeOf(filled);
}

export function roundRectShape(area: Rectangle, radius: number, isFilled: boolean): Shape {
  const shorter = Math.min(area.width, area.height);
  // Adafruit's corners of radius 1 fill a frame that is 2 thick.
  return rounded(area, shorter === 2 && !isFilled ? 0 : Math.min(radius, shorter >> 1, LARGEST_CORNER), isFilled);
}

export function circleShape({ x, y }: Point, given: number, isFilled: boolean): Shape {
  const radius = Math.min(given, LARGEST_RADIUS);
  return rounded({ x: x - radius, y: y - radius, width: 2 * radius + 1, height: 2 * radius + 1 }, radius, isFilled);
}
