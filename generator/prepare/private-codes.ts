// Codes from the private use area for glyphs that only messages draw.
import { spansOf } from "../unicode/characters.js";

const [FIRST_PRIVATE, END_OF_PRIVATE, NEXT_PRIVATE] = [0xe000, 0xf900, 0xf0000];

/** Hands out codes in a row, from the longest stretch that no font uses. */
export class PrivateCodes {
  readonly first: number;
  readonly room: number;

  constructor(taken: Iterable<number>) {
    const used = spansOf([
      FIRST_PRIVATE - 1,
      END_OF_PRIVATE,
      ...[...taken].filter((code) => code >= FIRST_PRIVATE && code < END_OF_PRIVATE),
    ]);
    const gaps = used.slice(1).map(([start], index) => ({ first: (used[index]?.[1] as number) + 1, end: start }));
    const [{ first, end } = { first: 0, end: 0 }] = gaps.sort((a, b) => b.end - b.first - (a.end - a.first));
    [this.first, this.room] = [first, end - first];
  }

  /** Past the room, they go on in the next private area, which makes a font wide and slow. */
  at(index: number): number {
    return index < this.room ? this.first + index : NEXT_PRIVATE + index - this.room;
  }
}
