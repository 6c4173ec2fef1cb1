import { codesWithin, spansOf } from "../unicode/characters.js";
import { isIgnorable } from "../unicode/invisible.js";
import { numberBytes } from "./layout.js";

/** Numbers a font's characters: first the direct ASCII range, then the placeholder, then the searched codes. */
export interface Slots {
  readonly first: number;
  readonly count: number;
  /** The code in each slot; undefined for the placeholder and for gaps. */
  readonly codes: readonly (number | undefined)[];
  /** The codes of the slots after the placeholder, gaps included. */
  readonly searched: readonly number[];
}

type Range = [first: number, count: number];

/** A search of so few keys takes constant time too. */
const FEW_KEYS = 4;

/** The stretch where characters outnumber gaps the most. */
function densestRange(ascii: readonly number[]): Range {
  let best = { gain: 0, first: 0x20, count: 0 };
  ascii.forEach((first, start) => {
    ascii.slice(start).forEach((last, index) => {
      const count = last - first + 1;
      const gain = 2 * (index + 1) - count;
      if (gain > best.gain || (gain === best.gain && count < best.count)) best = { gain, first, count };
    });
  });
  return [best.first, best.count];
}

/** The direct range takes in all of the font's ASCII, unless it would be mostly gaps, or `frugal` can leave out a few. */
function directRange(ascii: readonly number[], total: number, frugal: boolean): Range {
  const [lowest = 0x20, highest = lowest - 1] = [ascii[0], ascii.at(-1)];
  const whole: Range = [lowest, highest - lowest + 1];
  const isSparse = whole[1] > 2 * ascii.length;
  // The first key brings in the search, which takes more flash than any gaps.
  if (!isSparse && (!frugal || total === ascii.length)) return whole;
  const [first, count] = densestRange(ascii);
  const searched = total - ascii.filter((code) => code >= first && code < first + count).length;
  return isSparse || searched <= FEW_KEYS ? [first, count] : whole;
}

function longestGaplessRange(ascii: readonly number[]): Range {
  const [first, last] = spansOf(ascii).sort((a, b) => b[1] - b[0] - (a[1] - a[0]))[0] ?? [0x20, 0x1f];
  return [first, last - first + 1];
}

/** A gap in a run costs an entry in the jump table, and a new run costs as much as two of those. */
const WIDEST_FILLED_GAP = 2;

/** `codes` must be sorted. */
const numbersAsRuns = (codes: readonly number[]): number =>
  2 * codes.reduce((runs, code, index) => runs + Number(index === 0 || code !== (codes[index - 1] as number) + 1), 1);

/** The codes with their short gaps filled, if that takes fewer bytes. */
function withShortGaps(codes: readonly number[]): readonly number[] {
  const filled: number[] = [];
  for (const code of codes) {
    const previous = filled.at(-1) ?? -Infinity;
    if (code - previous > 1 && code - previous <= WIDEST_FILLED_GAP + 1 && previous >= 0x80) {
      const gap = codesWithin([[previous + 1, code - 1]]);
      // The runtime takes a character for invisible only if it finds no slot for it.
      if (!gap.some(isIgnorable)) filled.push(...gap);
    }
    filled.push(code);
  }
  const cost = numbersAsRuns(filled) + filled.length - codes.length;
  return cost < Math.min(numbersAsRuns(codes), codes.length) ? filled : codes;
}

/** Where slots may be left empty, to show the placeholder. */
export type Gaps = "nowhere" | "in the direct range" | "in runs too";

/** `codes` must be sorted. */
export function assignSlots(codes: readonly number[], frugal: boolean, gaps: Gaps): Slots {
  const ascii = codes.filter((code) => code >= 0x20 && code < 0x80);
  const [first, count] = gaps === "nowhere" ? longestGaplessRange(ascii) : directRange(ascii, codes.length, frugal);
  const direct = Array.from({ length: count }, (_, index) =>
    ascii.includes(first + index) ? first + index : undefined,
  );
  const others = codes.filter((code) => code < first || code >= first + count);
  const searched = gaps === "in runs too" ? withShortGaps(others) : others;
  let next = 0;
  const found = searched.map((code) => (others[next] === code ? others[next++] : undefined));
  return { first, count, codes: [...direct, undefined, ...found], searched };
}

export interface Keys {
  readonly asRuns: boolean;
  readonly count: number;
  readonly bytes: Uint8Array;
}

/** The searched codes as a sorted list or as runs, whichever is smaller. */
export function encodeKeys({ searched, count }: Slots, size: number): Keys {
  const runs = spansOf(searched);
  if (2 * (runs.length + 1) >= searched.length) {
    return { asRuns: false, count: searched.length, bytes: numberBytes(searched, size) };
  }
  let slot = count + 1;
  const entries = runs.flatMap(([first, last]) => {
    const entry = [first, slot];
    slot += last - first + 1;
    return entry;
  });
  return { asRuns: true, count: runs.length, bytes: numberBytes([...entries, 0, slot], size) };
}
