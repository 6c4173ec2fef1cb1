// Netpbm: PBM, PGM and PPM as text (P1 to P3) or bytes (P4 to P6), and PAM (P7). A file may hold several pictures.
import { ByteReader, damaged } from "../binary.js";
import { decodeLenient } from "../text.js";
import { checkedSize, grey, type Picture, pictureOf } from "./picture.js";

const [HASH, LF, CR, ZERO] = [0x23, 0x0a, 0x0d, 0x30];
const LONGEST_WORD = 40;

class Words extends ByteReader {
  /** Returns false at the end of the file. */
  skipSpace(): boolean {
    for (let isComment = false; this.remaining > 0; this.at++) {
      const byte = this.bytes[this.at] as number;
      isComment = byte === HASH || (isComment && byte !== LF && byte !== CR);
      if (!isComment && byte > 0x20) return true;
    }
    return false;
  }

  word(longest = LONGEST_WORD): string {
    if (!this.skipSpace()) throw damaged("the picture ends too soon");
    let word = "";
    while (word.length < longest && (this.bytes[this.at] ?? 0) > 0x20 && this.bytes[this.at] !== HASH)
      word += String.fromCharCode(this.u8());
    return word;
  }

  number(longest?: number): number {
    const word = this.word(longest);
    if (!/^\d+$/.test(word)) throw damaged(`a number is needed at byte ${this.at - word.length}`);
    return Number(word);
  }
}

function readSizes(words: Words, kind: number): Record<"WIDTH" | "HEIGHT" | "DEPTH" | "MAXVAL", number> {
  if (kind < 7) {
    const [WIDTH, HEIGHT] = [words.number(), words.number()];
    return { WIDTH, HEIGHT, DEPTH: kind % 3 === 0 ? 3 : 1, MAXVAL: kind % 3 === 1 ? 1 : words.number() };
  }
  const header = { WIDTH: 0, HEIGHT: 0, DEPTH: 0, MAXVAL: 0 };
  for (let word = words.word(); word !== "ENDHDR"; word = words.word())
    if (Object.hasOwn(header, word)) header[word as keyof typeof header] = words.number();
  return header;
}

function readOne(words: Words, count: number): Picture {
  const kind = words.word().charCodeAt(1) - ZERO;
  const { WIDTH: width, HEIGHT: height, DEPTH: channels, MAXVAL: most } = readSizes(words, kind);
  if (!(channels >= 1 && channels <= 4 && most >= 1 && most <= 0xffff))
    throw damaged(`the picture claims ${channels} channels with values up to ${most}`);
  const size = checkedSize(width, height, count);
  if (kind > 3) words.skip(1);
  if (kind === 4) {
    const stride = Math.ceil(width / 8);
    const bits = words.take(stride * height);
    return pictureOf(size, (x, y) => grey(((bits[y * stride + (x >> 3)] as number) << (x & 7)) & 0x80 ? 0 : 255));
  }
  words.need(width * height * channels);
  // In a PBM, 1 is black, and digits need no space between them.
  const sample = (): number =>
    kind === 1 ? 1 - words.number(1) : kind < 4 ? words.number() : most < 256 ? words.u8() : words.u16();
  const level = (): number => Math.min(Math.round((255 * sample()) / most), 255);
  return pictureOf(size, () => {
    const red = level();
    const [green, blue] = channels > 2 ? [level(), level()] : [red, red];
    return [red, green, blue, channels % 2 === 0 ? level() : 255];
  });
}

export function decodeNetpbm(content: Uint8Array): Picture[] {
  // One in text may have been saved as UTF-16.
  const bytes = content.subarray(0, 4).includes(0) ? new TextEncoder().encode(decodeLenient(content)) : content;
  const words = new Words(bytes, false).seek(Math.max(bytes.indexOf(0x50), 0));
  const pictures = [readOne(words, 1)];
  while (words.skipSpace() && /^P[1-7]$/.test(String.fromCharCode(...bytes.subarray(words.at, words.at + 2))))
    pictures.push(readOne(words, pictures.length + 1));
  return pictures;
}
