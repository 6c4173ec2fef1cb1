import { describeCode } from "../font/characters.js";
import { GlyphcError } from "../font/error.js";
import { type Font, kerningPairs } from "../font/font.js";
import { type Block, numberBytes } from "./layout.js";
import type { Slots } from "./slots.js";

/** The pairs by slot, sorted for a binary search. A font without pairs gets no bytes. */
export function encodeKerning(font: Font, slots: Slots): Block[] {
  if (font.kerning.size === 0) return [];
  const slotOf = new Map(slots.codes.map((code, slot) => [code, slot]));
  const pairs = kerningPairs(font).flatMap(([left, right, adjustment]) => {
    if (adjustment < -128 || adjustment > 127) {
      const pair = `${describeCode(left)} and ${describeCode(right)}`;
      throw new GlyphcError(`the kerning of ${pair} is ${adjustment}; make it -128 to 127, which firmware holds`);
    }
    const [first, second] = [slotOf.get(left), slotOf.get(right)];
    return first === undefined || second === undefined ? [] : [{ first, second, adjustment }];
  });
  if (pairs.length === 0) return [];
  if (pairs.length > 0xffff) {
    throw new GlyphcError(`there are ${pairs.length} kerning pairs, and firmware holds 65535; take fewer characters`);
  }
  pairs.sort((a, b) => a.first - b.first || a.second - b.second);
  const slotBytes = pairs.some(({ first, second }) => first > 0xff || second > 0xff) ? 2 : 1;
  const entries = pairs.flatMap(({ first, second, adjustment }) => [
    ...numberBytes([first, second], slotBytes),
    adjustment,
  ]);
  const bytes = Uint8Array.from([...numberBytes([pairs.length], 2), slotBytes, ...entries]);
  return [{ label: `${pairs.length} kerning pairs`, bytes }];
}
