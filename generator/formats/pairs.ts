import { checkCount, checkMetric } from "../base/limits.js";
import { type Kerning, type KerningPair, kerningFrom } from "../font/font.js";
import { LAST_CODE_POINT } from "../unicode/characters.js";

const isCode = (code: number): boolean => code >= 0 && code <= LAST_CODE_POINT;

/** The pairs that a file states. One with a code that no text can hold, such as BMFont's -1, can never apply. */
export function statedKerning(pairs: readonly KerningPair[]): Kerning {
  checkCount("kerningPairs", pairs.length);
  for (const [, , adjustment] of pairs) checkMetric("the kerning of a pair", adjustment);
  return kerningFrom(pairs.filter(([left, right]) => isCode(left) && isCode(right)));
}
