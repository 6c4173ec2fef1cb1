// Every feature, in C and in the reference, on seeded random input.
import fc from "fast-check";
import { beforeAll, describe, test } from "vitest";
import { kerningFrom } from "../../generator/font/font.ts";
import { MODES } from "../support/calls.ts";
import { builtin, fontOf, glyph } from "../support/fonts.ts";
import { lacks } from "../support/needs.js";
import { between, coordinate, mostly, noise, randomCanvas, randomFont, randomText, sample } from "../support/random.ts";
import { onAvr, onHost } from "../support/targets.ts";

function kerned(font, seed) {
  const code = fc.constantFrom(...font.glyphs.keys());
  return { ...font, kerning: kerningFrom(sample(fc.tuple(code, code, between(-4, 3)), 150, seed)) };
}

const one = (options, seed) => sample(randomFont(options), 1, seed)[0];
const block = (index) => glyph("#".repeat(1 + (index % 4)));
const FONTS = [
  { font: await builtin("fixed-5x7", "0x20-0x3F,0x2026"), layout: "cells" },
  { font: kerned(one({}, 2), 1), layout: "plain" },
  { font: one({ side: 20 }, 3), layout: "repeats" },
  { font: kerned(one({ kinds: 3 }, 4), 2), layout: "coded" },
  { font: kerned(one({ top: 0x10ffff, side: 7 }, 5), 3) },
  {
    font: fontOf(
      Object.fromEntries([..." a(),?温度「」、。（），ー𠀀"].map((character, index) => [character, block(index)])),
      { ascent: 4 },
    ),
  },
];
const SPRITES = [
  [1, 2, 3].map((seed) => noise(13, 11, seed * 2, 3)),
  [noise(140, 9, 5, 3)],
  [noise(5, 133, 7), noise(5, 133, 9)],
];

const position = { x: coordinate(-30, 60), y: coordinate(-16, 36) };
const side = mostly(between(0, 70), between(32000, 65535));
const rectangle = { ...position, width: side, height: side };
const call = (name, fields = {}) => fc.record({ call: fc.constant(name), ...fields }, { noNullPrototype: true });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const box = fc.record({
  x: coordinate(-8, 20),
  y: coordinate(-8, 12),
  width: mostly(between(0, 60), fc.constantFrom(0, 65535)),
  height: mostly(between(0, 40), fc.constantFrom(0, 65535)),
  align: fc.constantFrom("left", "center", "right"),
  valign: fc.constantFrom("top", "middle", "bottom"),
  wrap: mostly(fc.constant(true), fc.constant(false)),
  ellipsis: fc.boolean(),
  indent: maybe(between(-5, 30)),
  letterSpacing: maybe(between(-2, 3)),
  lineSpacing: maybe(between(-20, 4)),
});

const FEATURES = {
  text: (text) => call("text", { ...position, text }),
  strings: (text) => call("string", { ...position, text, inFlash: fc.boolean(), length: maybe(between(0, 30)) }),
  rectangles: () =>
    fc.oneof(call("fill", rectangle), call("invert", rectangle), call("pixel", position), call("clear")),
  characters: (_, font) =>
    call("char", {
      ...position,
      code: fc.oneof(
        fc.constantFrom(...font.glyphs.keys()),
        between(0, 130),
        fc.constantFrom(0xd800, 0x110000, 0xffffffff),
      ),
    }),
  "ink boxes": (text) => call("ink", { text, inFlash: fc.boolean() }),
  "text boxes": (_, font) =>
    fc.oneof(
      ...["box", "box", "measure"].map((name) =>
        call(name, { box, text: randomText(font, "     \t\n\r", 40), inFlash: fc.boolean() }),
      ),
    ),
  "enlarged and turned text": (text) =>
    call("transformed", {
      x: coordinate(-10, 70),
      y: coordinate(-10, 40),
      text,
      scale: mostly(between(1, 3), between(0, 255)),
      turn: fc.constantFrom(0, 90, 180, 270),
    }),
  sprites: () =>
    call("sprite", {
      x: coordinate(-140, 50),
      y: coordinate(-130, 30),
      frame: between(0, 7),
      sprite: between(0, SPRITES.length - 1),
    }),
};

/** A canvas in any mode, perhaps clipped and perhaps one band, on a dark or a lit buffer so that untouched pixels show. */
const setting = fc
  .record({
    canvas: randomCanvas,
    lit: fc.boolean(),
    mode: fc.constantFrom(...MODES),
    clip: maybe(call("clip", rectangle)),
    band: maybe(call("band", { firstPage: between(0, 4), pages: between(1, 2) })),
    clipFirst: fc.boolean(),
  })
  .map(({ canvas, lit, mode, clip, band, clipFirst }) => [
    { call: "init", ...canvas, lit, pages: band?.pages },
    { call: "mode", mode },
    ...(clipFirst ? [clip, band] : [band, clip]).filter(Boolean),
  ]);

describe.each([
  ["the host", onHost, 150, false],
  ["an ATmega328P", onAvr, 40, lacks("avr-gcc")],
])("on %s", (_, compile, rounds, skip) => {
  describe.skipIf(skip)("C does what the reference does", () => {
    let target;
    beforeAll(async () => {
      target = await compile(FONTS, { sprites: SPRITES, arenaBytes: 1100 });
    });
    const check = (calls) =>
      target.check(
        target.fonts.flatMap((font, index) =>
          sample(calls(font), rounds, index + 1).flatMap(([before, drawing]) => [
            ...before,
            { ...drawing, font: index },
            { call: "dump" },
          ]),
        ),
      );

    test.each(Object.keys(FEATURES))("%s", (name) =>
      check((font) => fc.tuple(setting, FEATURES[name](randomText(font), font))),
    );

    test("text that arrives byte by byte", () =>
      check((font) => {
        // Only one character is remembered, so a background or an outline is compared where glyphs stay near their own cell.
        const staysNear = font === FONTS[0].font || font === FONTS[5].font;
        const modes = staysNear ? MODES : font === FONTS[3].font ? ["xor"] : MODES.slice(0, 3);
        return fc.tuple(
          setting.filter(([, { mode }]) => modes.includes(mode)),
          call("bytes", { ...position, text: randomText(font) }),
        );
      }));
  });
});
