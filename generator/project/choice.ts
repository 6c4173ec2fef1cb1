import {
  codesOf,
  isControl,
  isDrawable,
  LAST_CODE_POINT,
  mergeSpans,
  PRINTABLE_ASCII,
  parseRange,
  type Span,
  spansInclude,
  spansOf,
} from "../font/characters.js";
import type { Place } from "../font/error.js";
import type { Font } from "../font/font.js";
import type { FontOptions } from "./options.js";
import { asList } from "./values.js";

/** Where scanning first met each character; nowhere for one that is only just possible. */
export type Usage = Map<number, Place | undefined>;

const TAB = 0x09;
const SPACE = 0x20;

/** The characters that the user asked for. */
export class Choice {
  readonly usage: Usage;
  private readonly spans: Span[];
  /** What is worth a complaint: not `all`, which asks for whatever there is. */
  private readonly expected: Span[];
  private readonly isMade: boolean;

  constructor({ range, chars, scan }: FontOptions, usage: Usage = new Map()) {
    const spans = [
      ...asList(range).flatMap((item) => parseRange(String(item))),
      ...spansOf(asList(chars).flatMap(codesOf)),
    ];
    // A box draws a tab as four spaces.
    const used = [...usage.keys()].map((code) => (code === TAB ? SPACE : code));
    const surelyUsed = [...usage].flatMap(([code, place]) => (place ? [code] : []));
    this.usage = usage;
    this.isMade = range !== undefined || chars !== undefined || scan !== undefined;
    this.spans = this.isMade ? mergeSpans([...spans, ...spansOf(used)]) : [PRINTABLE_ASCII];
    this.expected = mergeSpans([
      ...spans.filter(([first, last]) => first > 0 || last < LAST_CODE_POINT),
      ...spansOf(surelyUsed),
    ]);
  }

  includes(code: number): boolean {
    return isDrawable(code) && spansInclude(this.spans, code);
  }

  /** With no choice made, a font that has no printable ASCII is taken whole. */
  takesAllOf(font: Font): boolean {
    return !this.isMade && ![...font.glyphs.keys()].some((code) => code > SPACE && this.includes(code));
  }

  /** Control codes are never missed: a newline in a list of characters is not a request for a glyph. */
  missingFrom(font: Font): number[] {
    const missing: number[] = [];
    for (const [first, last] of this.expected) {
      for (let code = first; code <= last; code++) {
        if (!font.glyphs.has(code) && isDrawable(code) && !isControl(code)) missing.push(code);
      }
    }
    return missing;
  }
}
