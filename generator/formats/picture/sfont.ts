// Karl Bartel's SFont: one row of glyphs from "!" on, with runs of a marker colour between them in the top row.

import { GlyphBudget } from "../../base/limits.js";
import type { Font, Glyph } from "../../font/font.js";
import { fontFromCells } from "../cells.js";
import type { InkOptions } from "../format.js";
import { colourAt, toOneBit } from "./ink.js";
import type { Picture } from "./picture.js";

const FIRST_CODE = 0x21;

type Run = readonly [start: number, end: number];

/** Editors shift the marker's magenta a little, so the top left pixel says what it is. */
function markerRuns(picture: Picture): Run[] {
  const isMarker = (x: number): boolean =>
    x < picture.width && colourAt(picture, x) === colourAt(picture, 0) && picture.data[4 * x + 3] !== 0;
  const runs: Run[] = [];
  for (let x = 0; x < picture.width; x++) {
    const start = x;
    while (isMarker(x)) x++;
    if (x > start) runs.push([start, x]);
  }
  return runs;
}

export function isSfont(picture: Picture): boolean {
  const [red = 0, green = 0, blue = 0] = picture.data;
  return (
    red > 200 &&
    green < 60 &&
    blue > 200 &&
    markerRuns(picture).length > 2 &&
    colourAt(picture, picture.width * (picture.height - 1)) !== colourAt(picture, 0)
  );
}

export function readSfont(picture: Picture, options: InkOptions): Font {
  const { width } = picture;
  const height = picture.height - 1;
  const sheet = toOneBit({ width, height, data: picture.data.subarray(4 * width) }, options);
  const middle = ([start, end]: Run): number => (start + end) >> 1;
  const runs = markerRuns(picture);
  const glyphs = new Map<number, Glyph>();
  const budget = new GlyphBudget();
  runs.slice(1).forEach((after, index) => {
    const before = runs[index] as Run;
    // Ink may overhang into half of the marker on each side.
    const area = { x: middle(before), y: 0, width: middle(after) - middle(before), height };
    budget.take(area.width, height);
    const glyph = { advance: after[0] - before[1], left: area.x - before[1], top: 0, bitmap: sheet.crop(area) };
    if (index === 0) glyphs.set(0x20, { ...glyph, bitmap: sheet.crop({ ...area, width: 0, height: 0 }) });
    glyphs.set(FIRST_CODE + index, glyph);
  });
  return fontFromCells({ glyphs }, height);
}
