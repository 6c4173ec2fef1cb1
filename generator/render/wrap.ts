import { isInvisibleIn } from "../font/coverage.js";
import type { Font } from "../font/font.js";
import { breakClassOf, classOfMissing, LineBreaker } from "../unicode/line-breaks.js";
import { placeEach, SPACE, TAB } from "./line.js";
import type { Characters } from "./utf8.js";

/** Where a line ends, as indexes into the text's characters. */
export interface Cut {
  /** After its last character that is not a space. */
  readonly end: number;
  readonly width: number;
  /** The width with trailing spaces, on a line that the text itself ends. */
  readonly pen: number;
  /** Where the next line starts, and whether there is one. */
  readonly next: number;
  readonly more: boolean;
  /** Whether it ends for lack of room. */
  readonly isFull: boolean;
  readonly hasHyphen: boolean;
}

export interface Setting extends Characters {
  readonly font: Font;
  readonly letterSpacing: number;
  /** What a hyphen adds to a line. */
  readonly hyphenWidth: number;
}

/**
 * What to do at a character that does not fit: go back to the last break or else split the word; go back to the last
 * break or else leave the line empty; or stop right there.
 */
export type WhenFull = "split word" | "keep word" | "stop";

export function findCut(setting: Setting, start: number, room: number, whenFull: WhenFull): Cut {
  const { font, codes, firstBytes, letterSpacing, hyphenWidth } = setting;
  const breaker = new LineBreaker();
  let shown = { end: start, width: 0 };
  let [next, pen] = [start, 0];
  const cutHere = (hasHyphen = false): Cut => ({
    ...shown,
    pen: shown.width,
    next,
    more: true,
    isFull: true,
    hasHyphen,
  });
  let lastBreak = whenFull === "keep word" ? cutHere() : undefined;

  for (const { code, glyph, taken, end } of placeEach(font, codes, 0, letterSpacing, start)) {
    if (code === SPACE || code === TAB) breaker.takeSpace();
    else if (isInvisibleIn(font, code)) breaker.takeInvisible(code);
    else {
      const entry = code < 0x80 || font.glyphs.has(code) ? breakClassOf(code) : classOfMissing(code);
      const found = breaker.take(entry, firstBytes[taken] ?? 0);
      if (glyph.advance > 0) {
        const fits = found === "yes" || (found === "with a hyphen" && shown.width + hyphenWidth <= room);
        if (fits && whenFull !== "stop") lastBreak = cutHere(found === "with a hyphen");
        if (end > room && (lastBreak || whenFull === "stop" || shown.end > start)) return lastBreak ?? cutHere();
      }
      shown = { end: taken, width: end };
    }
    [next, pen] = [taken, end];
  }
  const more = next < codes.length;
  return { ...shown, pen, next: more ? next + 1 : next, more, isFull: false, hasHyphen: false };
}
