// Just enough of C and C++ to tell literals from comments, and to see which call they are in.
import { literalBytes } from "../../formats/c-source/escapes.js";
import { lineCounter } from "./found.js";

export type Token =
  | { readonly kind: "string" | "character"; readonly bytes: Uint8Array; readonly line: number }
  | { readonly kind: "word" | "mark"; readonly text: string };

const START =
  /\/\/|\/\*|^[ \t]*#[ \t]*(?:include|import|embed|error|warning|pragma|line)\b|\b(u8|[uUL])?(R?)"|(?:\b(u8|[uUL]))?'|\b\d(?:'?[\w.]){0,200}|"|[A-Za-z_]\w*|\S/gm;

/** The end of the line that `from` is on; a backslash carries a line on. */
function endOfLine(source: string, from: number): number {
  let end = source.indexOf("\n", from);
  while (end > 0 && source[end - 1] === "\\") end = source.indexOf("\n", end + 1);
  return end < 0 ? source.length : end;
}

function endOf(source: string, closer: string, from: number): number {
  const end = source.indexOf(closer, from);
  return end < 0 ? source.length : end;
}

/** A literal that is never closed ends with its line, as text under #if 0 may have one. */
function endOfQuoted(source: string, quote: string, from: number): number {
  let at = from;
  while (at < source.length && source[at] !== quote && source[at] !== "\n") at += source[at] === "\\" ? 2 : 1;
  return at;
}

export function* tokensOf(source: string): Generator<Token> {
  const lineAt = lineCounter(source);
  const start = new RegExp(START);
  for (let match = start.exec(source); match; match = start.exec(source)) {
    const [text, stringPrefix, raw, characterPrefix] = match;
    const from = start.lastIndex;
    const quote = text.at(-1) as string;
    if (text === "/*") {
      start.lastIndex = endOf(source, "*/", from) + 2;
    } else if (text === "//") {
      start.lastIndex = endOfLine(source, from);
    } else if (text.length > 1 && text.includes("#")) {
      // A comment may start on the directive's line and run past it.
      const end = endOfLine(source, from);
      const comment = source.slice(from, end).search(/\s\/[/*]/);
      start.lastIndex = comment < 0 ? end : from + comment;
    } else if (raw) {
      const open = endOf(source, "(", from);
      const closer = `)${source.slice(from, Math.min(open, from + 16))}"`;
      const end = endOf(source, closer, open);
      start.lastIndex = end + closer.length;
      yield { kind: "string", bytes: literalBytes(source.slice(open + 1, end), "raw"), line: lineAt(from) };
    } else if (quote === '"' || quote === "'") {
      const end = endOfQuoted(source, quote, from);
      const isWide = /^[uUL]$/.test(stringPrefix ?? characterPrefix ?? "");
      start.lastIndex = end + 1;
      const bytes = literalBytes(source.slice(from, end), isWide ? "wide" : "narrow");
      if (source[end] === quote)
        yield { kind: quote === '"' ? "string" : "character", bytes, line: lineAt(match.index) };
    } else {
      yield { kind: /^\w/.test(text) ? "word" : "mark", text };
    }
  }
}
