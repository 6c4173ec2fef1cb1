import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { Bitmap } from "../../generator/font/bitmap.ts";
import { createFont } from "../../generator/font/font.ts";
import { scratch } from "../support/folder.js";
import { builtin, fontOf, glyph, rows } from "../support/fonts.ts";
import { lacks } from "../support/needs.js";
import { coordinate, noise, randomCanvas, randomFont, randomText, sample } from "../support/random.ts";
import { onArm, onAvr, onHost } from "../support/targets.ts";

const noAvr = lacks("avr-gcc");
const noArm = lacks("arm-none-eabi-gcc");

function randomCalls(fonts, count, canvas = randomCanvas) {
  return fonts.flatMap((font, index) => {
    const draw = fc.record({ canvas, x: coordinate(-40, 70), y: coordinate(-16, 40), text: randomText(font) });
    return sample(draw, count, index + 1).flatMap(({ canvas, x, y, text }) => [
      { call: "init", ...canvas },
      { call: "text", font: index, x, y, text },
      { call: "width", font: index, text },
      { call: "dump" },
    ]);
  });
}

function randomFonts(seed) {
  const inLayout = (layout, options, count = 2) =>
    sample(randomFont(options), count, seed++).map((font) => ({ font, layout }));
  return [
    ...inLayout("cells", { cells: true }, 4),
    ...["plain", "repeats", "coded"].flatMap((layout) => [
      ...inLayout(layout, {}, 3),
      ...inLayout(layout, { side: 44 }, 1),
    ]),
    ...inLayout("edges", { side: 20 }),
    ...inLayout("plain", { top: 0x10ffff }),
  ];
}

const realFonts = async () => [
  await builtin("fixed-5x7", "latin1"),
  await builtin("fixed-6x13", "ascii,cyrillic,greek"),
  await builtin("helvetica-10", "latin1"),
  { font: await builtin("times-24"), layout: "repeats" },
  { font: await builtin("helvetica-bold-24"), layout: "coded" },
];

describe.each([
  ["the host", onHost, {}, false],
  ["the host, as C++", onHost, { compiler: ["c++", "-x", "c++", "-std=c++11"] }, lacks("c++")],
  ["the host, reading flash as an ESP8266 must", onHost, { flags: ["-DESP8266"] }, process.platform !== "linux"],
  ["an ATmega328P", onAvr, {}, noAvr],
  [
    "an ATmega328P without assembly or LTO",
    onAvr,
    { flags: ["-Os", "-DGLYPHC_NO_ASSEMBLY", "-ffunction-sections", "-Wl,--gc-sections"] },
    noAvr,
  ],
  ["an ATmega2560", onAvr, { chip: "atmega2560" }, noAvr],
  ["a Cortex-M0+", onArm, {}, noArm],
  ["a Cortex-M0+ without assembly or LTO", onArm, { flags: ["-Os", "-DGLYPHC_NO_ASSEMBLY"] }, noArm],
])("C draws what the reference draws on %s", (where, compile, options, skip) => {
  test.skipIf(skip)("random fonts in every layout", async () => {
    const target = await compile(randomFonts(where.length * 100), options);
    expect(new Set(target.encoded.map(({ lit }) => lit.layout)).size).toBe(5);
    await target.check(randomCalls(target.fonts, 50));
  });

  test.skipIf(skip)("real fonts", async () => {
    const target = await compile(await realFonts(), options);
    await target.check(randomCalls(target.fonts, 50));
  });
});

describe.each([
  ["the host", onHost, false],
  ["an ATmega328P", onAvr, noAvr],
  ["a Cortex-M0+", onArm, noArm],
])("on %s", (_, compile, skip) => {
  describe.skipIf(skip)("examples", () => {
    const small = fontOf({
      A: glyph(".#. #.# ### #.#"),
      j: glyph("..# ... ..# ..# ##.", { left: -1, top: 4, advance: 3 }),
      "€": glyph(".## ##. ##. .##"),
    });
    const bar = fontOf({ "|": glyph("# ".repeat(10)) });
    const wide = fontOf({
      A: glyph("#", { advance: 8 }),
      W: glyph("#", { advance: 255 }),
      " ": glyph("", { advance: 255 }),
    });
    const huge = fontOf({
      A: { ...glyph(""), bitmap: noise(255, 255, 7), advance: 255, top: 255 },
      B: { ...glyph(""), bitmap: noise(128, 64, 9), advance: 128, top: 255 },
    });
    let target;
    beforeAll(async () => {
      target = await compile([small, bar, wide, huge]);
    });
    const draw = async (width, height, call) => {
      const [, [pen], picture] = await target.check([
        { call: "init", width, height },
        { call: "text", x: 0, y: 0, ...call },
        { call: "dump" },
      ]);
      return { pen, picture };
    };

    test("bearings, descenders and a character of three bytes", async () => {
      expect(await draw(11, 8, { text: "Aj€" })).toEqual({
        pen: 11,
        picture: rows(`.#...#..##.
                       #.#....##..
                       ###..#.##..
                       #.#..#..##.
                       ...##......
                       ...........
                       ...........
                       ...........`),
      });
    });

    test("a newline goes back to x, and a missing character or broken UTF-8 is a box", async () => {
      expect(await draw(9, 8, { x: 1, text: Buffer.from("?\xe2\x82\r\nA", "latin1") })).toEqual({
        pen: 5,
        picture: rows(`.........
                       .###.###.
                       .#.#.#.#.
                       .###.###.
                       .........
                       ..#......
                       .#.#.....
                       .###.....`),
      });
    });

    test("a bar two rows above the screen loses two rows", async () => {
      expect((await draw(1, 16, { font: 1, y: -2, text: "|" })).picture.join("")).toBe("########........");
    });

    test("the spare rows of the last page are left alone", async () => {
      expect((await draw(1, 5, { font: 1, text: "|" })).picture.join("")).toBe("#####...");
    });

    test("a string longer than 255 pixels does not wrap around", async () => {
      const { pen, picture } = await draw(128, 1, { font: 2, text: "A".repeat(40) });
      expect([pen, picture[0]]).toEqual([320, "#.......".repeat(16)]);
    });

    test.each(["W", " "])("the pen stops at 32,767 after many of '%s'", async (character) => {
      expect((await draw(128, 8, { font: 2, x: 3, text: `${character.repeat(190)}AAA` })).pen).toBe(32767);
    });

    test("glyphs of 255x255 and 128x64", async () => {
      for (const [x, y] of [
        [0, 0],
        [-150, -200],
        [-254, -3],
      ]) {
        expect((await draw(128, 64, { font: 3, x, y, text: "AB" })).picture.join("")).toContain("#");
      }
    });
  });
});

describe("large fonts", () => {
  const noisy = (count, side, first) =>
    createFont({
      glyphs: new Map(
        Array.from({ length: count }, (_, index) => [
          first + index,
          { advance: side, left: 0, top: side, bitmap: noise(side, side, 2 * index + 1) },
        ]),
      ),
    });
  const everyGlyph = (font, index, step) =>
    [...font.glyphs.keys()]
      .reverse()
      .filter((_, at) => at % step === 0)
      .flatMap((code) => [
        { call: "init", width: font.ascent, height: font.ascent },
        { call: "text", font: index, x: 0, y: 0, text: String.fromCodePoint(code) },
        { call: "dump" },
      ]);
  const fonts = [noisy(130, 64, 0x100), noisy(2500, 16, 0x4e00)].map((font) => ({ font, layout: "plain" }));

  test("more than 64 KB on the host", async () => {
    const target = await onHost(fonts);
    expect(target.encoded.map(({ size }) => size > 65536)).toEqual([true, true]);
    await target.check(target.fonts.flatMap((font, index) => everyGlyph(font, index, 1)));
  });

  test.skipIf(noAvr).each([["-flto"], ["-fno-lto"]])(
    "on an ATmega2560 behind 64 KB of other PROGMEM, with %s",
    async (lto) => {
      const filler = [0, 1, 2].map(
        (index) => `const char filler${index}[22000] __attribute__((used, section(".progmem.data"))) = {1};`,
      );
      const sources = [join(scratch({ "filler.c": `${filler.join("\n")}\n` }), "filler.c")];
      const target = await onAvr([...fonts, await builtin("fixed-5x7")], {
        chip: "atmega2560",
        flags: ["-Os", lto, "-ffunction-sections", "-Wl,--gc-sections", "-Wl,-u,filler0,-u,filler1,-u,filler2"],
        sources,
      });
      expect(target.firmware.symbols.get("glyphc_data_of_font1").address).toBeGreaterThan(65536);
      await target.check(target.fonts.flatMap((font, index) => everyGlyph(font, index, 13)));
    },
  );
});

test.skipIf(noAvr)("an ATtiny85, which has no mul, draws the same", async () => {
  const target = await onAvr(
    [await builtin("fixed-5x7", "digits,0xB0"), { font: await builtin("helvetica-10", "digits"), layout: "coded" }],
    { chip: "attiny85", arenaBytes: 80 },
  );
  await target.check(randomCalls(target.fonts, 40, fc.constant({ width: 32, height: 14 })));
});

test("a blank font draws nothing", async () => {
  const target = await onHost([fontOf({ " ": { advance: 3, left: 0, top: 0, bitmap: Bitmap.EMPTY } })]);
  const [, [pen], picture] = await target.check([
    { call: "init", width: 4, height: 1 },
    { call: "text", x: 0, y: 0, text: "  " },
    { call: "dump" },
  ]);
  expect([pen, picture[0]]).toEqual([6, "...."]);
});
