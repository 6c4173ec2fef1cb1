import type { Block } from "../encode/layout.js";
import { commentText } from "./c-text.js";

/** avr-gcc refuses a larger array. */
export const LARGEST_AVR_ARRAY = 32767;

const BYTES_A_LINE = 18;
const HEX = Array.from({ length: 256 }, (_, byte) => `0x${byte.toString(16).padStart(2, "0")},`);

export function hexLine(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const items: string[] = [];
  for (let at = start; at < end; at++) items.push(HEX[bytes[at] as number] as string);
  return items.join(" ");
}

/** The lines between an array's braces. A large one is marked where an AVR must start another array. */
export function arrayBody(name: string, blocks: readonly Block[], large: boolean): string {
  const lines: string[] = [];
  let filled = 0;
  let part = 0;
  // These arrays lie among AVR code, which must stay on even addresses.
  const odd = large && blocks.reduce((size, { bytes }) => size + bytes.length, 0) % 2 === 1;
  for (const { label, bytes } of odd ? [...blocks, { label: "padding", bytes: new Uint8Array(1) }] : blocks) {
    lines.push(`    /* ${commentText(label)} */`);
    for (let start = 0; start < bytes.length; start += BYTES_A_LINE) {
      const end = Math.min(start + BYTES_A_LINE, bytes.length);
      if (filled + end - start > LARGEST_AVR_ARRAY) {
        lines.push(`    GLYPHC_NEXT_ARRAY(${name}, ${++part})`);
        filled = 0;
      }
      filled += end - start;
      lines.push(`    ${hexLine(bytes, start, end)}`);
    }
  }
  return lines.join("\n");
}
