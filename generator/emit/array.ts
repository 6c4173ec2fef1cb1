import { type Block, LARGEST_AVR_ARRAY, sizeOf } from "../encode/layout.js";
import { commentText } from "./c-text.js";

const BYTES_A_LINE = 18;
const encoder = new TextEncoder();
const DIGITS = encoder.encode("0123456789abcdef");
const ITEM = encoder.encode(" 0x00,");

/** A large font is millions of numbers, so its text is written as bytes rather than joined from strings. */
class TextBuffer {
  private bytes: Uint8Array;
  private length = 0;

  constructor(likelyLength: number) {
    this.bytes = new Uint8Array(likelyLength);
  }

  private makeRoom(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  addText(text: string): void {
    this.makeRoom(3 * text.length);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  addLineOfHex(values: Uint8Array, start: number, end: number): void {
    this.makeRoom(4 + ITEM.length * (end - start));
    const { bytes } = this;
    let at = this.length;
    bytes[at++] = 0x0a;
    for (let indent = 0; indent < 3; indent++) bytes[at++] = 0x20;
    for (let index = start; index < end; index++, at += ITEM.length) {
      for (let offset = 0; offset < ITEM.length; offset++) bytes[at + offset] = ITEM[offset] as number;
      bytes[at + 3] = DIGITS[(values[index] as number) >> 4] as number;
      bytes[at + 4] = DIGITS[(values[index] as number) & 15] as number;
    }
    this.length = at;
  }

  /** Without the line end that it starts with. */
  toString(): string {
    return new TextDecoder().decode(this.bytes.subarray(1, this.length));
  }
}

/** Lines of numbers under each block's label. `onLine` may put something before a line of that many bytes. */
export function labelledHex(blocks: readonly Block[], onLine?: (count: number) => string | undefined): string {
  const text = new TextBuffer(7 * sizeOf(blocks) + 40 * blocks.length);
  for (const { label, bytes } of blocks) {
    text.addText(`\n    /* ${commentText(label)} */`);
    for (let start = 0; start < bytes.length; start += BYTES_A_LINE) {
      const end = Math.min(start + BYTES_A_LINE, bytes.length);
      const before = onLine?.(end - start);
      if (before) text.addText(`\n    ${before}`);
      text.addLineOfHex(bytes, start, end);
    }
  }
  return text.toString();
}

/** The lines between an array's braces. A large one is marked where an AVR must start another array. */
export function arrayBody(name: string, blocks: readonly Block[], large: boolean): string {
  let [filled, part] = [0, 0];
  // These arrays lie among AVR code, which must stay on even addresses.
  const padding = large && sizeOf(blocks) % 2 === 1 ? [{ label: "padding", bytes: new Uint8Array(1) }] : [];
  return labelledHex([...blocks, ...padding], (count) => {
    filled += count;
    if (filled <= LARGEST_AVR_ARRAY) return undefined;
    filled = count;
    return `GLYPHC_NEXT_ARRAY(${name}, ${++part})`;
  });
}
