// libcaca's fonts, as libcaca-font(3caca) describes them.

import { checkMetric, GlyphBudget } from "../base/limits.js";
import { Bitmap, type Pixel } from "../font/bitmap.js";
import type { Font, Glyph } from "../font/font.js";
import { LAST_CODE_POINT } from "../unicode/characters.js";
import { ByteReader, damaged } from "./binary.js";
import { fontFromCells } from "./cells.js";
import type { ReadContext } from "./format.js";

export const CACA_BLOCKS_AT = 32;

export function readLibcaca(bytes: Uint8Array, { options: { threshold = 128 } }: ReadContext): Font {
  const reader = new ByteReader(bytes, false).seek(4);
  const [controlSize, dataSize, , blockCount, glyphCount, depth, , lineHeight] = [
    reader.u32(),
    reader.u32(),
    reader.u16(),
    reader.u16(),
    reader.u32(),
    reader.u16(),
    reader.u16(),
    reader.u16(),
  ];
  if (![1, 2, 4, 8].includes(depth)) throw damaged(`the header claims ${depth} bits a pixel`);
  const data = new ByteReader(reader.seek(4 + controlSize).take(dataSize), false);
  const table = new ByteReader(reader.seek(CACA_BLOCKS_AT + 12 * blockCount).take(8 * glyphCount), false);
  const full = 2 ** depth - 1;
  const records: { code: number; width: number; height: number; packed: Uint8Array }[] = [];
  const budget = new GlyphBudget();
  reader.seek(CACA_BLOCKS_AT);
  for (let block = 0; block < blockCount; block++) {
    const [first, end, index] = [reader.u32(), reader.u32(), reader.u32()];
    if (end > LAST_CODE_POINT + 1) throw damaged("a block passes the end of Unicode");
    for (let code = first; code < end; code++) {
      const [width, height, offset] = [table.seek(8 * (index + code - first)).u16(), table.u16(), table.u32()];
      budget.take(width, height);
      records.push({ code, width, height, packed: data.seek(offset).take(Math.ceil((width * height * depth) / 8)) });
    }
  }
  // Glyphs may share their data, so a small file can exceed the limits; nothing is unpacked until that is known.
  const glyphs = new Map<number, Glyph>();
  for (const { code, width, height, packed } of records) {
    const bitmap = Bitmap.generate(width, height, (x, y) => {
      const bit = (y * width + x) * depth;
      return Number(
        (((packed[bit >> 3] as number) >> (8 - depth - (bit & 7))) & full) * 255 >= threshold * full,
      ) as Pixel;
    });
    glyphs.set(code, { advance: width, left: 0, top: 0, bitmap });
  }
  return fontFromCells({ glyphs }, checkMetric("the height", lineHeight));
}
