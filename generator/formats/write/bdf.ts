import { boundsOf, type Font, type Glyph, sortedGlyphs } from "../../font/font.js";
import { packRows } from "../../font/grid.js";
import { scalableWidthOf, x11Properties, xlfdOf } from "../../font/xlfd.js";

const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();

function glyphLines(code: number, glyph: Glyph, scalableWidth: number): string {
  const { name, advance, left, top, bitmap } = glyph;
  const stride = Math.ceil(bitmap.width / 8);
  const hex = Array.from(packRows(bitmap, 8 * stride), (byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
  const height = stride === 0 ? 0 : bitmap.height;
  return [
    `STARTCHAR ${oneLine(name ?? "") || (code < 0 ? "unnamed" : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`)}`,
    `ENCODING ${code}`,
    `SWIDTH ${scalableWidth} 0`,
    `DWIDTH ${advance} 0`,
    `BBX ${bitmap.width} ${height} ${left} ${top - bitmap.height}`,
    "BITMAP",
    ...Array.from({ length: height }, (_, y) => hex.slice(y * stride, (y + 1) * stride).join("")),
    "ENDCHAR",
  ].join("\n");
}

export function writeBdf(font: Font): Uint8Array {
  const properties = x11Properties(font);
  const glyphs = [...sortedGlyphs(font), ...font.unencoded.map((glyph) => [-1, glyph] as const)];
  const { left, right, top, bottom } = boundsOf(glyphs.map(([, glyph]) => glyph));
  const number = (key: string): number => Number(properties.get(key));
  const lines = [
    "STARTFONT 2.1",
    ...font.comments.map((comment) => `COMMENT ${oneLine(comment)}`.trim()),
    `FONT ${oneLine(font.name) || xlfdOf(font)}`,
    `SIZE ${Math.max(Math.round(number("POINT_SIZE") / 10), 1)} ${number("RESOLUTION_X")} ${number("RESOLUTION_Y")}`,
    `FONTBOUNDINGBOX ${right - left} ${top - bottom} ${left} ${bottom}`,
    `STARTPROPERTIES ${properties.size}`,
    ...[...properties].map(
      ([key, value]) =>
        `${key.replace(/\W/g, "_")} ${typeof value === "number" ? value : `"${oneLine(value).replaceAll('"', '""')}"`}`,
    ),
    "ENDPROPERTIES",
    `CHARS ${glyphs.length}`,
    ...glyphs.map(([code, glyph]) => glyphLines(code, glyph, scalableWidthOf(glyph, properties))),
    "ENDFONT\n",
  ];
  return new TextEncoder().encode(lines.join("\n"));
}
