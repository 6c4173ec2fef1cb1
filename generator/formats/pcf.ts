import type { Font, Glyph } from "../font/font.js";
import { checkMetric, GlyphBudget } from "../font/limits.js";
import { ByteReader, damaged, unpackRows } from "./binary.js";
import type { ReadContext } from "./format.js";
import { FORMAT, NO_GLYPH, paddedRowBytes, reorderRows, TABLE } from "./pcf-layout.js";
import { decodeLenient } from "./text.js";
import { fontFromX11 } from "./x11.js";

interface Table {
  readonly format: number;
  readonly reader: ByteReader;
}

type Metrics = Omit<Glyph, "bitmap"> & { readonly width: number; readonly height: number };

const LONGEST_STRING = 4096;

function readTables(bytes: Uint8Array): Map<number, Table> {
  const index = new ByteReader(bytes, true).seek(4);
  const tables = new Map<number, Table>();
  for (let count = index.u32(); count > 0; count--) {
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

function readMetrics({ format, reader }: Table): Metrics[] {
  const compressed = (format & FORMAT.compressed) !== 0;
  const field = compressed ? () => reader.u8() - 0x80 : () => checkMetric("a glyph metric", reader.i16());
  const budget = new GlyphBudget();
  return repeat(reader, compressed ? reader.u16() : reader.u32(), compressed ? 5 : 12, () => {
    const [left, right, advance, top, descent] = [field(), field(), field(), field(), field()];
    if (!compressed) reader.skip(2);
    budget.take(right - left, top + descent);
    return { left, top, advance, width: right - left, height: top + descent };
  });
}

function readGlyphs({ format, reader }: Table, metrics: Metrics[], names: Table | undefined): Glyph[] {
  if (reader.u32() !== metrics.length) throw damaged("the PCF file has not as many bitmaps as metrics");
  const offsets = repeat(reader, metrics.length, 4, () => reader.u32());
  const sizes = repeat(reader, 4, 4, () => reader.u32());
  const order = {
    bigEndian: !reader.littleEndian,
    highBitFirst: !!(format & FORMAT.highBitFirst),
    unit: 1 << ((format >> 4) & 3),
  };
  const rows = new ByteReader(reorderRows(reader.take(sizes[format & 3] as number), order), true);
  const nameOffsets = names ? repeat(names.reader, names.reader.u32(), 4, () => names.reader.u32()) : [];
  const nameAt = names && readStrings(names.reader);
  return metrics.map(({ width, height, advance, left, top }, index) => {
    const stride = paddedRowBytes(width, 1 << (format & 3));
    const bitmap = unpackRows(rows.seek(offsets[index] as number).take(stride * height), width, height, stride * 8);
    const nameOffset = nameOffsets[index];
    return { name: nameOffset === undefined ? undefined : nameAt?.(nameOffset), advance, left, top, bitmap };
  });
}

function readEncodings({ reader }: Table, all: Glyph[]): { glyphs: Map<number, Glyph>; defaultCode: number } {
  const [firstLow, lastLow, firstHigh, lastHigh] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
  const defaultCode = reader.u16();
  if (lastLow > 0xff || lastHigh > 0xff) throw damaged("the PCF encoding table has impossible bounds");
  const glyphs = new Map<number, Glyph>();
  for (let high = firstHigh; high <= lastHigh; high++) {
    for (let low = firstLow; low <= lastLow; low++) {
      const index = reader.u16();
      if (index === NO_GLYPH) continue;
      const glyph = all[index];
      if (!glyph) throw damaged(`the PCF encoding table names glyph ${index} of ${all.length}`);
      glyphs.set(high * 256 + low, glyph);
    }
  }
  return { glyphs, defaultCode };
}

export function readPcf(bytes: Uint8Array, context: ReadContext): Promise<Font> {
  const tables = readTables(bytes);
  const required = (name: keyof typeof TABLE): Table => {
    const table = tables.get(TABLE[name]);
    if (!table) throw damaged(`the PCF file has no ${name} table`);
    return table;
  };
  const properties = readProperties(required("properties"));
  const all = readGlyphs(required("bitmaps"), readMetrics(required("metrics")), tables.get(TABLE.names));
  const { glyphs, defaultCode } = readEncodings(required("encodings"), all);
  const { reader: accelerators } = tables.get(TABLE.bdfAccelerators) ?? required("accelerators");
  accelerators.skip(8);
  properties.set("FONT_ASCENT", accelerators.i32()).set("FONT_DESCENT", accelerators.i32());
  if (defaultCode !== NO_GLYPH) properties.set("DEFAULT_CHAR", defaultCode);
  const name = String(properties.get("FONT") ?? "");
  properties.delete("FONT");
  const encoded = new Set(glyphs.values());
  const unencoded = all.filter((glyph) => !encoded.has(glyph));
  return fontFromX11({ name, glyphs, unencoded, properties, comments: [] }, context);
}
