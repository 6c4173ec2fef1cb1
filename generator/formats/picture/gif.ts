import { inTime } from "../../base/deadline.js";
import { ByteReader, damaged } from "../binary.js";
import { checkedSize, type Picture, type Size } from "./picture.js";

const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
/** What becomes of a frame before the next is drawn over it. */
const [CLEARED, TAKEN_BACK] = [2, 3];

export function sizeOfGif(bytes: Uint8Array): Size {
  const header = new ByteReader(bytes, true).seek(6);
  return checkedSize(header.u16(), header.u16());
}

/** The decoder trusts every size, and takes a file that is cut short for a whole one. */
function checkBlocks(bytes: Uint8Array, { width, height }: Size): void {
  const reader = new ByteReader(bytes, true).seek(10);
  const skipPalette = (flags: number): number => reader.skip(flags & 0x80 ? 6 << (flags & 7) : 0);
  const screenFlags = reader.u8();
  reader.skip(2);
  skipPalette(screenFlags);
  let frames = 0;
  while (reader.remaining > 0) {
    const kind = reader.u8();
    if (kind === TRAILER) break;
    if (kind === IMAGE) {
      checkedSize(width, height, ++frames);
      const [x, y, columns, rows] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
      if (x + columns > width || y + rows > height) throw damaged(`frame ${frames} lies outside the GIF`);
      skipPalette(reader.u8());
      if (reader.u8() > 8) throw damaged(`frame ${frames} claims more than 256 colours`);
    } else if (kind === EXTENSION) reader.skip(1);
    else throw damaged(`the GIF has an unknown block at byte ${reader.at - 1}`);
    for (let length = reader.u8(); length > 0; length = reader.u8()) reader.skip(length);
  }
  if (frames === 0) throw damaged("the GIF has no frame");
}

/** Each frame whole, as a browser shows it. */
export async function decodeGif(bytes: Uint8Array): Promise<Picture[]> {
  const { width, height } = sizeOfGif(bytes);
  checkBlocks(bytes, { width, height });
  const { GifReader } = (await import("omggif")).default;
  return inTime("decoding the GIF", "make it smaller", () => {
    const gif = new GifReader(bytes);
    let screen = new Uint8Array(4 * width * height);
    return Array.from({ length: gif.numFrames() }, (_, index) => {
      const data = screen.slice();
      gif.decodeAndBlitFrameRGBA(index, data);
      const frame = gif.frameInfo(index);
      if (frame.disposal !== TAKEN_BACK) screen = data.slice();
      for (let y = frame.y; frame.disposal === CLEARED && y < frame.y + frame.height; y++)
        screen.fill(0, 4 * (y * width + frame.x), 4 * (y * width + frame.x + frame.width));
      return { width, height, data };
    });
  });
}
