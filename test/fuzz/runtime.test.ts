// test/runtime-c holds the C to the reference near the screen. Here any bytes and numbers go in, under ASan and UBSan.
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { kerningFrom } from "../../generator/font/font.ts";
import { MODES } from "../support/calls.ts";
import { builtin, fontOf } from "../support/fonts.ts";
import { between, noise, randomFont, randomText, sample } from "../support/random.ts";
import { onHost } from "../support/targets.ts";
import { LENGTH, SEED, TIMEOUT } from "./fuzz.ts";

const anyOf = (least, most) =>
  fc.oneof(between(least, most), between(Math.max(least, -20), 60), fc.constantFrom(least, least + 1, most - 1, most));
const [signed, unsigned, byte] = [anyOf(-32768, 32767), anyOf(0, 65535), anyOf(0, 255)];
const area = { x: signed, y: signed, width: unsigned, height: unsigned };

const extreme = fontOf(
  {
    A: { advance: 255, left: -128, top: 4000, bitmap: noise(255, 2, 1, 3) },
    B: { advance: 0, left: 127, top: 3800, bitmap: noise(1, 255, 3) },
    " ": { advance: 255, left: 0, top: 0, bitmap: noise(0, 0, 1) },
  },
  {
    ascent: 4000,
    placeholder: { advance: 1, left: 0, top: 3900, bitmap: noise(3, 3, 1) },
    lineHeight: 4096,
    kerning: kerningFrom([
      [0x41, 0x41, 127],
      [0x42, 0x42, -128],
    ]),
  },
);

let target;
beforeAll(async () => {
  const [dark] = sample(randomFont({ kinds: 3, top: 0x10ffff }), 1, SEED);
  const fonts = [
    { font: await builtin("fixed-5x7"), layout: "cells" },
    { font: await builtin("helvetica-10", "latin1"), layout: "repeats" },
    { font: dark, layout: "coded" },
    { font: extreme, layout: "plain" },
  ];
  target = await onHost(fonts, { sprites: [[noise(140, 133, 5, 3)]] });
});

function scene(font) {
  const own = fc.constantFrom(...font.glyphs.keys(), 9, 10).map((code) => String.fromCodePoint(code));
  return fc.record({
    canvas: fc.oneof(
      fc.record({ width: between(1, 130), height: between(1, 70) }),
      fc.constantFrom({ width: 32767, height: 8 }, { width: 1, height: 32767 }),
    ),
    mode: fc.constantFrom(...MODES),
    clip: fc.option(fc.record(area)),
    band: fc.option(fc.record({ firstPage: byte, pages: fc.constant(1) })),
    area: fc.record(area),
    text: fc.oneof(
      randomText(font, " \t\n\r", 60),
      fc.uint8Array({ min: 1, maxLength: 300, size: "max" }).map((bytes) => Buffer.from(bytes)),
      fc.tuple(own, between(1, 300)).map(([character, count]) => character.repeat(count)),
    ),
    box: fc.record({
      align: fc.constantFrom("left", "center", "right"),
      valign: fc.constantFrom("top", "middle", "bottom"),
      wrap: fc.boolean(),
      ellipsis: fc.boolean(),
      indent: signed,
      letterSpacing: anyOf(-128, 127),
      lineSpacing: anyOf(-128, 127),
    }),
    rest: fc.record({ scale: byte, turn: fc.constantFrom(0, 90, 180, 270), code: fc.integer(), frame: unsigned }),
  });
}

const DRAWING = ["text", "string", "bytes", "char", "ink", "transformed", "sprite", "fill", "invert", "pixel"];

test.each([0, 1, 2, 3])(
  "font %i draws any text anywhere, and a box measures as it draws",
  async (font) => {
    for (let batch = 0; batch < LENGTH; batch++) {
      const scenes = sample(scene(target.fonts[font]), 100, 1000 * SEED + 4 * batch + font);
      const calls = scenes.flatMap(({ canvas, mode, clip, band, area, text, box, rest }) => [
        { call: "init", ...canvas, pages: band?.pages },
        { call: "mode", mode },
        ...(band ? [{ call: "band", ...band }] : []),
        ...(clip ? [{ call: "clip", ...clip }] : []),
        ...DRAWING.map((call) => ({ call, font, text, sprite: 0, ...area, ...rest })),
        ...["box", "measure"].map((call) => ({ call, font, text, box: { ...area, ...box } })),
      ]);
      // A sanitizer's finding ends the program, and run() throws.
      const results = await target.run(calls);
      const resultsOf = (name) => results.filter((_, index) => calls[index].call === name);
      expect(resultsOf("box")).toEqual(resultsOf("measure"));
    }
  },
  TIMEOUT,
);
