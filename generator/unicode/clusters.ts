/** Unicode's stream-safe text has at most 30 marks in a row, and sorting more takes quadratic time. */
const CLUSTER = /[^\p{DI}\p{Cc}](?:(?!\p{DI})[\p{M}\u1161-\u11FF]){0,30}/gu;

/** Each visible character with the marks or Hangul letters that follow it. */
export function clustersOf(text: string): string[] {
  return text.match(CLUSTER) ?? [];
}
