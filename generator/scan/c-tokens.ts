// Just enough of C and C++ to tell literals from comments, and to see which call they are in.
import { checkCount } from "../base/limits.js";
import { endOf, endOfQuoted, literalBytes } from "../formats/c-source/escapes.js";
import { lineCounter } from "../formats/text.js";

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

export function* tokensOf(source: string): Generator<Token> {
  const lineAt = lineCounter(source);
  const start = new RegExp(START);
  const directiveEnd = /(?<!\\)\n|\s\/[/*]/g;
  let [count, size] = [0, 0];
  const bytesOf = (body: string, kind: "narrow" | "wide" | "raw", line: number): Uint8Array => {
    size += body.length;
    checkCount("scannedStrings", ++count, line);
    checkCount("scannedBytes", size, line);
    return literalBytes(body, kind);
  };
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
      directiveEnd.lastIndex = from;
      start.lastIndex = directiveEnd.exec(source)?.index ?? source.length;
    } else if (raw) {
      const open = endOf(source, "(", from);
      const closer = `)${source.slice(from, Math.min(open, from + 16))}"`;
      const end = endOf(source, closer, open);
      start.lastIndex = end + closer.length;
      yield { kind: "string", bytes: bytesOf(source.slice(open + 1, end), "raw", lineAt(from)), line: lineAt(from) };
    } else if (quote === '"' || quote === "'") {
      const end = endOfQuoted(source, quote, from);
      const isWide = /^[uUL]$/.test(stringPrefix ?? characterPrefix ?? "");
      start.lastIndex = end + 1;
      const bytes = bytesOf(source.slice(from, end), isWide ? "wide" : "narrow", lineAt(match.index));
      if (source[end] === quote)
        yield { kind: quote === '"' ? "string" : "character", bytes, line: lineAt(match.index) };
    } else {
      yield { kind: /^\w/.test(text) ? "word" : "mark", text };
    }
  }
}
