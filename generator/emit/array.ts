// A large font is millions of numbers, so its text is written as bytes rather than joined from strings.
import { ByteList } from "../base/byte-list.js";
import { type Block, LARGEST_AVR_ARRAY, sizeOf } from "../encode/layout.js";
import { commentText } from "./c-text.js";

const BYTES_A_LINE = 18;
/** Of " 0x00,". */
const ITEM_LENGTH = 6;
const encoder = new TextEncoder();
const DIGITS = encoder.encode("0123456789abcdef");
const [NEWLINE = 0, SPACE = 0, ZERO = 0, LETTER_X = 0, COMMA = 0] = encoder.encode("\n 0x,");

function addText(out: ByteList, text: string): void {
  out.makeRoom(3 * text.length);
  out.length += encoder.encodeInto(text, out.bytes.subarray(out.length)).written;
}

function addLineOfHex(out: ByteList, values: Uint8Array, start: number, end: number): void {
  out.makeRoom(4 + ITEM_LENGTH * (end - start));
  const { bytes } = out;
  let at = out.length;
  bytes[at++] = NEWLINE;
  for (let indent = 0; indent < 3; indent++) bytes[at++] = SPACE;
  for (let index = start; index < end; index++, at += ITEM_LENGTH) {
    const value = values[index] as number;
    bytes[at] = SPACE;
    bytes[at + 1] = ZERO;
    bytes[at + 2] = LETTER_X;
    bytes[at + 3] = DIGITS[value >> 4] as number;
    bytes[at + 4] = DIGITS[value & 15] as number;
    bytes[at + 5] = COMMA;
  }
  out.length = at;
}

/** Lines of numbers under each label, each after a line end. `onLine` may put something before a line of that many bytes. */
function addLabelledHex(out: ByteList, blocks: readonly Block[], onLine?: (count: number) => string | undefined): void {
  for (const { label, bytes, parts = { ends: [bytes.length], labelOf: () => label } } of blocks) {
    parts.ends.forEach((partEnd, index) => {
      addText(out, `\n    /* ${commentText(parts.labelOf(index))} */`);
      for (let start = index > 0 ? (parts.ends[index - 1] as number) : 0; start < partEnd; start += BYTES_A_LINE) {
        const end = Math.min(start + BYTES_A_LINE, partEnd);
        const before = onLine?.(end - start);
        if (before) addText(out, `\n    ${before}`);
        addLineOfHex(out, bytes, start, end);
      }
    });
  }
}

export function labelledHex(blocks: readonly Block[]): string {
  const out = new ByteList();
  addLabelledHex(out, blocks);
  return new TextDecoder().decode(out.toBytes().subarray(1));
}

export interface CArray {
  readonly name: string;
  readonly blocks: readonly Block[];
  /** A large one is marked where an AVR must start another array. */
  readonly large: boolean;
}

function addArrayBody(out: ByteList, { name, blocks, large }: CArray): void {
  let [filled, part] = [0, 0];
  // These arrays lie among AVR code, which must stay on even addresses.
  const padding = large && sizeOf(blocks) % 2 === 1 ? [{ label: "padding", bytes: new Uint8Array(1) }] : [];
  addLabelledHex(out, [...blocks, ...padding], (count) => {
    filled += count;
    if (filled <= LARGEST_AVR_ARRAY) return undefined;
    filled = count;
    return `GLYPHC_NEXT_ARRAY(${name}, ${++part})`;
  });
}

/** Holds an array's place in a template, on a line of its own. No text of a user's can have it; see commentText. */
export const ARRAY_BODY = "\0";

/** Puts the arrays' bodies in their places, in order. */
export function withArrayBodies(text: string, arrays: readonly CArray[]): Uint8Array {
  const blocks = arrays.flatMap((array) => array.blocks);
  const labels = blocks.reduce((count, { parts }) => count + (parts?.ends.length ?? 1), 0);
  const out = new ByteList(3 * text.length + (ITEM_LENGTH + 1) * sizeOf(blocks) + 40 * labels);
  text.split(`\n${ARRAY_BODY}`).forEach((between, index) => {
    addText(out, between);
    if (arrays[index]) addArrayBody(out, arrays[index]);
  });
  return out.toBytes();
}
