// The constants of docs/format.md. runtime-c/glyphc_format.h holds the same ones for C.

export const FORMAT_VERSION = 1;
export const HEADER_BYTES = 19;

export const FLAG = { fixedAdvance: 1, cells: 2, repeats: 4, coded: 8, runs: 16, blankFirst: 32, wide: 64 } as const;

export type Goal = "speed" | "size";

/** How a font's pixels are stored. */
export type Layout = "cells" | "plain" | "repeats" | "coded";

/** Glyph sides, advances, and offsets from the font's top left corner are one byte each. */
export const LARGEST_FIELD = 255;

/** A labelled piece of a font's bytes. */
export interface Block {
  readonly label: string;
  readonly bytes: Uint8Array;
}

/** Little-endian; negative numbers in two's complement. */
export function numberBytes(values: readonly number[], size: number): Uint8Array {
  const bytes = new Uint8Array(values.length * size);
  values.forEach((value, index) => {
    for (let byte = 0; byte < size; byte++) bytes[index * size + byte] = value >> (8 * byte);
  });
  return bytes;
}

export function sizeOf(blocks: readonly Block[]): number {
  return blocks.reduce((total, { bytes }) => total + bytes.length, 0);
}
