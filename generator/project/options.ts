// The one schema behind the keys of glyphc.yaml, the command's flags and the library's arguments.
import * as v from "valibot";

import { listOf, oneOf, option, text } from "./values.js";

/** How a font file is read. */
export const READ_OPTIONS = {
  encoding: option(text, "name", "the character set of the font's codes, where its label is wrong or absent"),
};

/** Which characters a font gets. */
export const CHOICE_OPTIONS = {
  range: option(
    listOf(v.union([text, v.number()]), "a range"),
    "range",
    "characters by number or name: 0x20-0x7E,U+20AC,cyrillic",
  ),
  chars: option(listOf(text, "text"), "text", "characters, written out"),
};

/** How it is stored. */
export const STORE_OPTIONS = {
  optimize: option(oneOf("speed", "size"), "goal", "speed (the default) or size"),
};

export const FONT_OPTIONS = { ...READ_OPTIONS, ...CHOICE_OPTIONS, ...STORE_OPTIONS };

export type FontOptions = v.InferOutput<v.ObjectSchema<typeof FONT_OPTIONS, undefined>>;
