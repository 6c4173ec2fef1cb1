import type { Bitmap } from "../font/bitmap.js";
import { boundsOf, type Font } from "../font/font.js";
import { textWidth } from "./measure.js";
import { Screen } from "./screen.js";

const MARGIN = 3;
const MOST_ROWS = 200;

/** Every glyph at its place in rows of 16 codes, or of more for a large font. `labels` writes the codes. */
export function drawChart(font: Font, labels: Font): Bitmap {
  const rowsAt = (columns: number): number[] =>
    [...new Set([...font.glyphs.keys()].map((code) => code - (code % columns)))].sort((a, b) => a - b);
  const columns = [16, 64].find((count) => rowsAt(count).length <= MOST_ROWS) ?? 256;
  const starts = rowsAt(columns);
  const rowOf = new Map(starts.map((start, row) => [start, row]));
  const hex = (code: number): string => code.toString(16).toUpperCase();
  const box = boundsOf(font.glyphs.values());
  // A few glyphs far wider than the rest would leave the chart mostly empty, so each starts at its own left edge.
  const widest = [...font.glyphs.values()].reduce(
    (most, { bitmap }) => Math.max(most, bitmap.width),
    textWidth(labels, hex(columns - 1)),
  );
  const [cellWidth, cellHeight] = [widest + MARGIN, Math.max(box.top - box.bottom, labels.lineHeight) + MARGIN];
  const [left, top] = [textWidth(labels, "10FFFF") + MARGIN, labels.lineHeight + MARGIN];

  const screen = new Screen(left + columns * cellWidth, top + starts.length * cellHeight);
  for (let column = 0; column < columns; column++) screen.drawText(labels, left + column * cellWidth, 1, hex(column));
  for (const [start, row] of rowOf)
    screen.drawText(
      labels,
      1,
      top + row * cellHeight + Math.max(box.top - labels.ascent, 0),
      hex(start).padStart(4, "0"),
    );
  for (const [code, glyph] of font.glyphs) {
    const row = rowOf.get(code - (code % columns)) as number;
    screen.drawSprite(glyph.bitmap, left + (code % columns) * cellWidth, top + row * cellHeight + box.top - glyph.top);
  }
  return screen.toBitmap();
}
