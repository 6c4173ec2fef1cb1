import bitmapper from "pngjs/lib/bitmapper.js";
import crc from "pngjs/lib/crc.js";
import filters from "pngjs/lib/filter-parse-sync.js";
import normalise from "pngjs/lib/format-normaliser.js";
import interlacing from "pngjs/lib/interlace.js";
import { checkUnpackedSize } from "../../base/limits.js";
import { ByteReader, damaged, joinBytes, startsWith } from "../binary.js";
import { inflate } from "../gzip.js";
import { checkedSize, type Picture, type Size } from "./picture.js";

const SIGNATURE_BYTES = 8;
/** Encoders write chunks of 8 KB or more. */
const MOST_CHUNKS = 1 << 16;
/** By colour type. */
const CHANNELS = [1, undefined, 3, 1, 2, undefined, 4];
/** Some encoders write a little extra. */
const SPARE_BYTES = 4096;

export function sizeOfPng(bytes: Uint8Array): Size {
  if (!startsWith(bytes.subarray(12), "IHDR")) throw damaged("the PNG does not start with its header");
  const header = new ByteReader(bytes, false).seek(16);
  return checkedSize(header.u32(), header.u32());
}

/** The chunks that make pixels, by their type. */
function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map(["PLTE", "tRNS", "IDAT"].map((type) => [type, [] as Uint8Array[]]));
  const reader = new ByteReader(bytes, false).seek(SIGNATURE_BYTES);
  for (let type = "", count = 0; type !== "IEND"; count++) {
    if (count > MOST_CHUNKS) throw damaged(`the PNG has more than ${MOST_CHUNKS} chunks`);
    const length = reader.u32();
    const typeAndContent = reader.take(4 + length);
    type = String.fromCharCode(...typeAndContent.subarray(0, 4));
    if (reader.i32() !== crc.crc32(typeAndContent) && (chunks.has(type) || count === 0))
      throw damaged(`the PNG's ${type} chunk has a wrong checksum`);
    if ((type === "PLTE" || type === "tRNS") && length > 3 * 256)
      throw damaged("the PNG has too many colours in its palette");
    chunks.get(type)?.push(typeAndContent.subarray(4));
  }
  return chunks;
}

function rowBytesOf({ width, height }: Size, bitsPerPixel: number, isInterlaced: boolean): number {
  const passes = isInterlaced ? interlacing.getImagePasses(width, height) : [{ width, height }];
  return passes.reduce((sum, pass) => sum + pass.height * (1 + Math.ceil((pass.width * bitsPerPixel) / 8)), 0);
}

/** By pngjs's steps, without its own unpacking, which has no limit and does not run in a browser. */
export async function decodePng(bytes: Uint8Array): Promise<Picture[]> {
  const size = sizeOfPng(bytes);
  const header = new ByteReader(bytes, false).seek(24);
  const [depth = 0, colorType = 0, , , interlace] = header.take(5);
  const channels = CHANNELS[colorType];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw damaged("the PNG header names no known kind of pixel");
  const length = rowBytesOf(size, channels * depth, interlace === 1);
  checkUnpackedSize(length - SPARE_BYTES - 2 * size.height);
  const chunks = chunksOf(bytes);
  const [colours, alphas, packed] = ["PLTE", "tRNS", "IDAT"].map((type) => joinBytes(chunks.get(type) ?? [])) as [
    Uint8Array,
    Uint8Array,
    Uint8Array,
  ];
  const rows = await inflate(packed, "deflate", length + SPARE_BYTES);
  if (rows.length < length) throw damaged(`the PNG has too few pixels for ${size.width}x${size.height}`);
  const key = new ByteReader(alphas, false);
  const layout = {
    ...size,
    depth,
    colorType,
    bpp: channels,
    interlace: interlace === 1,
    palette: Array.from({ length: colours.length / 3 }, (_, at) => [
      ...colours.subarray(3 * at, 3 * at + 3),
      alphas[at] ?? 255,
    ]),
    transColor: alphas.length === 2 * channels ? Array.from({ length: channels }, () => key.u16()) : undefined,
  };
  const unfiltered = filters.process(Buffer.from(rows.buffer, rows.byteOffset, length), layout);
  const data = normalise(bitmapper.dataToBitMap(unfiltered, layout), layout);
  return [{ ...size, data: new Uint8Array(data.buffer, data.byteOffset, data.length) }];
}
