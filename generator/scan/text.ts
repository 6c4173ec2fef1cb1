// Text in a format that glyphc has no parser for: notes, .properties, .strings, Python, Rust and the like.
import type { Found } from "./found.js";
import { foundInMessage } from "./printf.js";

const ESCAPE =
  /\\(?:\\|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8}|[0-9a-fA-F]{4})|[ux]\{([0-9a-fA-F]{1,6})\})|&#(?:[xX]([0-9a-fA-F]{1,6})|(\d{1,7}));/g;

/** Nearly every format spells a character by its number in one of these ways. Halves of a pair join by themselves. */
export function withoutEscapes(text: string): string {
  return text.replace(ESCAPE, (whole: string, ...groups: (string | undefined)[]) => {
    const hex = groups.slice(0, 4).find((digits) => digits !== undefined);
    const code = hex === undefined ? Number(groups[4]) : Number.parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export function scanLines(source: string, firstLine = 1): Found[] {
  return source.split("\n").flatMap((text, index) => foundInMessage(withoutEscapes(text), firstLine + index));
}

export async function scanText(source: string): Promise<Found[]> {
  if (!/&[a-zA-Z]\w{1,30};/.test(source)) return scanLines(source);
  const { decodeHTMLStrict } = await import("entities/decode");
  return scanLines(source.replace(/&[a-zA-Z]\w{1,30};/g, (entity) => decodeHTMLStrict(entity).replace("\n", " ")));
}
