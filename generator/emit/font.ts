import type { EncodedFont } from "../encode/encode.js";
import type { Layer } from "../encode/layer.js";
import { FORMAT_VERSION, numberBytes } from "../encode/layout.js";
import type { Bitmap } from "../font/bitmap.js";
import { type Font, noticesOf } from "../font/font.js";
import { arrayBody, LARGEST_AVR_ARRAY } from "./array.js";
import { commentText, LIBRARY_HEADERS, stringLiteral } from "./c-text.js";
import { fill, type OutputFile } from "./template.js";

interface Output {
  readonly name: string;
  readonly encoded: EncodedFont;
  /** Keeps it out of an AVR's first 64 KB, as is always done for one of more than 32 KB. */
  readonly far?: boolean | undefined;
}

export interface FontOutput extends Output {
  readonly font: Font;
  /** The macro that stands for each icon's character. */
  readonly icons?: ReadonlyMap<string, number> | undefined;
}

export interface SpriteOutput extends Output {
  readonly frames: readonly Bitmap[];
}

const partOf = (name: string, part: string): string => `glyphc_${part}_of_${name}`;

function layerValues(layer: Layer, array: string, far = false): object {
  const large = far || layer.size > LARGEST_AVR_ARRAY;
  const engine = layer.narrow && !large ? `GLYPHC_FASTEST(${layer.layout})` : `glyphc_portable_${layer.layout}`;
  return { array, large, engine, body: arrayBody(array, layer.blocks, large) };
}

function emitPair({ name, encoded, far }: Output, litValues: object, values: object): OutputFile[] {
  const { lit, dark } = encoded;
  const all = {
    name,
    formatVersion: FORMAT_VERSION,
    libraryHeader: LIBRARY_HEADERS.get(name),
    dark: dark ? `&${partOf(name, "dark")}` : "NULL",
    layers: [
      ...(dark ? [{ ...layerValues(dark, partOf(name, "dark_data"), far), symbol: partOf(name, "dark") }] : []),
      { ...layerValues(lit, partOf(name, "data"), far), ...litValues },
    ],
    ...values,
  };
  return ["h", "c"].map((extension) => ({ name: `${name}.${extension}`, content: fill(`font.${extension}`, all) }));
}

/** NAME.h and NAME.c. */
export function emitFont(output: FontOutput): OutputFile[] {
  const { name, font, encoded, icons = [] } = output;
  const { lit, dark, size } = encoded;
  const extras = (lit.kerned || dark) && { symbol: partOf(name, "extras"), kern: lit.kerned ? "glyphc_kern" : "NULL" };
  return emitPair(
    output,
    { symbol: name, exported: true, extras },
    {
      type: "glyphc_font",
      about: [font.name, ...noticesOf(font)].map(commentText),
      summary: `${font.glyphs.size} glyphs in ${size} bytes. Ascent ${font.ascent}, line height ${font.lineHeight}.`,
      icons: [...icons].map(([macro, code]) => ({ macro, literal: stringLiteral(String.fromCodePoint(code)) })),
    },
  );
}

export function emitSprite(output: SpriteOutput): OutputFile[] {
  const { name, frames, encoded } = output;
  const { width, height } = frames[0] as Bitmap;
  const lit = partOf(name, "lit");
  return emitPair(
    output,
    { symbol: lit },
    {
      type: "glyphc_sprite",
      summary: `${width}x${height}, ${frames.length} frame${frames.length > 1 ? "s" : ""}, in ${encoded.size} bytes.`,
      sprite: { lit, size: numberBytes([width, height, frames.length], 2).join(", ") },
    },
  );
}
