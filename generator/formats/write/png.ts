import type { Bitmap } from "../../font/bitmap.js";

/** Lit is white, dark is black, and transparent is transparent. */
export async function encodePng(bitmap: Bitmap): Promise<Uint8Array> {
  const { encode } = await import("fast-png");
  return encode({ width: bitmap.width, height: bitmap.height, data: bitmap.toBytes("RGBA") });
}
