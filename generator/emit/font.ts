import type { EncodedFont } from "../encode/encode.js";
import type { Layer } from "../encode/layer.js";
import { FORMAT_VERSION } from "../encode/layout.js";
import { type Font, noticesOf } from "../font/font.js";
import { arrayBody, LARGEST_AVR_ARRAY } from "./array.js";
import { commentText, LIBRARY_HEADERS } from "./c-text.js";
import { fill, type OutputFile } from "./template.js";

export interface FontOutput {
  readonly name: string;
  readonly font: Font;
  readonly encoded: EncodedFont;
}

function layerValues(layer: Layer, array: string): object {
  const large = layer.size > LARGEST_AVR_ARRAY;
  const engine = layer.narrow && !large ? `GLYPHC_FASTEST(${layer.layout})` : `glyphc_portable_${layer.layout}`;
  return { array, large, engine, body: arrayBody(array, layer.blocks, large) };
}

/** NAME.h and NAME.c. */
export function emitFont({ name, font, encoded }: FontOutput): OutputFile[] {
  const { lit, dark } = encoded;
  const own = (part: string): string => `glyphc_${part}_of_${name}`;
  const extras = (lit.kerned || dark) && {
    symbol: own("extras"),
    kern: lit.kerned ? "glyphc_kern" : "NULL",
    dark: dark ? `&${own("dark")}` : "NULL",
  };
  const values = {
    name,
    formatVersion: FORMAT_VERSION,
    libraryHeader: LIBRARY_HEADERS.get(name),
    about: [font.name, ...noticesOf(font)].map(commentText),
    summary: `${font.glyphs.size} glyphs in ${encoded.size} bytes. Ascent ${font.ascent}, line height ${font.lineHeight}.`,
    layers: [
      ...(dark ? [{ ...layerValues(dark, own("dark_data")), symbol: own("dark") }] : []),
      { ...layerValues(lit, own("data")), symbol: name, exported: true, extras },
    ],
  };
  return [
    { name: `${name}.h`, content: fill("font.h", values) },
    { name: `${name}.c`, content: fill("font.c", values) },
  ];
}
