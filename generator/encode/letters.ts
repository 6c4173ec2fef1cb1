// The table by which glyphc_message_utf8 gives letters their own codes back.
import { FIRST_LONG_GAP, NEW_START } from "./format-numbers.js";
import { numberBytes } from "./layout.js";

/** To save flash, these characters go by codes in a row from `first` on, in the fonts and in the messages. */
export interface Letters {
  readonly first: number;
  readonly codes: readonly number[];
}

/** Empty if there are none. Most of the codes rise, so each is stored as its distance from the one before. */
export function encodeLetters({ first, codes }: Letters): Uint8Array {
  if (codes.length === 0) return new Uint8Array(0);
  const gaps = codes.flatMap((code, index) => {
    const gap = code - (codes[index - 1] ?? 0);
    if (gap < 0 || FIRST_LONG_GAP + (gap >> 8) >= NEW_START) return [NEW_START, ...numberBytes([code], 2)];
    return gap < FIRST_LONG_GAP ? [gap] : [FIRST_LONG_GAP + (gap >> 8), gap & 0xff];
  });
  return Uint8Array.from([...numberBytes([first, codes.length], 2), ...gaps]);
}
