import { GlyphcError } from "../../font/error.js";
import { checkPictureSize } from "../../font/limits.js";
import { ByteReader, damaged, isBmp, isPng, joinBytes } from "../binary.js";
import { inflate } from "../gzip.js";

/** Red, green, blue and alpha, a byte each, row by row. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

const PNG_SIGNATURE_BYTES = 8;

/** The file with only the chunks that make pixels, once sizes are known to be sane; the decoder trusts them all. */
async function checkedPng(bytes: Uint8Array): Promise<Uint8Array> {
  const reader = new ByteReader(bytes, false).seek(16);
  checkPictureSize(reader.u32(), reader.u32());
  const kept = [bytes.subarray(0, PNG_SIGNATURE_BYTES)];
  const compressed: Uint8Array[] = [];
  reader.seek(PNG_SIGNATURE_BYTES);
  for (let type = ""; type !== "IEND"; ) {
    const [start, length] = [reader.at, reader.u32()];
    type = String.fromCharCode(...reader.take(4));
    const content = reader.take(length + 4).subarray(0, length);
    if (type === "IDAT") compressed.push(content);
    if ((type === "IHDR" && kept.length === 1) || ["PLTE", "tRNS", "IDAT", "IEND"].includes(type))
      kept.push(bytes.subarray(start, reader.at));
  }
  await inflate(joinBytes(compressed), "deflate");
  return joinBytes(kept);
}

async function decodePng(bytes: Uint8Array): Promise<Picture> {
  const { decode } = await import("fast-png");
  const { width, height, data, depth, channels, palette, transparency } = decode(await checkedPng(bytes), {
    checkCrc: true,
  });
  const rowBits = Math.ceil((width * channels * depth) / 8) * 8;
  const sampleAt = (x: number, y: number, channel: number): number => {
    if (depth >= 8) return data[(y * width + x) * channels + channel] as number;
    const bit = y * rowBits + x * depth;
    return ((data[bit >> 3] as number) >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
  };
  const scale = 255 / (2 ** depth - 1);
  const rgba = new Uint8Array(width * height * 4);
  const colours = channels > 2 ? 3 : 1;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const entry = colours === 1 ? palette?.[sampleAt(x, y, 0)] : undefined;
      let isKey = !palette && transparency !== undefined;
      for (let channel = 0; channel < 3; channel++) {
        const sample = sampleAt(x, y, channel % colours);
        rgba[at + channel] = entry?.[channel] ?? Math.round(sample * scale);
        isKey &&= sample === transparency?.[channel % colours];
      }
      rgba[at + 3] =
        channels % 2 === 0 ? Math.round(sampleAt(x, y, channels - 1) * scale) : isKey ? 0 : (entry?.[3] ?? 255);
    }
  }
  return { width, height, data: rgba };
}

async function decodeBmp(bytes: Uint8Array): Promise<Picture> {
  const header = new ByteReader(bytes, true).seek(18);
  checkPictureSize(Math.abs(header.i32()), Math.abs(header.i32()));
  const { decode } = await import("bmp-ts");
  const { width, height, data } = decode(Buffer.from(bytes), { toRGBA: true });
  // Most BMPs have no alpha, and leave those bytes at zero.
  const hasAlpha = data.some((value, at) => at % 4 === 3 && value > 0);
  return { width, height, data: Uint8Array.from(data, (value, at) => (at % 4 === 3 && !hasAlpha ? 255 : value)) };
}

export async function decodePicture(bytes: Uint8Array): Promise<Picture> {
  if (!isPng(bytes) && !isBmp(bytes))
    throw new GlyphcError("this is not a picture that glyphc reads; save it as PNG or BMP");
  try {
    return await (isPng(bytes) ? decodePng(bytes) : decodeBmp(bytes));
  } catch (error) {
    throw error instanceof GlyphcError ? error : damaged(`the picture does not decode (${(error as Error).message})`);
  }
}
