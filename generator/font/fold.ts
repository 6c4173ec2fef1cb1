import { Bitmap } from "./bitmap.js";
import { codesOf, type Span } from "./characters.js";
import { draws } from "./coverage.js";
import type { Font, Glyph } from "./font.js";

/** What Unicode does not decompose. Each entry is the characters, a colon, and their plain form. */
const PLAIN_FORMS = new Map(
  `ł:l Ł:L đð:d ĐÐ:D ø:o Ø:O ħ:h Ħ:H ı:i ĸ:k ŧ:t Ŧ:T ŋŉ:n Ŋ:N ŀ:l Ŀ:L ß:ss ẞ:SS æ:ae Æ:AE œ:oe Œ:OE þ:th Þ:Th µ:u
   ‘’‚‛′´:' “”„‟″«»:" ‐‑‒–—―−:- ‹:< ›:> ×:x ÷⁄:/ •:* ·:. ¡:! ¿:? ©:(C) ®:(R) €:EUR`
    .split(/\s+/)
    .flatMap((entry) => {
      const [characters = "", plain = ""] = entry.split(":");
      return codesOf(characters).map((code): [number, string] => [code, plain]);
    }),
);

/** What text from the outside world most often holds: Latin letters with accents, and typographic marks. */
export const COMMONLY_FOLDED: readonly Span[] = [
  [0xa0, 0x17f],
  [0x218, 0x21b],
  [0x2010, 0x2026],
  [0x2039, 0x203a],
  [0x20ac, 0x20ac],
  [0x2212, 0x2212],
];

/** The plain characters that can stand for `code`, if there are any. */
export function plainFormOf(code: number): number[] | undefined {
  const character = String.fromCodePoint(code);
  const parts = PLAIN_FORMS.get(code) ?? character.normalize("NFKD").replace(/\p{M}/gu, "");
  // A lone accent decomposes to a space, which is no stand-in for it.
  if (parts === "" || parts === character || (parts === " " && !/\s/.test(character))) return undefined;
  return codesOf(parts).flatMap((part) => codesOf(PLAIN_FORMS.get(part) ?? String.fromCodePoint(part)));
}

function sideBySide(glyphs: readonly Glyph[]): Glyph {
  let advance = 0;
  const { x, y, bitmap } = Bitmap.stack(
    glyphs.map((glyph) => {
      advance += glyph.advance;
      return { bitmap: glyph.bitmap, x: glyph.left + advance - glyph.advance, y: -glyph.top };
    }),
  );
  return { advance, left: x, top: -y, bitmap };
}

/** Gives each of `codes` that the font lacks the look of its plain form, where the font has that. */
export function foldInto(font: Font, codes: Iterable<number>): Font {
  const glyphs = new Map(font.glyphs);
  for (const code of codes) {
    const parts = draws(font, code) ? undefined : plainFormOf(code)?.map((part) => font.glyphs.get(part));
    if (!parts?.every((part) => part !== undefined)) continue;
    const folded = sideBySide(parts);
    if (Math.max(folded.advance, folded.bitmap.width) <= 255) glyphs.set(code, folded);
  }
  return { ...font, glyphs };
}
