import { join } from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { Bitmap } from "../../generator/font/bitmap.ts";
import { createFont, sortedGlyphs, trimGlyph } from "../../generator/font/font.ts";
import { parse } from "./fonts.ts";
import { PYTHON, ROOT } from "./needs.js";

/** The font at `path` as Debian's FreeType reads it. */
export async function freetype(path, choices = {}) {
  const { stdout } = await execa(PYTHON, [
    join(ROOT, "test/support/freetype-judge.py"),
    JSON.stringify({ path, ...choices }),
  ]);
  const { glyphs, ...metrics } = JSON.parse(stdout);
  const entries = glyphs.map(([code, advance, left, top, rows]) => [
    code,
    { advance, left, top, bitmap: Bitmap.fromRows(rows) },
  ]);
  return createFont({ ...metrics, glyphs: new Map(entries) });
}

/** What shows of each glyph, whatever blank margin it is stored with. */
export function looks(font) {
  return sortedGlyphs(font).map(([code, glyph]) => {
    const { advance, left, top, bitmap } = trimGlyph(glyph);
    return `${code}: advance ${advance} at ${left},${top} ${bitmap.toRows().join(" ")}`;
  });
}

export function expectSameGlyphs(actual, expected) {
  const [ours, theirs] = [looks(actual), looks(expected)];
  expect(theirs.length).toBeGreaterThan(0);
  const wrong = theirs.findIndex((look, index) => look !== ours[index]);
  expect(ours[wrong]).toBe(theirs[wrong]);
  expect(ours.length).toBe(theirs.length);
}

/** The rows of `text` as libcaca draws it in the font `bytes`. */
export async function libcaca(bytes, text) {
  return (await execa(PYTHON, [join(ROOT, "test/support/libcaca-judge.py"), text], { input: bytes })).stdout.split(
    "\n",
  );
}

export async function expectRefusedWhenCut(bytes, lengths, options) {
  for (const length of lengths)
    await expect(parse(bytes.subarray(0, length), options), `cut at ${length}`).rejects.toMatchObject({
      name: "GlyphcError",
    });
}
