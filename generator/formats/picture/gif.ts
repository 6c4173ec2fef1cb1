import { inTime } from "../../base/deadline.js";
import { ByteReader, damaged } from "../binary.js";
import { checkedSize, type Picture, type Size } from "./picture.js";

const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
const INTERLACED = 0x40;
/** What becomes of a frame before the next is drawn over it. */
const [CLEARED, TAKEN_BACK] = [2, 3];

export function sizeOfGif(bytes: Uint8Array): Size {
  const header = new ByteReader(bytes, true).seek(6);
  return checkedSize(header.u16(), header.u16());
}

/** Where each frame's flags are. The decoder trusts every size, and takes a file that is cut short for a whole one. */
function checkedFrames(bytes: Uint8Array, { width, height }: Size): number[] {
  const reader = new ByteReader(bytes, true).seek(10);
  const skipPalette = (flags: number): number => reader.skip(flags & 0x80 ? 6 << (flags & 7) : 0);
  const screenFlags = reader.u8();
  reader.skip(2);
  skipPalette(screenFlags);
  const flagsAt: number[] = [];
  while (reader.remaining > 0) {
    const kind = reader.u8();
    if (kind === TRAILER) break;
    if (kind === IMAGE) {
      const frames = flagsAt.push(reader.at + 8);
      checkedSize(width, height, frames);
      const [x, y, columns, rows] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
      if (x + columns > width || y + rows > height) throw damaged(`frame ${frames} lies outside the GIF`);
      skipPalette(reader.u8());
      if (reader.u8() > 8) throw damaged(`frame ${frames} claims more than 256 colours`);
    } else if (kind === EXTENSION) reader.skip(1);
    else throw damaged(`the GIF has an unknown block at byte ${reader.at - 1}`);
    for (let length = reader.u8(); length > 0; length = reader.u8()) reader.skip(length);
  }
  if (flagsAt.length === 0) throw damaged("the GIF has no frame");
  return flagsAt;
}

/** The rows of a frame in the order that they are stored. */
function storedRows(height: number, isInterlaced: boolean): number[] {
  const passOf = (row: number): number => (isInterlaced ? ([0, 3, 2, 3, 1, 3, 2, 3][row % 8] ?? 0) : 0);
  return Array.from({ length: height }, (_, row) => row).sort((a, b) => passOf(a) - passOf(b));
}

/** Each frame whole, as a browser shows it. */
export async function decodeGif(bytes: Uint8Array): Promise<Picture[]> {
  const { width, height } = sizeOfGif(bytes);
  const flagsAt = checkedFrames(bytes, { width, height });
  // The decoder loses rows of an interlaced frame that is under five high, so it is told that none is interlaced.
  const plain = Uint8Array.from(bytes);
  for (const at of flagsAt) (plain[at] as number) &= ~INTERLACED;
  const { GifReader } = (await import("omggif")).default;
  return inTime("decoding the GIF", "make it smaller", () => {
    const gif = new GifReader(plain);
    let screen = new Uint8Array(4 * width * height);
    return Array.from({ length: gif.numFrames() }, (_, index) => {
      const [data, stored, frame] = [screen.slice(), new Uint32Array(width * height), gif.frameInfo(index)];
      gif.decodeAndBlitFrameRGBA(index, new Uint8Array(stored.buffer));
      const pixels = new Uint32Array(data.buffer);
      storedRows(frame.height, ((bytes[flagsAt[index] as number] as number) & INTERLACED) !== 0).forEach(
        (row, from) => {
          for (let x = frame.x; x < frame.x + frame.width; x++) {
            const pixel = stored[(frame.y + from) * width + x];
            if (pixel) pixels[(frame.y + row) * width + x] = pixel;
          }
        },
      );
      if (frame.disposal !== TAKEN_BACK) screen = data.slice();
      for (let y = frame.y; frame.disposal === CLEARED && y < frame.y + frame.height; y++)
        screen.fill(0, 4 * (y * width + frame.x), 4 * (y * width + frame.x + frame.width));
      return { width, height, data };
    });
  });
}
