// The two formats that store glyphs as columns of page bytes: ThingPulse's and bdf2array's.
import { Bitmap, type Pixel } from "../../font/bitmap.js";
import type { Font, Glyph } from "../../font/font.js";
import { ByteReader, damaged } from "../binary.js";
import { fontFromCells } from "../cells.js";

const ABSENT = 0xffff;

function fromColumns(bytes: Uint8Array, pages: number, height: number): Bitmap {
  return Bitmap.generate(
    Math.ceil(bytes.length / pages),
    height,
    (x, y) => (((bytes[x * pages + (y >> 3)] ?? 0) >> (y & 7)) & 1) as Pixel,
  );
}

/** Width, height, first code and count; four bytes for each glyph; then the glyphs, without their trailing zeros. */
export function readThingPulse(bytes: Uint8Array): Font {
  const table = new ByteReader(bytes, false).seek(1);
  const [height, first, count] = [table.u8(), table.u8(), table.u8()];
  const data = new ByteReader(bytes.subarray(4 + 4 * count), false);
  const glyphs = new Map<number, Glyph>();
  let expected = 0;
  for (let code = first; code < first + count; code++) {
    const [offset, size, advance] = [table.u16(), table.u8(), table.u8()];
    // The format has no mark of its own, so its strict order is how it is known.
    if (height === 0 || (offset !== ABSENT && offset !== expected))
      throw damaged("the ThingPulse jump table is out of order");
    const columns = offset === ABSENT ? new Uint8Array(0) : data.take(size);
    expected += columns.length;
    if (advance > 0 || columns.length > 0)
      glyphs.set(code, { advance, left: 0, top: 0, bitmap: fromColumns(columns, Math.ceil(height / 8), height) });
  }
  if (expected === 0 || data.remaining >= expected) throw damaged("the ThingPulse font has no pixels for its glyphs");
  return fontFromCells({ glyphs }, height);
}

/** Entries in bdf2array's three jump tables, by their bit in the header. */
export const JUMP_TABLES = [
  { first: 0x30, count: 10 },
  { first: 0x41, count: 26 },
  { first: 0x61, count: 26 },
] as const;

/** The byte-row format of bdf2array's FORMAT.md. It keeps the font's ascent and descent only in comments. */
export function readByteRows(bytes: Uint8Array, ascent?: number, descent?: number): Font {
  const reader = new ByteReader(bytes, true).seek(1);
  const [height, , boxTop, tables] = [reader.u8(), reader.i8(), reader.i8(), reader.u8()];
  if (tables > 7) throw damaged("the bdf2array header names jump tables that do not exist");
  reader.skip(
    JUMP_TABLES.reduce((size, { count }, bit) => size + (tables & (1 << bit) ? 2 * count : 0), tables ? 2 : 0),
  );
  const glyphs = new Map<number, Glyph>();
  for (let [code, size] = [reader.u8(), reader.u8()]; size > 0; [code, size] = [reader.u8(), reader.u8()]) {
    const [packed, left, advance] = [reader.u8(), reader.u8(), reader.u8()];
    // In the tool's real output, offsets count from the pen at the top of the line, not from the header's box.
    const pages = (packed & 3) + 1;
    glyphs.set(code, {
      advance,
      left,
      top: 0 - ((packed >> 2) & 31),
      bitmap: fromColumns(reader.take(size - 5), pages, 8 * pages),
    });
  }
  if (reader.remaining > 0 || glyphs.size === 0) throw damaged("the bdf2array glyphs do not end where the array does");
  return fontFromCells({ glyphs, ascent }, ascent === undefined ? boxTop + height : ascent + (descent ?? 0));
}
