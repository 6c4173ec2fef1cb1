// As much of C's preprocessor as fonts and pictures need: comments, macros for numbers, and choices inside an array.
import { checkCount } from "../../base/limits.js";
import { lineAt } from "../text.js";
import { endOf, endOfQuoted, literalBytes } from "./escapes.js";

/** The macros of a file, with NaN for those that are no number. */
export type Defines = ReadonlyMap<string, number>;

export function parseNumber(word: string): number {
  const bare = word.replace(/^\([\w ]+\)\s*/, "").replace(/(?<=[\dA-Fa-f])[uUlL]{1,3}$/, "");
  if (bare.startsWith("'")) return literalBytes(bare.slice(1, -1), "narrow")[0] ?? Number.NaN;
  return /^0[0-7]+$/.test(bare)
    ? Number.parseInt(bare, 8)
    : Number(bare.replace(/^B(?=[01]+$)/, "0b").replace(/^([-+])\s+/, "$1") || "x");
}

export function definesIn(source: string): Defines {
  const defines = new Map<string, number>();
  for (const [, name = "", value = ""] of source.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w{1,200})(.{0,200})/gm)) {
    defines.set(name, parseNumber(value.replace(/\/[/*].*|[()]/g, "").trim()));
    checkCount("notes", defines.size);
  }
  return defines;
}

const CHARACTER = String.raw`'(?:\\.[^'\n]{0,3}|[^'\\\n])'`;

/**
 * Calls `visit` with each string, and each match of `pattern` outside literals. It may return where to go on.
 * No pattern here takes a whole literal or comment, since a long or unclosed one would overflow or stall it.
 */
export function eachMark(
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

/** As a compiler takes it for this file alone. One that is more than a name or a number counts as true. */
function holds(directive: string, defines: Defines): boolean {
  const [, kind = "", not, name] =
    /^\s*(?:el)?if(n?def)?\s*\(?\s*(!)?\s*(?:defined\s*\(?\s*)?(\w{1,200})[\s)]*(?:$|\/[/*])/.exec(directive) ?? [];
  if (name === undefined) return true;
  const value =
    kind || directive.includes("defined") ? defines.has(name) : Boolean(defines.get(name) ?? parseNumber(name));
  return value !== (kind === "ndef" || not !== undefined);
}

/** Where the code goes on after a branch that is left out: in a later one that `isTaken`, or after the #endif. */
function afterBranch(
  source: string,
  from: number,
  isTaken: (directive: string) => boolean,
): { end: number; isClosed: boolean } {
  const directives = /^[ \t]*#[ \t]*((if|el|endif).*)/gm;
  directives.lastIndex = from;
  for (let depth = 0, match = directives.exec(source); match; match = directives.exec(source)) {
    const [, directive = "", kind] = match;
    if (depth === 0 && (kind === "endif" || (kind === "el" && isTaken(directive))))
      return { end: directives.lastIndex, isClosed: kind === "endif" };
    depth += kind === "if" ? 1 : kind === "endif" ? -1 : 0;
  }
  return { end: source.length, isClosed: true };
}

/**
 * With each comment and directive turned into a space, and its line ends. Inside an array, only the branch that a
 * compiler would take is kept. Outside, all but `#if 0` are, since a file may switch whole fonts on and off.
 */
export function withoutNoise(source: string, defines: () => Defines): string {
  const joined: string[] = [];
  let parts: string[] = [];
  let from = 0;
  let isInArray = false;
  /** For each open #if, whether its other branches are left out. */
  const chosen: boolean[] = [];
  const endOfDirective = (start: number): number => {
    const end = endOf(source, "\n", start);
    const directive = source.slice(start, end).trim();
    const isTaken = (line: string): boolean => holds(line, defines());
    const opens = directive.startsWith("if");
    if (opens) chosen.push(isInArray);
    if (directive.startsWith("endif")) chosen.pop();
    const skips = opens
      ? /^if\s+0\b/.test(directive) || (isInArray && !isTaken(directive))
      : directive.startsWith("el") && chosen.at(-1);
    if (!skips) return end;
    const rest = afterBranch(source, end, opens ? isTaken : () => false);
    if (rest.isClosed) chosen.pop();
    return rest.end;
  };
  eachMark(source, String.raw`\/[/*]|^[ \t]*#`, (mark, start, end) => {
    if (mark === '"') return undefined;
    const code = source.slice(from, start);
    const last = code.trimEnd().at(-1);
    if (last) isInArray = last === "," || last === "{";
    const stop =
      mark === "/*" ? endOf(source, "*/", end) + 2 : mark === "//" ? endOf(source, "\n", end) : endOfDirective(end);
    parts.push(code, " ", "\n".repeat(lineAt(source.slice(start, stop), Infinity) - 1));
    if (parts.length > 4096) {
      joined.push(parts.join(""));
      parts = [];
    }
    from = stop;
    return stop;
  });
  return [...joined, ...parts, source.slice(from)].join("");
}
