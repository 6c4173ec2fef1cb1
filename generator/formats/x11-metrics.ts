// Glyph and font metrics as X11 has them, in PCF files and on the wire.
import { type Font, type Glyph, isBlank, trimGlyph } from "../font/font.js";

export type CharMetrics = readonly [left: number, right: number, advance: number, ascent: number, descent: number];

export function charMetrics({ left, advance, top, bitmap }: Glyph): CharMetrics {
  return [left, left + bitmap.width, advance, top, bitmap.height - top];
}

/** X gives a glyph without ink an empty box at its left bearing. */
export function inkMetrics(glyph: Glyph): CharMetrics {
  const ink = trimGlyph(glyph);
  return isBlank(ink) ? [glyph.left, glyph.left, glyph.advance, 0, 0] : charMetrics(ink);
}

export interface MetricBounds {
  readonly least: CharMetrics;
  readonly most: CharMetrics;
}

export function boundsOfMetrics(all: readonly CharMetrics[]): MetricBounds {
  const present = all.filter((metrics) => metrics.some(Boolean));
  const each = (pick: (a: number, b: number) => number): CharMetrics =>
    [0, 1, 2, 3, 4].map((field) =>
      present.reduce((best, metrics) => pick(best, metrics[field] as number), present[0]?.[field] ?? 0),
    ) as unknown as CharMetrics;
  return { least: each(Math.min), most: each(Math.max) };
}

/** Whether every glyph lies within its own cell. */
export function isInkInside(all: readonly CharMetrics[], { ascent, descent }: Font): boolean {
  return all.every(
    ([left, right, advance, up, down]) => left >= 0 && right <= advance && up <= ascent && down <= descent,
  );
}

/** How far a glyph can reach into the next one; 0 or less if none does. */
export function mostOverlap(all: readonly CharMetrics[]): number {
  return all.reduce((most, [, right, advance]) => Math.max(most, right - advance), -32767);
}

/** The rectangle of high and low bytes that holds all of `codes`. */
export function codeRange(codes: Iterable<number>): {
  firstLow: number;
  lastLow: number;
  firstHigh: number;
  lastHigh: number;
} {
  const range = { firstLow: 0xff, lastLow: 0, firstHigh: 0xff, lastHigh: 0 };
  for (const code of codes) {
    range.firstLow = Math.min(range.firstLow, code & 0xff);
    range.lastLow = Math.max(range.lastLow, code & 0xff);
    range.firstHigh = Math.min(range.firstHigh, code >> 8);
    range.lastHigh = Math.max(range.lastHigh, code >> 8);
  }
  return range.firstLow > range.lastLow ? { firstLow: 0, lastLow: 0, firstHigh: 0, lastHigh: 0 } : range;
}

export function rangeBetween(first: number, last: number): ReturnType<typeof codeRange> {
  return { firstLow: first & 0xff, lastLow: last & 0xff, firstHigh: first >> 8, lastHigh: last >> 8 };
}

export function codesInRange({ firstLow, lastLow, firstHigh, lastHigh }: ReturnType<typeof codeRange>): number[] {
  const columns = lastLow - firstLow + 1;
  return Array.from(
    { length: Math.max(columns, 0) * Math.max(lastHigh - firstHigh + 1, 0) },
    (_, at) => ((firstHigh + Math.floor(at / columns)) << 8) + firstLow + (at % columns),
  );
}
