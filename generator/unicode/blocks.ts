import ranges from "unicode-range-json/unicode-ranges.json" with { type: "json" };
import { codeName, codesWithin } from "./characters.js";

export interface Coverage {
  readonly block: string;
  readonly range: string;
  readonly glyphs: number;
  /** The characters that Unicode has there. */
  readonly of: number;
}

export function blocksCovered(covers: Pick<ReadonlySet<number>, "has" | "size">): Coverage[] {
  const counted = new Set<number>();
  const covered = ranges.flatMap(({ category, range: [first = 0, last = 0] }): Coverage[] => {
    const codes = codesWithin([[first, last]]);
    const own = codes.filter((code) => covers.has(code));
    if (own.length === 0) return [];
    for (const code of own) counted.add(code);
    const assigned = codes.filter((code) => covers.has(code) || /[^\p{Cn}\p{Cc}]/u.test(String.fromCodePoint(code)));
    return [
      { block: category, range: `${codeName(first)}-${codeName(last)}`, glyphs: own.length, of: assigned.length },
    ];
  });
  const others = covers.size - counted.size;
  return others > 0 ? [...covered, { block: "Other", range: "", glyphs: others, of: others }] : covered;
}
