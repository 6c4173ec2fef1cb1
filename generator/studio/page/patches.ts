// Glyphs that the user has redrawn, as the keys of glyphc.yaml that say so.
import { Bitmap } from "../../font/bitmap.js";
import { patchedGlyph } from "../../font/edits.js";
import { type Font, type Glyph, isBlank, trimGlyph } from "../../font/font.js";
import { codeName } from "../../unicode/characters.js";

export interface Patch {
  readonly before: Glyph;
  readonly after: Glyph;
}

/** The same glyph on a bitmap that covers its whole cell, so that there is room to draw. */
export function inCell(glyph: Glyph, { ascent, descent }: Font): Glyph {
  const { bitmap, advance } = glyph;
  const [left, top] = [Math.min(glyph.left, 0), Math.max(glyph.top, ascent)];
  const width = Math.max(glyph.left + bitmap.width, advance, 1) - left;
  const height = top + Math.max(bitmap.height - glyph.top, descent);
  return { advance, left, top, bitmap: bitmap.crop({ x: left - glyph.left, y: glyph.top - top, width, height }) };
}

/** With `arePlaced`, each says where it stands: `before` may be an earlier patch, and not what this one replaces. */
export function keysFor(patches: ReadonlyMap<number, Patch>, arePlaced: boolean): object {
  const glyphs: Record<string, string> = {};
  const metrics: Record<string, Pick<Glyph, "left" | "top">> = {};
  for (const [code, { before, after }] of patches) {
    const character = String.fromCodePoint(code);
    const key = /[a-z]/i.test(character) ? character : codeName(code);
    const ink = trimGlyph(after);
    const bitmap = isBlank(ink) ? Bitmap.fromRows(["."]) : ink.bitmap;
    glyphs[key] = `${bitmap}\n`;
    const { left, top } = patchedGlyph(before, bitmap);
    if (arePlaced || left !== ink.left || top !== ink.top) metrics[key] = { left: ink.left, top: ink.top };
  }
  return { ...(patches.size > 0 && { glyphs }), ...(Object.keys(metrics).length > 0 && { metrics }) };
}
