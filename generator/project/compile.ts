import { checkCName } from "../emit/c-text.js";
import { emitFont } from "../emit/font.js";
import type { OutputFile } from "../emit/template.js";
import { encodeFont } from "../encode/encode.js";
import { codeName, describeSpan, isDrawable, spansOf } from "../font/characters.js";
import { GlyphcError, someOf, type Warning } from "../font/error.js";
import type { Font } from "../font/font.js";
import { seatMarks } from "../font/marks.js";
import { subsetFont } from "../font/subset.js";
import { Choice } from "./choice.js";
import type { FontOptions } from "./options.js";

export interface FontReport {
  readonly name: string;
  readonly glyphs: number;
  readonly bytes: number;
  readonly layout: string;
  readonly missing: readonly string[];
}

export function prepareFont(
  source: Font,
  options: FontOptions,
  warn: (warning: Warning) => void,
): { font: Font; missing: number[] } {
  const choice = new Choice(options);
  const all = choice.takesAllOf(source);
  const font = seatMarks(subsetFont(source, (code) => (all ? isDrawable(code) : choice.includes(code))));
  const missing = choice.missingFrom(font);
  if (font.glyphs.size === 0) {
    throw new GlyphcError(
      `the font has none of these characters. It has ${someOf(spansOf(source.glyphs.keys()).map(describeSpan), 6)}`,
    );
  }
  if (missing.length > 0) warn({ message: `the font lacks ${someOf(spansOf(missing).map(describeSpan))}` });
  return { font, missing };
}

export function compileFont(
  source: Font,
  name: string,
  options: FontOptions,
  warn: (warning: Warning) => void,
): { files: OutputFile[]; report: FontReport } {
  checkCName(name);
  const { font, missing } = prepareFont(source, options, warn);
  const encoded = encodeFont(font, options.optimize ?? "speed");
  const report = {
    name,
    glyphs: font.glyphs.size,
    bytes: encoded.size,
    layout: encoded.lit.layout,
    missing: missing.map(codeName),
  };
  return { files: emitFont({ name, font, encoded }), report };
}
