import type { Font } from "../font/font.js";
import { NEWLINE, placeEach, SPACE, type Spacing, TAB } from "./line.js";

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
}

/**
 * What to do at a character that does not fit: carry on; go back to the last break or else split the word; go back
 * to the last break or else leave the line empty; or stop right there.
 */
export type WhenFull = "run on" | "wrap" | "wrap whole word" | "stop";

const UNSPACED = /[\u2e80-\ua4cf\uf900-\ufaff\uff01-\uffef\u{20000}-\u{3ffff}]/u;
const OPENING = "(（〈《「『【";
const CLOSING = "!),.:;?！），．：；？、。ー〉》」』】";

const isSpace = (code: number | undefined): boolean => code === SPACE || code === TAB;

function mayBreakBetween(before: number, after: number): boolean {
  if (isSpace(before)) return true;
  const [left, right] = [before, after].map((code) => String.fromCodePoint(Math.min(code, 0x10ffff))) as [
    string,
    string,
  ];
  return (UNSPACED.test(left) || UNSPACED.test(right)) && !OPENING.includes(left) && !CLOSING.includes(right);
}

function* restOfLine(codes: readonly number[], start: number): Generator<number> {
  for (let index = start; index < codes.length && codes[index] !== NEWLINE; index++) yield codes[index] as number;
}

export function findCut(
  font: Font,
  codes: readonly number[],
  start: number,
  room: number,
  whenFull: WhenFull,
  spacing: Spacing,
): Cut {
  let shown = { end: start, width: 0 };
  const cutBefore = (next: number): Cut => ({ ...shown, pen: shown.width, next, more: true });
  let lastBreak = whenFull === "wrap whole word" ? cutBefore(start) : undefined;
  let index = start;
  let pen = 0;
  for (const { code, glyph, end } of placeEach(font, restOfLine(codes, start), 0, spacing)) {
    if (!isSpace(code)) {
      const takesRoom = glyph.advance > 0 && whenFull !== "run on";
      if (takesRoom && whenFull !== "stop" && index > start && mayBreakBetween(codes[index - 1] as number, code)) {
        lastBreak = cutBefore(index);
      }
      if (takesRoom && end > room && (lastBreak || whenFull === "stop" || shown.end > start))
        return lastBreak ?? cutBefore(index);
      shown = { end: index + 1, width: end };
    }
    pen = end;
    index++;
  }
  const more = index < codes.length;
  return { ...shown, pen, next: more ? index + 1 : index, more };
}
