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

const isSlip = (word: string, edits: number): boolean => edits <= Math.max(1, Math.ceil(word.length / 4));

function byDistance(typed: string, known: readonly string[]): { name: string; edits: number }[] {
  const word = typed.toLowerCase().slice(0, 80);
  return known
    .filter((name) => isSlip(word, Math.abs(Math.min(name.length, 80) - word.length)))
    .map((name) => ({ name, edits: distance(word, name.toLowerCase().slice(0, 80)) }))
    .filter(({ edits }) => isSlip(word, edits))
    .sort((a, b) => a.edits - b.edits);
}

export const nearestName = (typed: string, known: readonly string[]): string | undefined =>
  byDistance(typed, known)[0]?.name;

/** "did you mean ...?" for a likely slip, and otherwise the whole list. */
export function suggest(typed: string, known: readonly string[]): string {
  const nearest = nearestName(typed, known);
  return nearest === undefined ? `choose from ${someOf(known, 50)}` : `did you mean ${nearest}?`;
}

/** For a list too long to show: a few likely slips, and names that share a word with it. */
export function nearNames(typed: string, known: readonly string[]): string[] {
  const words = typed.split("-").filter((word) => word.length > 2);
  const shared = (name: string): number => words.filter((word) => name.includes(word)).length;
  const related = known.filter(shared).sort((a, b) => shared(b) - shared(a) || a.length - b.length);
  return [
    ...new Set([
      ...byDistance(typed, known)
        .slice(0, 3)
        .map(({ name }) => name),
      ...related,
    ]),
  ].slice(0, 6);
}
