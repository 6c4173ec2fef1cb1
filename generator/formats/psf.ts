// PC Screen Fonts 1 and 2, the Linux console's. The kbd package describes them in font-formats.html.

import { checkCount, GlyphBudget } from "../base/limits.js";
import type { Font, Glyph } from "../font/font.js";
import { codesOf } from "../unicode/characters.js";
import { ByteReader, damaged, unpackRows } from "./binary.js";
import { fontFromCells } from "./cells.js";
import { toUnicode, UNSTATED } from "./charsets.js";
import type { ReadContext } from "./format.js";

interface Header {
  readonly count: number;
  readonly glyphBytes: number;
  readonly width: number;
  readonly height: number;
  /** Reads the characters of the next glyph from the Unicode table, if there is one. */
  readonly readCodes: (() => number[]) | undefined;
}

/** Each glyph's entry lists single characters, and then sequences, which we have no use for. */
function readUntil(next: () => number, sequenceStart: number, end: number): number[] {
  const units: number[] = [];
  let inSequences = false;
  for (let unit = next(); unit !== end; unit = next()) {
    inSequences ||= unit === sequenceStart;
    // A character is up to four units.
    if (!inSequences) checkCount("glyphCount", units.push(unit) / 4);
  }
  return units;
}

function readHeader(reader: ByteReader): Header {
  if (reader.u16() === 0x0436) {
    const [mode, height] = [reader.u8(), reader.u8()];
    const readCodes = (): number[] => readUntil(() => reader.u16(), 0xfffe, 0xffff);
    return {
      count: mode & 1 ? 512 : 256,
      glyphBytes: height,
      width: 8,
      height,
      readCodes: mode & 6 ? readCodes : undefined,
    };
  }
  reader.seek(8);
  const [start, flags, count, glyphBytes, height, width] = [
    reader.u32(),
    reader.u32(),
    reader.u32(),
    reader.u32(),
    reader.u32(),
    reader.u32(),
  ];
  reader.seek(start);
  const readCodes = (): number[] =>
    codesOf(
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(readUntil(() => reader.u8(), 0xfe, 0xff))),
    );
  return { count, glyphBytes, width, height, readCodes: flags & 1 ? readCodes : undefined };
}

export function readPsf(bytes: Uint8Array, context: ReadContext): Font | Promise<Font> {
  const reader = new ByteReader(bytes, true);
  const { count, glyphBytes, width, height, readCodes } = readHeader(reader);
  const stride = Math.ceil(width / 8);
  if (glyphBytes === 0 || glyphBytes < stride * height)
    throw damaged(`glyphs of ${width}x${height} do not fit ${glyphBytes} bytes`);
  reader.need(count * glyphBytes);
  const budget = new GlyphBudget();
  for (let index = 0; index < count; index++) budget.take(width, height);
  const all = Array.from({ length: count }, (): Glyph => {
    return { advance: width, left: 0, top: 0, bitmap: unpackRows(reader.take(glyphBytes), width, height, stride * 8) };
  });
  if (!readCodes || context.options.encoding)
    return toUnicode(fontFromCells({ glyphs: new Map(all.entries()) }, height), UNSTATED, context);
  const glyphs = new Map<number, Glyph>();
  const unencoded = all.filter((glyph) => {
    const codes = readCodes();
    for (const code of codes) if (!glyphs.has(code)) glyphs.set(code, glyph);
    checkCount("glyphCount", glyphs.size);
    return codes.length === 0;
  });
  return fontFromCells({ glyphs, unencoded }, height);
}
