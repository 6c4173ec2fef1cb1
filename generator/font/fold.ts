import { codesOf, type Span } from "../unicode/characters.js";
import { Bitmap } from "./bitmap.js";
import { draws } from "./coverage.js";
import type { Font, Glyph } from "./font.js";

/** What Unicode does not decompose. Each entry is the characters, a colon, and their plain form. */
const PLAIN_FORMS = new Map(
  `ł:l Ł:L đð:d ĐÐ:D ø:o Ø:O ħ:h Ħ:H ı:i ĸ:k ŧ:t Ŧ:T ŋŉ:n Ŋ:N ŀ:l Ŀ:L ß:ss ẞ:SS æ:ae Æ:AE œ:oe Œ:OE þ:th Þ:Th µ:u
   ‘’‚‛′´ʼ:' “”„‟″«»:" ‐‑‒–—―−:- ‹:< ›:> ×:x ÷⁄:/ •:* ·:. ¡:! ¿:? ©:(C) ®:(R) €:EUR`
    .split(/\s+/)
    .flatMap((entry) => {
      const [characters = "", plain = ""] = entry.split(":");
      return codesOf(characters).map((code): [number, string] => [code, plain]);
    }),
);

const MICRO_SIGN = 0xb5;
const GREEK_MU = 0x3bc;

/** What text from the outside world most often holds: Latin letters with accents, typographic marks and units. */
export const COMMONLY_FOLDED: readonly Span[] = [
  [0xa0, 0x17f],
  [0x218, 0x21b],
  [0x2bc, 0x2bc],
  [GREEK_MU, GREEK_MU],
  [0x2000, 0x200a],
  [0x2010, 0x2026],
  [0x202f, 0x202f],
  [0x2032, 0x2033],
  [0x2039, 0x203a],
  [0x2044, 0x2044],
  [0x205f, 0x205f],
  [0x2070, 0x208e],
  [0x20ac, 0x20ac],
  [0x2103, 0x2103],
  [0x2109, 0x2109],
  [0x2113, 0x2113],
  [0x2116, 0x2116],
  [0x2122, 0x2122],
  [0x2212, 0x2212],
  [0x3000, 0x3000],
  [0xfb00, 0xfb04],
];

/** Has no plain form, and is taken into a folding font for the sake of ℃ and ℉. */
export const DEGREE_SIGN = 0xb0;

/** The plain characters that can stand for `code`, if there are any. */
export function plainFormOf(code: number): number[] | undefined {
  if (code === GREEK_MU) return [MICRO_SIGN];
  const character = String.fromCodePoint(code);
  const parts = PLAIN_FORMS.get(code) ?? character.normalize("NFKD").replace(/\p{M}/gu, "");
  // A lone accent decomposes to a space, which cannot replace it.
  if (parts === "" || parts === character || (parts === " " && !/\s/.test(character))) return undefined;
  return codesOf(parts).flatMap((part) => codesOf(PLAIN_FORMS.get(part) ?? String.fromCodePoint(part)));
}

/** Nothing if that is wider than a glyph can be. */
export function sideBySide(glyphs: readonly Glyph[]): Glyph | undefined {
  let advance = 0;
  const { x, y, bitmap } = Bitmap.stack(
    glyphs.map((glyph) => {
      advance += glyph.advance;
      return { bitmap: glyph.bitmap, x: glyph.left + advance - glyph.advance, y: -glyph.top };
    }),
  );
  return Math.max(advance, bitmap.width) <= 255 ? { advance, left: x, top: -y, bitmap } : undefined;
}

/** Gives each of `codes` that the font lacks the look of its plain form, where the font has that. */
export function foldInto(font: Font, codes: readonly number[]): Font {
  const glyphs = new Map(font.glyphs);
  // In order, since μ takes whatever look µ has been given.
  for (const code of Uint32Array.from(codes).sort()) {
    const parts = draws(font, code) ? undefined : plainFormOf(code)?.map((part) => glyphs.get(part));
    if (!parts?.every((part) => part !== undefined)) continue;
    const folded = sideBySide(parts);
    if (folded) glyphs.set(code, folded);
  }
  return { ...font, glyphs };
}
