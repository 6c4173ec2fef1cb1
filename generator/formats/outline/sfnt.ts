// The few OpenType tables that this FreeType build gives no way to read.
import { ByteReader, startsWith } from "../binary.js";

const tagOf = (reader: ByteReader): string => String.fromCharCode(...reader.take(4));

/** Also finds a file that is cut short, where FreeType would go on without the tables that are gone. */
export function tablesOf(sfnt: Uint8Array, fontIndex: number): Map<string, ByteReader> {
  const reader = new ByteReader(sfnt, false);
  const start = startsWith(sfnt, "ttcf") ? reader.seek(12 + 4 * fontIndex).u32() : 0;
  const count = reader.seek(start + 4).u16();
  reader.skip(6);
  return new Map(
    Array.from({ length: count }, () => {
      const [tag, , offset, length] = [tagOf(reader), reader.u32(), reader.u32(), reader.u32()];
      return [tag, new ByteReader(new ByteReader(sfnt, false).seek(length && offset).take(length), false)];
    }),
  );
}

const ENGLISH = 0x409;

/** The text with one of the name table's numbers, in English if there is a choice. */
export function nameIn(table: ByteReader | undefined, wanted: number): string | undefined {
  if (!table) return undefined;
  const [count, strings] = [table.seek(2).u16(), table.u16()];
  const records = Array.from({ length: count }, () => {
    const [platform, , language, id, length, offset] = [
      table.u16(),
      table.u16(),
      table.u16(),
      table.u16(),
      table.u16(),
      table.u16(),
    ];
    return {
      isMac: platform === 1,
      language,
      id,
      bytes: table.bytes.subarray(strings + offset, strings + offset + length),
    };
  }).filter(({ id }) => id === wanted);
  const record = records.find(({ language }) => language === ENGLISH) ?? records[0];
  return (
    record && new TextDecoder(record.isMac ? "macintosh" : "utf-16be").decode(record.bytes).replace(/\r\n?/g, "\n")
  );
}

/** Where a named instance (counted from 1) lies on each axis. */
export function instanceCoordinates(fvar: ByteReader | undefined, instance: number): [tag: string, value: number][] {
  if (!fvar || instance === 0) return [];
  const [axesAt, , axisCount, axisBytes, , instanceBytes] = [
    fvar.seek(4).u16(),
    fvar.u16(),
    fvar.u16(),
    fvar.u16(),
    fvar.u16(),
    fvar.u16(),
  ];
  const coordinatesAt = axesAt + axisCount * axisBytes + (instance - 1) * instanceBytes + 4;
  return Array.from({ length: axisCount }, (_, axis) => [
    tagOf(fvar.seek(axesAt + axis * axisBytes)),
    fvar.seek(coordinatesAt + 4 * axis).i32() / 65536,
  ]);
}
