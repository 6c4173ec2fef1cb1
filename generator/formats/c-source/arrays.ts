// Finds the constants in C source. A file may hold thousands of fonts, so a value is only parsed when it is asked for.
import { GlyphcError, quote } from "../../font/error.js";
import { damaged, joinBytes } from "../binary.js";
import { lineAt } from "../text.js";
import { literalBytes } from "./escapes.js";

export interface Constant {
  readonly name: string;
  /** What stands before its `=`. */
  readonly declaration: string;
  readonly isString: boolean;
  /** The items between its braces, nested ones flattened. */
  words(): string[];
  /** Those as numbers, or the bytes of its string. */
  numbers(): ArrayLike<number>;
}

const QUOTED = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'(?:\\.[^'\n]{0,3}|[^'\\\n])'`;
const NOISE = new RegExp(String.raw`(${QUOTED})|\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*#.*`, "gm");

export function parseNumber(word: string): number {
  const bare = word.replace(/^\([\w ]+\)\s*/, "").replace(/(?<=[\dA-Fa-f])[uUlL]{1,3}$/, "");
  if (bare.startsWith("'")) return literalBytes(bare.slice(1, -1), "narrow")[0] ?? Number.NaN;
  return /^0[0-7]+$/.test(bare)
    ? Number.parseInt(bare, 8)
    : Number(bare.replace(/^B(?=[01]+$)/, "0b").replace(/^([-+])\s+/, "$1") || "x");
}

function constantOf(declaration: string, value: string, lineOf: () => number): Constant[] {
  const name = (/(\w+)\s*\[[^\]]*\][^[\]]*$/.exec(declaration) ??
    /\bGFXfont\s+(?:PROGMEM\s+)?(\w+)/.exec(declaration))?.[1];
  if (!name) return [];
  const isString = value.trimStart().startsWith('"');
  const words = (): string[] =>
    (value.match(new RegExp(`(?:${QUOTED}|[^{},])+`, "g")) ?? []).map((word) => word.trim()).filter(Boolean);
  const numbers = (): ArrayLike<number> => {
    if (isString)
      return joinBytes([
        ...(value.match(new RegExp(QUOTED, "g")) ?? []).map((part) => literalBytes(part.slice(1, -1), "narrow")),
        [0],
      ]);
    return words().map((word) => {
      const number = parseNumber(word);
      if (Number.isInteger(number)) return number;
      throw new GlyphcError(`${name} holds ${quote(word)}; glyphc reads only plain numbers there, so write it as one`, {
        line: lineOf(),
      });
    });
  };
  return [{ name, declaration, isString, words, numbers }];
}

export function arraysIn(source: string): Constant[] {
  const code = source.replace(NOISE, (noise: string, literal?: string) => literal ?? noise.replace(/[^\n]+/g, " "));
  const constants: Constant[] = [];
  let [start, equals] = [0, -1];
  for (const { 0: mark, index } of code.matchAll(new RegExp(`${QUOTED}|[=;]`, "g"))) {
    if (mark === "=" && equals < 0) equals = index;
    if (mark !== ";") continue;
    const at = equals;
    if (at >= 0)
      constants.push(
        ...constantOf(code.slice(Math.max(start, at - 400), at), code.slice(at + 1, index), () => lineAt(code, at)),
      );
    [start, equals] = [index + 1, -1];
  }
  if (equals >= 0) throw damaged("the last array has no end");
  return constants;
}
