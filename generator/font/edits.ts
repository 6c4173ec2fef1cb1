// Pure edits of a font. Each returns a new one.

import { GlyphBudget } from "../base/limits.js";
import type { Span } from "../unicode/characters.js";
import { type Bitmap, DARK, LIT, TRANSPARENT } from "./bitmap.js";
import {
  type Font,
  type Glyph,
  isBlank,
  type KerningPair,
  kerningFrom,
  kerningPairs,
  mapGlyphs,
  trimGlyph,
} from "./font.js";

export type Shade = "lit" | "dark";

/** The placeholder is edited too, so that it keeps looking like the rest. */
function mapAll(font: Font, change: (glyph: Glyph) => Glyph): Font {
  return { ...mapGlyphs(font, change), placeholder: font.placeholder && change(font.placeholder) };
}

function mapPairs(font: Font, change: (pair: KerningPair) => KerningPair | undefined): Font {
  return {
    ...font,
    kerning: kerningFrom(
      kerningPairs(font)
        .map(change)
        .filter((pair) => pair !== undefined),
    ),
  };
}

/** Combining marks move no pen, and never should. */
const widened = (glyph: Glyph, more: number): Glyph =>
  glyph.advance > 0 ? { ...glyph, advance: Math.max(glyph.advance + more, 1) } : { ...glyph, left: glyph.left - more };

/** `draw` grows the bitmap by `left` columns on the left and `up` rows at the top. */
function redrawn(glyph: Glyph, left: number, up: number, draw: (bitmap: Bitmap) => Bitmap): Glyph {
  return isBlank(glyph)
    ? glyph
    : { ...glyph, bitmap: draw(glyph.bitmap), left: glyph.left - left, top: glyph.top + up };
}

/** Gives each glyph the code that `target` says; what was there gives way. */
export function moveGlyphs(font: Font, target: (code: number) => number): Font {
  const entries = [...font.glyphs].map(([code, glyph]) => ({
    to: target(code),
    isMoved: target(code) !== code,
    glyph,
  }));
  const glyphs = new Map(
    entries.sort((a, b) => Number(a.isMoved) - Number(b.isMoved)).map(({ to, glyph }) => [to, glyph]),
  );
  return mapPairs({ ...font, glyphs }, ([left, right, by]) => [target(left), target(right), by]);
}

/** Moves each span of codes so that it starts at another. */
export function remap(font: Font, moves: readonly (readonly [from: Span, to: number])[]): Font {
  return moveGlyphs(font, (code) => {
    const move = moves.find(([[first, last]]) => code >= first && code <= last);
    return move ? code - move[0][0] + move[1] : code;
  });
}

/** A picture as large as the old bitmap takes its place exactly. Any other stands where the old ink stood. */
export function patchedGlyph(old: Glyph | undefined, bitmap: Bitmap): Glyph {
  if (!old) return { advance: bitmap.width + 1, left: 0, top: bitmap.height, bitmap };
  if (old.bitmap.width === bitmap.width && old.bitmap.height === bitmap.height) return { ...old, bitmap };
  const ink = trimGlyph(old);
  return { ...ink, top: ink.top - ink.bitmap.height + bitmap.height, bitmap };
}

export function embolden(font: Font): Font {
  return mapAll(font, (glyph) =>
    widened(
      redrawn(glyph, 0, 0, (bitmap) => bitmap.shadow(1, 0, LIT)),
      1,
    ),
  );
}

export function enlarge(font: Font, across: number, down: number): Font {
  const budget = new GlyphBudget();
  const grown = mapAll(font, (glyph) => {
    budget.take(glyph.bitmap.width * across, glyph.bitmap.height * down);
    return {
      ...glyph,
      advance: glyph.advance * across,
      left: glyph.left * across,
      top: glyph.top * down,
      bitmap: glyph.bitmap.enlarge(across, down),
    };
  });
  const metrics = { ascent: font.ascent * down, descent: font.descent * down, lineHeight: font.lineHeight * down };
  return mapPairs({ ...grown, ...metrics }, ([left, right, by]) => [left, right, by * across]);
}

export function addSpacing(font: Font, pixels: number): Font {
  return mapAll(font, (glyph) => widened(glyph, pixels));
}

const centred = (glyph: Glyph, advance: number): Glyph =>
  glyph.advance > 0 ? { ...glyph, advance, left: glyph.left + ((advance - glyph.advance) >> 1) } : glyph;
const widest = (glyphs: Iterable<Glyph>): number =>
  [...glyphs].reduce((most, { advance }) => Math.max(most, advance), 0);

export function makeMonospace(font: Font, advance = widest(font.glyphs.values())): Font {
  return { ...mapAll(font, (glyph) => centred(glyph, advance)), kerning: new Map() };
}

/** So that a reading does not shift when a 1 comes. Kerning would shift it too. */
export function equaliseDigits(font: Font): Font {
  const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
  const advance = widest([...font.glyphs].flatMap(([code, glyph]) => (isDigit(code) ? [glyph] : [])));
  const equal = mapGlyphs(font, (glyph, code) => (isDigit(code) ? centred(glyph, advance) : glyph));
  return mapPairs(equal, (pair) => (isDigit(pair[0]) || isDigit(pair[1]) ? undefined : pair));
}

/** A dark shadow may lie under the next letter; a lit one needs room. */
export function addShadow(font: Font, shade: Shade, x: number, y: number): Font {
  const cast = (glyph: Glyph): Glyph =>
    redrawn(glyph, Math.max(-x, 0), Math.max(-y, 0), (bitmap) => bitmap.shadow(x, y, shade === "lit" ? LIT : DARK));
  return mapAll(font, (glyph) => widened(cast(glyph), shade === "lit" ? Math.abs(x) : 0));
}

/** A dark ring around lit letters, or a lit ring around dark ones, which takes a pixel more on every side. */
export function addGlow(font: Font, shade: Shade, corners: boolean): Font {
  if (shade === "dark") return mapAll(font, (glyph) => redrawn(glyph, 1, 1, (bitmap) => bitmap.glow({ corners })));
  const hollow = (bitmap: Bitmap): Bitmap =>
    bitmap.glow({ corners }).replace(DARK, LIT).overlay(bitmap.replace(DARK, TRANSPARENT).replace(LIT, DARK), 1, 1);
  const outlined = mapAll(font, (glyph) => widened(redrawn(glyph, 0, 1, hollow), 2));
  return { ...outlined, ascent: font.ascent + 1, descent: font.descent + 1, lineHeight: font.lineHeight + 2 };
}
