/** Text that comes out wrong when its characters are drawn one by one, from left to right. */
const NEEDS_SHAPING: readonly (readonly [script: string, pattern: RegExp])[] = [
  ["Hebrew", /[\u05D0-\u05EA]\p{M}*[\u05D0-\u05EA]/u],
  // Arabic's presentation forms are left out: text in them has been shaped already.
  ["Arabic", /(?=\p{L})[\u0620-\u06FF]\p{M}*(?=\p{L})[\u0620-\u06FF]/u],
  ["right-to-left", /(?=\p{L})[\u0700-\u07FF]\p{M}*(?=\p{L})[\u0700-\u07FF]/u],
  ["Indic", /(?=\p{M})[\u0900-\u0DFF]/u],
  ["Thai or Lao", /(?=\p{M})[\u0E00-\u0EFF][\p{M}\u0E33\u0EB3]/u],
  ["Tibetan, Burmese or Khmer", /(?=\p{M})[\u0F00-\u109F\u1780-\u17FF]/u],
];

/** The kind of text in `text` that needs a shaper, if there is any. */
export function scriptToShapeIn(text: string): string | undefined {
  return /[\u05D0-\u17FF]/.test(text) ? NEEDS_SHAPING.find(([, pattern]) => pattern.test(text))?.[0] : undefined;
}
