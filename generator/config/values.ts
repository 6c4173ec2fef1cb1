// The kinds of value that options take, each with the message for a wrong one.
import * as v from "valibot";
import { numbersIn } from "../base/notation.js";

/** An option. `value` names its value in --help; an option without one is a switch. */
export const option = <S extends v.GenericSchema>(schema: S, value: string, description: string) =>
  v.optional(v.pipe(schema, v.title(value), v.description(description)));

export const text = v.string("expected text");
export const yesOrNo = v.boolean("expected true or false");
export const toggle = (description: string) => option(yesOrNo, "", description);

export function whole(least: number, most: number) {
  const message = `expected a whole number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

export const oneOf = <const T extends readonly (string | number)[]>(...choices: T) =>
  v.picklist(choices, `expected one of ${choices.join(", ")}`);

export const listOf = <S extends v.GenericSchema>(item: S, what: string) =>
  v.union([item, v.array(item)], `expected ${what}, or a list of them`);

/** Numbers written as `8x12`, `3,-1` or `0,0,8,12`; `example` shows how many. */
export function numbers(example: string) {
  const message = `expected numbers such as ${example}`;
  const number = example.includes("x") ? "[1-9]\\d{0,3}" : "-?\\d{1,5}";
  const pattern = new RegExp(`^${number}( *[xX,] *${number}){${numbersIn(example).length - 1}}$`);
  return v.pipe(v.string(message), v.regex(pattern, message));
}

/** A map whose keys the user chooses. */
export const byName = <S extends v.GenericSchema>(value: S, example: string) =>
  v.record(v.string(), value, `expected entries such as ${example}`);

/** The same, or a list of values that can name themselves. */
export const byNameOrListed = <S extends v.GenericSchema>(value: S, message: string) =>
  v.union([v.array(value), v.record(v.string(), value)], message);

/** A value that is one of several kinds. */
export const either = <const S extends readonly v.GenericSchema[]>(what: string, ...kinds: S) =>
  v.union(kinds, `expected ${what}`);
