import { someOf } from "./error.js";

/** Edits needed to turn one word into the other; swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      const replaced = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      (rows[i] as number[])[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, swapped);
    }
  }
  return at(a.length, b.length);
}

/** "did you mean ...?" for a likely slip, and otherwise the whole list. */
export function suggest(typed: string, known: readonly string[]): string {
  const word = typed.toLowerCase().slice(0, 80);
  const [best] = known
    .map((name) => ({ name, edits: distance(word, name.toLowerCase().slice(0, 80)) }))
    .sort((a, b) => a.edits - b.edits);
  const close = best && best.edits <= Math.max(1, Math.ceil(word.length / 4));
  return close ? `did you mean ${best.name}?` : `choose from ${someOf(known, 50)}`;
}
