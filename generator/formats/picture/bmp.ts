import { ByteReader, ByteWriter, damaged } from "../binary.js";
import { checkedSize, type Picture, type Size } from "./picture.js";

const FILE_HEADER = 14;
const [OLD_HEADER, USUAL_HEADER] = [12, 40];

/** Windows 2 and OS/2 have a shorter header and three bytes for each colour, which the decoder does not know. */
function withUsualHeader(bytes: Uint8Array): Uint8Array {
  const reader = new ByteReader(bytes, true).seek(10);
  const pixelsAt = reader.u32();
  if (reader.u32() !== OLD_HEADER) return bytes;
  const [width, height, planes, depth] = [reader.u16(), reader.u16(), reader.u16(), reader.u16()];
  const colours = depth > 8 ? 0 : Math.max(Math.min(2 ** depth, Math.floor((pixelsAt - reader.at) / 3)), 0);
  const start = FILE_HEADER + USUAL_HEADER + 4 * colours;
  const file = new ByteWriter(true)
    .add(bytes.subarray(0, 2))
    .numbers(4, [start + bytes.length - pixelsAt, 0, start, USUAL_HEADER, width, height])
    .numbers(2, [planes, depth])
    .numbers(4, [0, 0, 0, 0, colours, 0]);
  for (let index = 0; index < colours; index++) file.add([...reader.take(3), 0]);
  return file.add(bytes.subarray(pixelsAt)).toBytes();
}

export function sizeOfBmp(bytes: Uint8Array): Size {
  const header = new ByteReader(withUsualHeader(bytes), true).seek(18);
  // One that is stored from the top down has a negative height.
  return checkedSize(header.u32(), Math.abs(header.i32()));
}

export async function decodeBmp(content: Uint8Array): Promise<Picture[]> {
  sizeOfBmp(content);
  const bytes = withUsualHeader(content);
  const colours = new ByteReader(bytes, true).seek(46).u32();
  if (colours > 1 << 16) throw damaged(`the BMP claims ${colours} colours in its palette`);
  const { decode } = await import("bmp-ts");
  const { width, height, data } = decode(Buffer.from(bytes), { toRGBA: true });
  // Most BMPs have no alpha, and leave those bytes at zero.
  let hasAlpha = false;
  for (let at = 3; at < data.length && !hasAlpha; at += 4) hasAlpha = data[at] !== 0;
  for (let at = 3; at < data.length && !hasAlpha; at += 4) data[at] = 255;
  return [{ width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) }];
}
