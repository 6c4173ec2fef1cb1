// The X server's Portable Compiled Format. It has no official description; FontForge's techref/pcf-format.html is one.

export const PCF_MAGIC = "\x01fcp";

export const TABLE = {
  properties: 1,
  accelerators: 2,
  metrics: 4,
  bitmaps: 8,
  inkMetrics: 16,
  encodings: 32,
  scalableWidths: 64,
  names: 128,
  bdfAccelerators: 256,
} as const;

export const FORMAT = {
  bigEndian: 4,
  highBitFirst: 8,
  /** In a metrics table. */
  compressed: 0x100,
  /** In an accelerator table. */
  withInkBounds: 0x100,
} as const;

export const NO_GLYPH = 0xffff;

/** How X stores rows of pixels. */
export interface RowOrder {
  readonly bigEndian: boolean;
  readonly highBitFirst: boolean;
  /** Bytes are swapped within groups of this many when bit and byte order differ. */
  readonly unit: number;
}

const REVERSED_BITS = Uint8Array.from({ length: 256 }, (_, byte) => {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
});

/** Converts between `order` and plain left-to-right bits; the same steps serve both ways. */
export function reorderRows(bytes: Uint8Array, { bigEndian, highBitFirst, unit }: RowOrder): Uint8Array {
  const swap = bigEndian === highBitFirst ? 0 : unit - 1;
  if (swap === 0 && highBitFirst) return bytes;
  return Uint8Array.from(bytes, (_, index) => {
    const byte = bytes[index ^ swap] ?? 0;
    return highBitFirst ? byte : (REVERSED_BITS[byte] as number);
  });
}

export function paddedRowBytes(width: number, pad: number): number {
  return Math.ceil(width / (8 * pad)) * pad;
}
