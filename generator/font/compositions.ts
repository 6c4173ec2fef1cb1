import type { Font } from "./font.js";

const isLead = (code: number): boolean => code >= 0x1100 && code <= 0x1112;
const isVowel = (code: number): boolean => code >= 0x1161 && code <= 0x1175;
const isTrail = (code: number): boolean => code >= 0x11a8 && code <= 0x11c2;
export const isSyllable = (code: number): boolean => code >= 0xac00 && code <= 0xd7a3;

/** The one character that two make when they follow each other, if the font joins them. */
export function compose({ compositions }: Font, first: number, second: number | undefined): number | undefined {
  if (!compositions || second === undefined) return undefined;
  if ((isLead(first) && isVowel(second)) || (isSyllable(first) && isTrail(second))) {
    const joined = String.fromCodePoint(first, second).normalize("NFC");
    return joined.length === 1 ? joined.charCodeAt(0) : undefined;
  }
  return compositions.get(first)?.get(second);
}
