import { checkPictureSize } from "../../base/limits.js";
import { Bitmap } from "../../font/bitmap.js";
import { type Font, kerningPairs, sortedGlyphs } from "../../font/font.js";
import type { WriteContext, WrittenFile } from "../format.js";
import { encodePng } from "./png.js";

/** A grid of glyphs as a PNG, and its metrics as an AngelCode BMFont, which game engines read too. */
export async function writeSheet(font: Font, { stem }: WriteContext): Promise<WrittenFile[]> {
  const glyphs = sortedGlyphs(font);
  const cell = (side: "width" | "height"): number =>
    1 + glyphs.reduce((most, [, { bitmap }]) => Math.max(most, bitmap[side]), 0);
  const [cellWidth, cellHeight] = [cell("width"), cell("height")];
  const columns = 16 * Math.max(Math.ceil(Math.sqrt(glyphs.length) / 16), 1);
  const size = { width: columns * cellWidth, height: Math.max(Math.ceil(glyphs.length / columns), 1) * cellHeight };
  checkPictureSize(size.width, size.height);
  const placed = glyphs.map(([code, glyph], index) => ({
    code,
    ...glyph,
    x: (index % columns) * cellWidth,
    y: Math.floor(index / columns) * cellHeight,
  }));
  const sheet = Bitmap.stack(placed).bitmap.crop({ x: 0, y: 0, ...size });
  const text = (value: string): string => `"${value.replace(/["\p{Cc}]/gu, " ")}"`;
  const pairs = kerningPairs(font);
  const lines = [
    `info face=${text(font.name)} size=${font.lineHeight} bold=0 italic=0 charset="" unicode=1 stretchH=100 smooth=0 aa=1 padding=0,0,0,0 spacing=1,1`,
    `common lineHeight=${font.lineHeight} base=${font.ascent} scaleW=${size.width} scaleH=${size.height} pages=1 packed=0`,
    `page id=0 file=${text(`${stem}.png`)}`,
    `chars count=${glyphs.length}`,
    ...placed.map(
      ({ code, x, y, left, top, advance, bitmap }) =>
        `char id=${code} x=${x} y=${y} width=${bitmap.width} height=${bitmap.height} xoffset=${left} yoffset=${font.ascent - top} xadvance=${advance} page=0 chnl=15`,
    ),
    `kernings count=${pairs.length}`,
    ...pairs.map(([first, second, amount]) => `kerning first=${first} second=${second} amount=${amount}`),
  ];
  return [
    { name: `${stem}.png`, bytes: await encodePng(sheet) },
    { name: `${stem}.fnt`, bytes: new TextEncoder().encode(`${lines.join("\n")}\n`) },
  ];
}
