import type { Font } from "../font/font.js";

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

/** Unicode's stream-safe text has at most 30 marks in a row, and sorting more takes quadratic time. */
const CLUSTER = /[^\p{DI}\p{Cc}](?:(?!\p{DI})[\p{M}\u1161-\u11FF]){0,30}/gu;

/** Each visible character with the marks or Hangul letters that follow it. */
export function clustersOf(text: string): string[] {
  return text.match(CLUSTER) ?? [];
}
