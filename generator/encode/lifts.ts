// A glyph whose last strip has rows to spare can start up to that many rows higher. Where the strips divide it changes
// its columns, and so what they cost in the coded layout.
import { chooseDictionary, codedBitsFor } from "./packing.js";
import { type Ink, liftedShape } from "./shape.js";

/** Each round chooses the lifts for the dictionary, and then the dictionary for the lifts. */
const ROUNDS = 3;
const ORIGIN = { left: 0, top: 0 };

/** Gives each ink the lift that codes it in the fewest bits. */
export function withCheapestLifts(inks: readonly Ink[]): Ink[] {
  const choices = inks.map((ink) =>
    Array.from({ length: (-ink.height & 7) + 1 }, (_, lift) => liftedShape(ink, ORIGIN, lift)),
  );
  let lifts = choices.map(({ length }) => length >> 1);
  for (let round = 0; round < ROUNDS; round++) {
    const bitsOf = codedBitsFor(chooseDictionary(choices.flatMap((shapes, at) => shapes[lifts[at] as number] ?? [])));
    lifts = choices.map((shapes) => {
      const bits = shapes.map(bitsOf);
      return bits.indexOf(Math.min(...bits));
    });
  }
  return inks.map((ink, at) => ({ ...ink, lift: lifts[at] as number }));
}
