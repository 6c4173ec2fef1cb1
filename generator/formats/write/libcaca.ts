import { someOf } from "../../base/error.js";
import { GlyphBudget } from "../../base/limits.js";
import { commonAdvance, type Font, sortedGlyphs, trimGlyph } from "../../font/font.js";
import { packRows } from "../../font/grid.js";
import { describeCode, spansOf } from "../../unicode/characters.js";
import { ByteWriter, magicBytes } from "../binary.js";
import type { WriteContext } from "../format.js";
import { CACA_BLOCKS_AT } from "../libcaca.js";
import { charMetrics, isInkInside } from "../x11-metrics.js";

const FIXED_WIDTH = 1;

/** Each glyph is its whole cell, at one bit a pixel. */
export function writeLibcaca(font: Font, { lose }: WriteContext): Uint8Array {
  const glyphs = sortedGlyphs(font);
  const height = font.ascent + font.descent;
  const budget = new GlyphBudget();
  for (const [, { advance }] of glyphs) budget.take(Math.max(advance, 0), height);
  const cut = glyphs.filter(([, glyph]) => !isInkInside([charMetrics(trimGlyph(glyph))], font));
  if (cut.length > 0)
    lose(
      `what reaches outside its cell, of ${someOf(
        cut.map(([code]) => describeCode(code)),
        6,
      )}`,
    );

  const [control, data] = [new ByteWriter(false), new ByteWriter(false)];
  const blocks = spansOf(font.glyphs.keys());
  let index = 0;
  for (const [first, last] of blocks) {
    control.numbers(4, [first, last + 1, index]);
    index += last + 1 - first;
  }
  for (const [, { advance, left, top, bitmap }] of glyphs) {
    const width = Math.max(advance, 0);
    control.numbers(2, [width, height]).numbers(4, [data.length]);
    data.add(packRows(bitmap.crop({ x: -left, y: top - font.ascent, width, height }), width));
  }
  const [usual, widest] = [commonAdvance(font), glyphs.reduce((most, [, { advance }]) => Math.max(most, advance), 0)];
  const cell = font.glyphs.get(0x30)?.advance ?? usual;
  const isFixed = glyphs.every(([, { advance }]) => [0, cell, 2 * cell].includes(advance));
  const out = new ByteWriter(false)
    .add(magicBytes("\xca\xcaFT"))
    .numbers(4, [CACA_BLOCKS_AT - 4 + control.length, data.length]);
  out
    .numbers(2, [1, blocks.length])
    .numbers(4, [glyphs.length])
    .numbers(2, [1, isFixed ? cell : widest, height, widest, height, isFixed ? FIXED_WIDTH : 0]);
  return out.add(control.toBytes()).add(data.toBytes()).toBytes();
}
