// Finds the constants in C source. A file may hold thousands of fonts, so a value is only parsed when it is asked for.
import { GlyphcError, quote } from "../../base/error.js";
import { checkCount, LIMITS } from "../../base/limits.js";
import { damaged } from "../binary.js";
import { lineAt } from "../text.js";
import { endOf, endOfQuoted, literalBytes } from "./escapes.js";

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

const CHARACTER = String.raw`'(?:\\.[^'\n]{0,3}|[^'\\\n])'`;

/**
 * Calls `visit` with each string, and each match of `pattern` outside literals. It may return where to go on.
 * No pattern here takes a whole literal or comment, since a long or unclosed one would overflow or stall it.
 */
function eachMark(
  code: string,
  pattern: string,
  visit: (mark: string, start: number, end: number) => number | undefined,
): void {
  const marks = new RegExp(`${CHARACTER}|"|${pattern}`, "gm");
  for (let match = marks.exec(code); match; match = marks.exec(code)) {
    const [mark] = match;
    const end = mark === '"' ? endOfQuoted(code, mark, marks.lastIndex) + 1 : marks.lastIndex;
    if (!mark.startsWith("'")) marks.lastIndex = visit(mark, match.index, end) ?? end;
  }
}

/** With each comment and directive turned into a space, and its line ends. */
function withoutNoise(source: string): string {
  const joined: string[] = [];
  let parts: string[] = [];
  let from = 0;
  eachMark(source, String.raw`\/[/*]|^[ \t]*#`, (mark, start, end) => {
    if (mark === '"') return undefined;
    const stop = mark === "/*" ? endOf(source, "*/", end) + 2 : endOf(source, "\n", end);
    parts.push(source.slice(from, start), " ", "\n".repeat(lineAt(source.slice(start, stop), Infinity) - 1));
    if (parts.length > 4096) {
      joined.push(parts.join(""));
      parts = [];
    }
    from = stop;
    return stop;
  });
  return [...joined, ...parts, source.slice(from)].join("");
}

function wordsIn(value: string): string[] {
  const words: string[] = [];
  let from = 0;
  eachMark(`${value},`, "[{},]", (mark, start, end) => {
    if (mark === '"') return undefined;
    const word = value.slice(from, start).trim();
    if (word) checkCount("cArrayItems", words.push(word));
    from = end;
  });
  return words;
}

function stringIn(value: string): Uint8Array {
  const bytes = new Uint8Array(Math.min(3 * value.length, LIMITS.cArrayItems) + 1);
  let size = 0;
  eachMark(value, '"', (_, start, end) => {
    if (end - start === 2) return undefined;
    // A byte is written in four characters or fewer, so a longer literal need not be decoded.
    checkCount("cArrayItems", size + (end - start) / 4);
    const part = literalBytes(value.slice(start + 1, end - 1), "narrow");
    checkCount("cArrayItems", size + part.length);
    bytes.set(part, size);
    size += part.length;
    return undefined;
  });
  return bytes.subarray(0, size + 1);
}

export function parseNumber(word: string): number {
  const bare = word.replace(/^\([\w ]+\)\s*/, "").replace(/(?<=[\dA-Fa-f])[uUlL]{1,3}$/, "");
  if (bare.startsWith("'")) return literalBytes(bare.slice(1, -1), "narrow")[0] ?? Number.NaN;
  return /^0[0-7]+$/.test(bare)
    ? Number.parseInt(bare, 8)
    : Number(bare.replace(/^B(?=[01]+$)/, "0b").replace(/^([-+])\s+/, "$1") || "x");
}

function constantOf(declaration: string, value: string, lineOf: () => number): Constant[] {
  const name = (/\b(\w+)\s*\[[^\]]*\][^[\]]*$/.exec(declaration) ??
    /\bGFXfont\s+(?:PROGMEM\s+)?(\w+)/.exec(declaration))?.[1];
  if (!name) return [];
  const isString = value.trimStart().startsWith('"');
  const words = (): string[] => wordsIn(value);
  const numbers = (): ArrayLike<number> => {
    if (isString) return stringIn(value);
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
  const code = withoutNoise(source);
  const constants: Constant[] = [];
  let [start, equals] = [0, -1];
  eachMark(code, "[=;]", (mark, index) => {
    if (mark === "=" && equals < 0) equals = index;
    if (mark !== ";") return undefined;
    const at = equals;
    if (at >= 0)
      constants.push(
        ...constantOf(code.slice(Math.max(start, at - 400), at), code.slice(at + 1, index), () => lineAt(code, at)),
      );
    checkCount("cArrays", constants.length);
    [start, equals] = [index + 1, -1];
  });
  if (equals >= 0) throw damaged("the last array has no end");
  return constants;
}
