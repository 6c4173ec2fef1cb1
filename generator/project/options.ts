// The one schema behind the keys of glyphc.yaml, the command's flags and the library's arguments.
import * as v from "valibot";

const described = <S extends v.GenericSchema>(schema: S, value: string, description: string) =>
  v.optional(v.pipe(schema, v.title(value), v.description(description)));

const text = v.string("expected text");
const listOf = <S extends v.GenericSchema>(item: S, what: string) =>
  v.union([item, v.array(item)], `expected ${what}, or a list of them`);
const oneOf = <const T extends readonly string[]>(...choices: T) =>
  v.picklist(choices, `expected ${choices.join(", ")}`);

/** How a font file is read. */
export const READ_OPTIONS = {
  encoding: described(text, "name", "the character set of the font's codes, where its label is wrong or absent"),
};

/** Which characters a font gets. */
export const CHOICE_OPTIONS = {
  range: described(
    listOf(v.union([text, v.number()]), "a range"),
    "range",
    "characters by number or name: 0x20-0x7E,U+20AC,cyrillic",
  ),
  chars: described(listOf(text, "text"), "text", "characters, written out"),
};

/** How it is stored. */
export const STORE_OPTIONS = {
  optimize: described(oneOf("speed", "size"), "goal", "speed (the default) or size"),
};

export const FONT_OPTIONS = { ...READ_OPTIONS, ...CHOICE_OPTIONS, ...STORE_OPTIONS };

export type FontOptions = v.InferOutput<v.ObjectSchema<typeof FONT_OPTIONS, undefined>>;

export function asList<T>(value: T | readonly T[] | undefined): readonly T[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value as T];
}
