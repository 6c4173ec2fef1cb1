import { GlyphcError } from "../../base/error.js";
import { checkPictureSides, checkUnpackedSize } from "../../base/limits.js";
import { ByteReader, damaged, isBmp, isPng, joinBytes, startsWith } from "../binary.js";
import { inflate } from "../gzip.js";

/** Red, green, blue and alpha, a byte each, row by row. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

const PNG_SIGNATURE_BYTES = 8;

/** Encoders write chunks of 8 KB or more. */
const MOST_CHUNKS = 1 << 16;
/** By colour type. */
const PNG_CHANNELS = [1, undefined, 3, 1, 2, undefined, 4];
/** Interlacing adds a filter byte and some padding to each row of each pass; and some encoders write a little extra. */
const spareBytes = (height: number): number => 4 * height + 4096;

/** From the header alone, and within the limits. */
export function pictureSize(bytes: Uint8Array): { width: number; height: number } {
  if (!isPng(bytes) && !isBmp(bytes))
    throw new GlyphcError("this is not a picture that glyphc reads; save it as PNG or BMP");
  if (isPng(bytes) && !startsWith(bytes.subarray(12), "IHDR")) throw damaged("the PNG does not start with its header");
  const header = new ByteReader(bytes, isBmp(bytes)).seek(isBmp(bytes) ? 18 : 16);
  // A BMP that is stored from the top down has a negative height.
  const [width, height] = [header.u32(), isBmp(bytes) ? Math.abs(header.i32()) : header.u32()];
  checkPictureSides(width, height);
  if (width * height === 0) throw damaged(`the picture claims to be ${width}x${height}`);
  return { width, height };
}

/** The file with only the chunks that make pixels, once sizes are known to be sane; the decoder trusts them all. */
async function checkedPng(bytes: Uint8Array): Promise<Uint8Array> {
  const { width, height } = pictureSize(bytes);
  const reader = new ByteReader(bytes, false).seek(24);
  const [depth, channels] = [reader.u8(), PNG_CHANNELS[reader.u8()]];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw damaged("the PNG header names no known kind of pixel");
  const pixelBytes = height * Math.ceil((width * channels * depth) / 8);
  checkUnpackedSize(pixelBytes);
  const kept = [bytes.subarray(0, PNG_SIGNATURE_BYTES)];
  const compressed: Uint8Array[] = [];
  reader.seek(PNG_SIGNATURE_BYTES);
  for (let type = "", count = 0; type !== "IEND"; count++) {
    if (count > MOST_CHUNKS) throw damaged(`the PNG has more than ${MOST_CHUNKS} chunks`);
    const [start, length] = [reader.at, reader.u32()];
    type = String.fromCharCode(...reader.take(4));
    const content = reader.take(length + 4).subarray(0, length);
    if (type === "IDAT") compressed.push(content);
    if ((type === "PLTE" || type === "tRNS") && length > 3 * 256)
      throw damaged("the PNG has too many colours in its palette");
    if (count === 0 || ["PLTE", "tRNS", "IDAT", "IEND"].includes(type)) kept.push(bytes.subarray(start, reader.at));
  }
  const { length } = await inflate(joinBytes(compressed), "deflate", pixelBytes + spareBytes(height));
  if (length < pixelBytes + height) throw damaged(`the PNG has too few pixels for ${width}x${height}`);
  return joinBytes(kept);
}

async function decodePng(bytes: Uint8Array): Promise<Picture> {
  const { decode } = await import("fast-png");
  const { width, height, data, depth, channels, palette, transparency } = decode(await checkedPng(bytes), {
    checkCrc: true,
  });
  if (depth === 8 && channels === 4) return { width, height, data: data as Uint8Array };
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
  const colours = new ByteReader(bytes, true).seek(46).u32();
  if (colours > 1 << 16) throw damaged(`the BMP claims ${colours} colours in its palette`);
  const { decode } = await import("bmp-ts");
  const { width, height, data } = decode(Buffer.from(bytes), { toRGBA: true });
  // Most BMPs have no alpha, and leave those bytes at zero.
  let hasAlpha = false;
  for (let at = 3; at < data.length && !hasAlpha; at += 4) hasAlpha = data[at] !== 0;
  for (let at = 3; at < data.length && !hasAlpha; at += 4) data[at] = 255;
  return { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

export async function decodePicture(bytes: Uint8Array): Promise<Picture> {
  pictureSize(bytes);
  try {
    return await (isPng(bytes) ? decodePng(bytes) : decodeBmp(bytes));
  } catch (error) {
    throw error instanceof GlyphcError ? error : damaged(`the picture does not decode (${(error as Error).message})`);
  }
}
