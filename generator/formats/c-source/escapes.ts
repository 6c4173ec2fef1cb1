import { LAST_CODE_POINT } from "../../unicode/characters.js";

const SIMPLE: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};
const PIECE =
  /\\(?:x([0-9a-fA-F]+)|([0-7]{1,3})|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|u\{([0-9a-fA-F]+)\}|([\ud800-\udbff]?[\s\S]))|[^\\]+/g;

const encoder = new TextEncoder();
const characterOf = (code: number): string => String.fromCodePoint(code > LAST_CODE_POINT ? 0xfffd : code);

/** The bytes that a literal's body stands for. In a wide literal a numeric escape is a character, not a byte. */
export function literalBytes(body: string, kind: "narrow" | "wide" | "raw"): Uint8Array {
  if (kind === "raw" || !body.includes("\\")) return encoder.encode(body);
  // No escape is shorter than the bytes that it stands for.
  const bytes = encoder.encode(body);
  let size = 0;
  for (const [plain, hex, octal, short, long, braced, other] of body.matchAll(PIECE)) {
    const number = hex ? Number.parseInt(hex, 16) : octal ? Number.parseInt(octal, 8) : undefined;
    if (number !== undefined && kind === "narrow") {
      bytes[size++] = number;
      continue;
    }
    const universal = short ?? long ?? braced;
    const code = universal ? Number.parseInt(universal, 16) : number;
    const text = code !== undefined ? characterOf(code) : other !== undefined ? (SIMPLE[other] ?? other) : plain;
    size += encoder.encodeInto(text, bytes.subarray(size)).written;
  }
  return bytes.subarray(0, size);
}

/** A literal that is never closed ends with its line, as text under #if 0 may have one. */
export function endOfQuoted(source: string, quote: string, from: number): number {
  let at = from;
  while (at < source.length && source[at] !== quote && source[at] !== "\n") at += source[at] === "\\" ? 2 : 1;
  return at;
}

export function endOf(source: string, closer: string, from: number): number {
  const end = source.indexOf(closer, from);
  return end < 0 ? source.length : end;
}
