// Text art holds all of the model. A folder is the same file, with each glyph's pixels in a picture of its own.

import { type Font, type Glyph, isBlank, kerningPairs, sortedGlyphs } from "../../font/font.js";
import { codeName, isVisibleForGood } from "../../unicode/characters.js";
import { ART_VERSION } from "../art/font.js";
import type { WriteContext, WrittenFile } from "../format.js";
import { FOLDER_INDEX } from "../table.js";
import { encodePng } from "./png.js";

const wordFor = (code: number): string =>
  isVisibleForGood(code) && code !== 0x22 ? String.fromCodePoint(code) : codeName(code);
const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

interface Named {
  readonly word: string;
  /** A name for its picture. */
  readonly stem: string;
  readonly glyph: Glyph;
}

function glyphsOf(font: Font): Named[] {
  return [
    ...sortedGlyphs(font).map(([code, glyph]) => ({ word: wordFor(code), stem: codeName(code).slice(2), glyph })),
    ...font.unencoded.map((glyph, index) => ({ word: "none", stem: `none-${index}`, glyph })),
    ...(font.placeholder ? [{ word: "placeholder", stem: "placeholder", glyph: font.placeholder }] : []),
  ];
}

/** `pixelsOf` gives what follows a glyph's settings. */
function describe(font: Font, pixelsOf: (named: Named) => string): Uint8Array {
  const lines = [
    `@font ${ART_VERSION}`,
    `@name ${quoted(font.name)}`,
    `@ascent ${font.ascent}`,
    `@descent ${font.descent}`,
    `@line-height ${font.lineHeight}`,
    ...(font.charset === undefined ? [] : [`@charset ${quoted(font.charset)}`]),
    ...font.comments.map((comment) => `@comment ${quoted(comment)}`),
    ...[...font.properties].map(
      ([key, value]) =>
        `@property ${/^\w+$/.test(key) ? key : quoted(key)} ${typeof value === "number" ? value : quoted(value)}`,
    ),
    ...glyphsOf(font).map((named) => {
      const { advance, left, top, name, scalableWidth } = named.glyph;
      const optional = `${scalableWidth === undefined ? "" : ` swidth=${scalableWidth}`}${name === undefined ? "" : ` name=${quoted(name)}`}`;
      return `\n@glyph ${named.word} advance=${advance} left=${left} top=${top}${optional}${isBlank(named.glyph) ? "" : pixelsOf(named)}`;
    }),
    "",
    ...kerningPairs(font).map(([left, right, adjustment]) => `@kern ${wordFor(left)} ${wordFor(right)} ${adjustment}`),
  ];
  return new TextEncoder().encode(`${lines.join("\n").trimEnd()}\n`);
}

export function writeArt(font: Font): Uint8Array {
  return describe(font, ({ glyph }) => `\n${glyph.bitmap}`);
}

export async function writeFolder(font: Font, { stem: folder }: WriteContext): Promise<WrittenFile[]> {
  const files = [{ name: `${folder}/${FOLDER_INDEX}`, bytes: describe(font, ({ stem }) => ` image=${stem}.png`) }];
  for (const { stem, glyph } of glyphsOf(font))
    if (!isBlank(glyph)) files.push({ name: `${folder}/${stem}.png`, bytes: await encodePng(glyph.bitmap) });
  return files;
}
