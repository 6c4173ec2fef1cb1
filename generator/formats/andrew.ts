// The text form of the Andrew toolkit's fonts (.fdb).

import { quote } from "../base/error.js";
import { checkCount, checkMetric, GlyphBudget } from "../base/limits.js";
import { Bitmap } from "../font/bitmap.js";
import { createFont, type Font, type Glyph } from "../font/font.js";
import { unpackRows } from "./binary.js";
import { toUnicode, UNSTATED } from "./charsets.js";
import type { ReadContext } from "./format.js";
import { decodeLenient, Lines } from "./text.js";

const PROPERTIES = new Map([
  ["familyname", "FAMILY_NAME"],
  ["pointsize", "POINT_SIZE"],
]);

function readRaster(lines: Lines, width: number, height: number): Bitmap {
  const stride = Math.ceil(width / 8);
  const bytes = new Uint8Array(stride * height);
  for (let y = 0; y < height && width > 0; y++) {
    const row = lines.next() ?? "";
    if (!/^[0-9a-f]+$/i.test(row) || row.length < 2 * stride)
      throw lines.error(`expected a row of ${width} pixels in hex, not ${quote(row)}; the file may be cut short`);
    for (let x = 0; x < stride; x++) bytes[y * stride + x] = Number.parseInt(row.slice(2 * x, 2 * x + 2), 16);
  }
  return unpackRows(bytes, width, height, 8 * stride);
}

export function readAndrew(bytes: Uint8Array, context: ReadContext): Promise<Font> {
  const lines = new Lines(decodeLenient(bytes));
  const glyphs = new Map<number, Glyph>();
  const properties = new Map<string, string | number>();
  const comments: string[] = [];
  const budget = new GlyphBudget();
  let [name, code, box] = ["", -1, [0, 0]];
  for (let line = lines.next(); line?.toLowerCase() !== "$end"; line = lines.next()) {
    if (line === undefined) throw lines.error("the file ends before $end. It is cut short; get a fresh copy");
    const [, word = "", rest = ""] = /^\$(\w+)\s*(.*)$/s.exec(line) ?? [];
    const keyword = word.toLowerCase();
    const pair = (): [number, number] => {
      const [, first, second] = /^(-?\d+)\s*,\s*(-?\d+)/.exec(rest) ?? [];
      if (!second || code < 0) throw lines.error(`$${word} needs two numbers, and a $character before it`);
      return [checkMetric(word, Number(first), lines.number), checkMetric(word, Number(second), lines.number)];
    };
    const update = (part: Partial<Glyph>): unknown => glyphs.set(code, { ...(glyphs.get(code) as Glyph), ...part });
    if (keyword === "") throw lines.error(`expected a line that starts with $, not ${quote(line)}`);
    if (keyword === "fontname") name = rest;
    if (keyword === "comment") checkCount("notes", comments.push(rest), lines.number);
    if (PROPERTIES.has(keyword))
      properties.set(PROPERTIES.get(keyword) as string, /^\d{1,6}$/.test(rest) ? 10 * Number(rest) : rest);
    if (keyword === "character") {
      const [, number, glyphName] = /^(\d{1,6})\s*(.*)$/s.exec(rest) ?? [];
      if (!number) throw lines.error("$character needs a code");
      [code, box] = [Number(number), [0, 0]];
      checkCount("glyphCount", glyphs.size + 1, lines.number);
      glyphs.set(code, { name: glyphName, advance: 0, left: 0, top: 0, bitmap: Bitmap.EMPTY });
    }
    if (keyword === "box") box = pair();
    if (keyword === "origin") update({ left: 0 - pair()[0], top: pair()[1] });
    if (keyword === "spacing") update({ advance: pair()[0] });
    if (keyword === "raster" && code >= 0) {
      const [width, height] = box as [number, number];
      budget.take(width, height, lines.number);
      update({ bitmap: readRaster(lines, width, height) });
    }
  }
  return toUnicode(createFont({ name, glyphs, properties, comments }), UNSTATED, context);
}
