import { checkFontPixels, checkMetric, GlyphBudget } from "../base/limits.js";
import type { Font, Glyph } from "../font/font.js";
import type { Span } from "../unicode/characters.js";
import { ByteReader, damaged, unpackRows } from "./binary.js";
import { isUnicode } from "./charsets.js";
import { GLYPHS_A_BREATH, type ReadContext } from "./format.js";
import { FORMAT, NO_GLYPH, paddedRowBytes, reorderRows, TABLE } from "./pcf-layout.js";
import { decodeLenient } from "./text.js";
import { charsetOf, fontFromX11 } from "./x11.js";

interface Table {
  readonly format: number;
  readonly reader: ByteReader;
}

type Metrics = Omit<Glyph, "bitmap"> & { readonly width: number; readonly height: number };

const LONGEST_STRING = 4096;
/** A table's type is one bit of 32. */
const MOST_TABLES = 32;

function readTables(bytes: Uint8Array): Map<number, Table> {
  const index = new ByteReader(bytes, true).seek(4);
  const tables = new Map<number, Table>();
  const stated = index.u32();
  if (stated > MOST_TABLES) throw damaged(`the PCF file claims ${stated} tables`);
  for (let count = stated; count > 0; count--) {
    const type = index.u32();
    index.skip(8); // bdftopcf overstates sizes, and each table repeats its format
    const reader = new ByteReader(bytes, true).seek(index.u32());
    const format = reader.u32();
    reader.littleEndian = !(format & FORMAT.bigEndian);
    tables.set(type, { format, reader });
  }
  return tables;
}

function repeat<T>(reader: ByteReader, count: number, bytesEach: number, read: () => T): T[] {
  reader.need(count * bytesEach);
  return Array.from({ length: count }, read);
}

function readStrings(reader: ByteReader): (offset: number) => string {
  const strings = reader.take(reader.u32());
  return (offset) => {
    if (offset >= strings.length) throw damaged("a name lies outside the PCF string table");
    const rest = strings.subarray(offset, offset + LONGEST_STRING);
    const end = rest.indexOf(0);
    const bytes = end < 0 ? rest : rest.subarray(0, end);
    return bytes.every((byte) => byte < 0x80) ? Reflect.apply(String.fromCharCode, null, bytes) : decodeLenient(bytes);
  };
}

function readProperties({ reader }: Table): Map<string, string | number> {
  const count = reader.u32();
  if (count > LONGEST_STRING) throw damaged(`the PCF file claims ${count} properties`);
  const entries = repeat(reader, count, 9, () => [reader.u32(), reader.u8(), reader.i32()] as const);
  reader.skip(-count & 3);
  const stringAt = readStrings(reader);
  return new Map(entries.map(([name, isString, value]) => [stringAt(name), isString ? stringAt(value >>> 0) : value]));
}

/** Glyphs are read one by one, as a build mostly wants a hundred out of thousands. */
function metricsReader({ format, reader }: Table): { count: number; metricsOf(index: number): Metrics } {
  const compressed = (format & FORMAT.compressed) !== 0;
  const field = compressed ? () => reader.u8() - 0x80 : () => checkMetric("a glyph metric", reader.i16());
  const [count, size] = compressed ? [reader.u16(), 5] : [reader.u32(), 12];
  const start = reader.skip(count * size);
  const budget = new GlyphBudget();
  const metricsOf = (index: number): Metrics => {
    reader.seek(start + index * size);
    const [left, right, advance, top, descent] = [field(), field(), field(), field(), field()];
    budget.take(right - left, top + descent);
    return { left, top, advance, width: right - left, height: top + descent };
  };
  return { count, metricsOf };
}

/** A table that starts with a number for each glyph. */
function numbersInTable({ reader }: Table, count: number): (index: number) => number {
  if (reader.u32() !== count) throw damaged("the PCF tables disagree on the number of glyphs");
  const offsets = new ByteReader(reader.take(4 * count), reader.littleEndian);
  return (index) => offsets.seek(4 * index).u32();
}

function glyphReader(
  metrics: Table,
  bitmaps: Table,
  names: Table | undefined,
  widths: Table | undefined,
): { count: number; glyphAt(index: number): Glyph } {
  const { count, metricsOf } = metricsReader(metrics);
  const { format, reader } = bitmaps;
  const rowsAt = numbersInTable(bitmaps, count);
  const sizes = repeat(reader, 4, 4, () => reader.u32());
  const order = {
    bigEndian: !reader.littleEndian,
    highBitFirst: !!(format & FORMAT.highBitFirst),
    unit: 1 << ((format >> 4) & 3),
  };
  const rows = new ByteReader(reorderRows(reader.take(sizes[format & 3] as number), order), true);
  const [nameAt, stringAt] = names ? [numbersInTable(names, count), readStrings(names.reader)] : [];
  const scalableWidthAt = widths && numbersInTable(widths, count);
  const glyphAt = (index: number): Glyph => {
    if (index >= count) throw damaged(`the PCF encoding table names glyph ${index} of ${count}`);
    const { width, height, advance, left, top } = metricsOf(index);
    const stride = paddedRowBytes(width, 1 << (format & 3));
    const bitmap = unpackRows(rows.seek(rowsAt(index)).take(stride * height), width, height, stride * 8);
    return {
      name: nameAt && stringAt?.(nameAt(index)),
      scalableWidth: scalableWidthAt && scalableWidthAt(index) | 0,
      advance,
      left,
      top,
      bitmap,
    };
  };
  return { count, glyphAt };
}

function readEncodings(
  { reader }: Table,
  wanted: readonly Span[],
): { indexes: Map<number, number>; defaultCode: number } {
  const [firstLow, lastLow, firstHigh, lastHigh] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
  const defaultCode = reader.u16();
  const columns = lastLow - firstLow + 1;
  if (lastLow > 0xff || lastHigh > 0xff) throw damaged("the PCF encoding table has impossible bounds");
  const start = reader.skip(2 * Math.max(columns, 0) * Math.max(lastHigh - firstHigh + 1, 0));
  const indexes = new Map<number, number>();
  for (const [first, last] of wanted) {
    for (let code = Math.max(first, firstHigh << 8); code <= last && code >> 8 <= lastHigh; code++) {
      const column = (code & 0xff) - firstLow;
      const index =
        column < 0 || column >= columns
          ? NO_GLYPH
          : reader.seek(start + 2 * (((code >> 8) - firstHigh) * columns + column)).u16();
      if (index !== NO_GLYPH) indexes.set(code, index);
    }
  }
  return { indexes, defaultCode };
}

export async function readPcf(bytes: Uint8Array, context: ReadContext): Promise<Font> {
  const tables = readTables(bytes);
  const required = (name: keyof typeof TABLE): Table => {
    const table = tables.get(TABLE[name]);
    if (!table) throw damaged(`the PCF file has no ${name} table`);
    return table;
  };
  const properties = readProperties(required("properties"));
  const name = String(properties.get("FONT") ?? "");
  const { reader: accelerators } = tables.get(TABLE.bdfAccelerators) ?? required("accelerators");
  const [ascent, descent] = [accelerators.skip(8) && accelerators.i32(), accelerators.i32()];
  // What is wanted is in Unicode, and an ascent that is not stated needs every glyph.
  const wanted =
    ascent > 0 && isUnicode(context.options.encoding ?? charsetOf({ name, properties }) ?? "")
      ? context.wanted
      : undefined;

  const { count, glyphAt } = glyphReader(
    required("metrics"),
    required("bitmaps"),
    tables.get(TABLE.names),
    tables.get(TABLE.scalableWidths),
  );
  const { indexes, defaultCode } = readEncodings(required("encodings"), wanted ?? [[0, 0xffff]]);
  const encoded = new Map<number, Glyph>();
  for (const index of new Set(indexes.values()))
    if (encoded.set(index, glyphAt(index)).size % GLYPHS_A_BREATH === 0) await context.breathe?.();
  const glyphs = new Map([...indexes].map(([code, index]) => [code, encoded.get(index) as Glyph]));
  checkFontPixels([...glyphs.values()].reduce((sum, { bitmap }) => sum + bitmap.pixels.length, 0));
  const unencoded: Glyph[] = [];
  for (let index = 0; !wanted && index < count; index++) if (!encoded.has(index)) unencoded.push(glyphAt(index));
  properties.set("FONT_ASCENT", ascent).set("FONT_DESCENT", descent).delete("FONT");
  if (defaultCode !== NO_GLYPH) properties.set("DEFAULT_CHAR", defaultCode);
  return fontFromX11({ name, glyphs, unencoded, properties, comments: [], isPartial: wanted !== undefined }, context);
}
