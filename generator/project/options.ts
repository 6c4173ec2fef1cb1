// The one schema behind the keys of glyphc.yaml, the command's flags and the library's arguments.
import * as v from "valibot";
import { keys } from "./validate.js";
import { listOf, oneOf, option, text, whole, yesOrNo } from "./values.js";

/** How a font file is read. */
export const READ_OPTIONS = {
  encoding: option(text, "name", "the character set of the font's codes, where its label is wrong or absent"),
};

const fontReference = v.union(
  [text, keys({ source: text, ...READ_OPTIONS })],
  "expected a font, or keys such as source and size",
);

/** Which characters a font gets, and where they come from. */
export const CHOICE_OPTIONS = {
  range: option(
    listOf(v.union([text, v.number()]), "a range"),
    "range",
    "characters by number or name: 0x20-0x7E,U+20AC,cyrillic",
  ),
  chars: option(listOf(text, "text"), "text", "characters, written out"),
  scan: option(listOf(text, "a file pattern"), "pattern", "the characters that these source and translation files use"),
  calls: option(
    listOf(text, "a name"),
    "name",
    "scan only the arguments of this function or macro; &NAME, of calls that are given NAME",
  ),
  "scan-encoding": option(text, "name", "the code page of scanned files that are not UTF-8 or UTF-16"),
  missing: option(
    oneOf("error", "warn", "ignore"),
    "action",
    "for a character that the font lacks: error, warn (the default) or ignore",
  ),
  fallback: option(listOf(fontReference, "a font"), "font", "take missing characters from this font"),
  fold: option(
    v.union([yesOrNo, oneOf("used")], "expected true, false or used"),
    "[used]",
    "draw accented letters and typographic marks as plain ones; with 'used', only those asked for",
  ),
};

const maxBytes = option(whole(1, 2 ** 31), "bytes", "fail if it takes more flash than this");

/** How it is stored. */
export const STORE_OPTIONS = {
  optimize: option(oneOf("speed", "size"), "goal", "speed (the default) or size"),
  "max-bytes": maxBytes,
};

export const FONT_OPTIONS = { ...READ_OPTIONS, ...CHOICE_OPTIONS, ...STORE_OPTIONS };

/** What all fonts of a build share. */
export const OUTPUT_OPTIONS = {
  out: option(text, "folder", "where the C files go"),
  runtime: option(yesOrNo, "", "write the renderer beside the fonts (the default; --no-runtime leaves it out)"),
  target: option(
    oneOf("avr", "avr-mega", "esp8266", "32-bit"),
    "chip",
    "check the limits of avr, avr-mega, esp8266 or 32-bit",
  ),
};

const source = v.pipe(text, v.description("a file, or builtin:NAME"));
const named = <S extends v.GenericSchema>(entry: S, what: string) =>
  v.optional(
    v.nullable(
      v.record(
        v.string(),
        v.union([text, entry], `expected a ${what}'s file, or keys such as source`),
        `expected each ${what} under its name`,
      ),
    ),
  );

export const CONFIG = keys({
  ...OUTPUT_OPTIONS,
  "max-bytes": maxBytes,
  fonts: named(keys({ source, ...FONT_OPTIONS }), "font"),
});

export type OptionsOf<E extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<E, undefined>>;
export type FontOptions = OptionsOf<typeof FONT_OPTIONS>;
export type OutputOptions = OptionsOf<typeof OUTPUT_OPTIONS>;
export type Config = v.InferOutput<typeof CONFIG>;
