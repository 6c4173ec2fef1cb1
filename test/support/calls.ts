// The runtime's calls, as harness.c takes them and as the reference renderer answers them.
import { Bitmap } from "../../generator/font/bitmap.ts";
import { textWidth } from "../../generator/render/measure.ts";
import { Screen } from "../../generator/render/screen.ts";

const ARGUMENTS = 14;

/** `send` gives the C side's numbers after the font's; `results` is how many come back. */
const CALLS = {
  init: {
    send: (c) => [c.width, c.height, bufferSize(c), c.fill ?? 0],
    reference: (state, c) => {
      state.screen = new Screen(c.width, c.height);
      state.init = c;
    },
  },
  dump: { reference: ({ screen, init }) => picture(screen.toPages(), init.width) },
  text: {
    send: (c) => [c.x, c.y],
    results: 1,
    reference: ({ screen }, c, font) => [screen.drawText(font, c.x, c.y, c.text)],
  },
  width: { results: 1, reference: (_, c, font) => [textWidth(font, c.text)] },
};

export const CALL_NAMES = Object.keys(CALLS);

export const bufferSize = ({ width, height }) => width * Math.ceil(height / 8);

/** Rows of # and . for a whole buffer, the rows past the canvas's height included. */
export function picture(pages, width) {
  const height = width && (pages.length / width) * 8;
  return Bitmap.generate(width, height, (x, y) => (pages[x + (y >> 3) * width] >> (y & 7)) & 1).toRows();
}

export function callBytes(call) {
  const text = Buffer.from(call.text ?? "");
  const numbers = new Int16Array(ARGUMENTS + 1);
  numbers.set([call.font ?? 0, ...(CALLS[call.call].send?.(call) ?? [])]);
  numbers[ARGUMENTS] = text.length;
  return Buffer.concat([Buffer.of(CALL_NAMES.indexOf(call.call) + 1), Buffer.from(numbers.buffer), text]);
}

export function parseResults(calls, output) {
  let [at, init] = [0, undefined];
  const take = (count) => {
    at += count;
    return output.subarray(at - count, at);
  };
  return calls.map((call) => {
    if (call.call === "init") init = call;
    if (call.call === "dump") return picture(take(bufferSize(init)), init.width);
    return Array.from({ length: CALLS[call.call].results ?? 0 }, () => take(2).readInt16LE());
  });
}

export function referenceResults(calls, fonts) {
  const state = {};
  return calls.map((call) => CALLS[call.call].reference(state, call, fonts[call.font ?? 0]) ?? []);
}
