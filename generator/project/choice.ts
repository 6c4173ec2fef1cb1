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
import type { Font } from "../font/font.js";
import type { FontOptions } from "./options.js";
import { asList } from "./values.js";

/** The characters that the user asked for. */
export class Choice {
  private readonly spans: Span[];
  /** Without `all`, which asks for whatever there is. */
  private readonly named: Span[];
  private readonly isMade: boolean;

  constructor({ range, chars }: FontOptions) {
    const spans = [
      ...asList(range).flatMap((item) => parseRange(String(item))),
      ...spansOf(asList(chars).flatMap(codesOf)),
    ];
    this.isMade = range !== undefined || chars !== undefined;
    this.spans = this.isMade ? mergeSpans(spans) : [PRINTABLE_ASCII];
    this.named = mergeSpans(spans.filter(([first, last]) => first > 0 || last < LAST_CODE_POINT));
  }

  includes(code: number): boolean {
    return isDrawable(code) && spansInclude(this.spans, code);
  }

  /** With no choice made, a font that has no printable ASCII is taken whole. */
  takesAllOf(font: Font): boolean {
    return !this.isMade && ![...font.glyphs.keys()].some((code) => code > 0x20 && this.includes(code));
  }

  /** Control codes are never missed: a newline in a list of characters is not a request for a glyph. */
  missingFrom(font: Font): number[] {
    const missing: number[] = [];
    for (const [first, last] of this.named) {
      for (let code = first; code <= last; code++) {
        if (!font.glyphs.has(code) && isDrawable(code) && !isControl(code)) missing.push(code);
      }
    }
    return missing;
  }
}
