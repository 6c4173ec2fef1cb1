// A glyph whose last strip has rows to spare can start up to that many rows higher. Where the strips divide it changes
// its columns, and so what they cost in the coded layout.
import { chooseDictionary, codedBitsFor } from "./packing.js";
import { type Ink, liftedShape, type Shape } from "./shape.js";

/** Each round chooses the dictionary for the lifts, and then the lifts for the dictionary. */
const ROUNDS = { ofEachStart: 2, ofTheBest: 4 };
const ORIGIN = { left: 0, top: 0 };

interface Choice {
  readonly lifts: readonly number[];
  readonly bits: number;
}

/** `shapes` holds each glyph at each of its lifts. */
function improve(shapes: readonly Shape[][], lifts: readonly number[], rounds: number): Choice {
  const bitsOf = codedBitsFor(chooseDictionary(shapes.flatMap((own, at) => own[lifts[at] as number] ?? [])));
  let bits = 0;
  const better = shapes.map((own) => {
    const costs = own.map(bitsOf);
    const least = Math.min(...costs);
    bits += least;
    return costs.indexOf(least);
  });
  return rounds > 1 ? improve(shapes, better, rounds - 1) : { lifts: better, bits };
}

/** Gives each ink the lift that codes it in the fewest bits. */
export function withCheapestLifts(inks: readonly Ink[]): Ink[] {
  const spareRows = ({ height }: Ink): number => -height & 7;
  const shapes = inks.map((ink) =>
    Array.from({ length: spareRows(ink) + 1 }, (_, lift) => liftedShape(ink, ORIGIN, lift)),
  );
  // Rounds stop at the nearest optimum. Letters that are cut at the same rows share columns, so each such cut is a start.
  const starts = Array.from({ length: 8 }, (_, row) =>
    inks.map((ink) => Math.min(spareRows(ink), (ink.top + row) & 7)),
  );
  const best = starts
    .map((lifts) => improve(shapes, lifts, ROUNDS.ofEachStart))
    .reduce((least, choice) => (choice.bits < least.bits ? choice : least));
  const { lifts } = improve(shapes, best.lifts, ROUNDS.ofTheBest);
  return inks.map((ink, at) => ({ ...ink, lift: lifts[at] as number }));
}
