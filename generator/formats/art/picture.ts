// Pictures drawn with characters.
import { Bitmap, DARK, LIT, type Pixel, TRANSPARENT } from "../../font/bitmap.js";
import { GlyphcError } from "../../font/error.js";
import { checkPictureSize } from "../../font/limits.js";
import type { Lookup } from "../format.js";

export interface Row {
  readonly text: string;
  readonly line: number | undefined;
}

/** Without `lit`, every other character is lit; with it, any other is a mistake. */
function pixelFor(character: string, { transparent, dark, lit }: Lookup): Pixel | undefined {
  if (lit?.includes(character)) return LIT;
  if (dark?.includes(character)) return DARK;
  if ((transparent ?? ".").includes(character) || /\p{Zs}/u.test(character)) return TRANSPARENT;
  if (dark === undefined && character === "_") return DARK;
  return lit === undefined && character !== "\t" ? LIT : undefined;
}

/** Blank lines before and after do not count, nor do spaces at the end of a line. */
export function drawnPicture(all: readonly Row[], lookup: Lookup, leastWidth = 0): Bitmap {
  const isFilled = ({ text }: Row): boolean => text.trim() !== "";
  const rows = all.slice(Math.max(all.findIndex(isFilled), 0), all.findLastIndex(isFilled) + 1);
  checkPictureSize(
    rows.reduce((widest, { text }) => Math.max(widest, text.length), leastWidth),
    rows.length,
  );
  const cells = rows.map(({ text }) => [...text.trimEnd()]);
  const width = cells.reduce((widest, row) => Math.max(widest, row.length), leastWidth);
  const known = new Map<string, Pixel | undefined>();
  return Bitmap.generate(width, rows.length, (x, y) => {
    const character = cells[y]?.[x] ?? " ";
    const pixel = known.get(character) ?? pixelFor(character, lookup);
    if (pixel === undefined) {
      const mend =
        character === "\t"
          ? "a tab has no sure width; use spaces or dots"
          : `the lookup has no "${character}"; add it to transparent, lit or dark`;
      throw new GlyphcError(mend, { line: rows[y]?.line });
    }
    known.set(character, pixel);
    return pixel;
  });
}

/** For art inside glyphc.yaml. */
export function pictureFromArt(art: string, lookup: Lookup = {}): Bitmap {
  return drawnPicture(
    art.split("\n").map((text) => ({ text, line: undefined })),
    lookup,
  );
}
