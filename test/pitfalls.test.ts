// Faults that people meet in font tools, followed from the input files to a running program. The rest are tested
// with their features: large fonts, clipping and flash in runtime-c/text, boxes, fields and marks in runtime-c/screens,
// odd BDF, PCF and TTF files in formats/, folding and patches in prepare/, comments and linking in cli/build.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { Bitmap } from "../generator/font/bitmap.ts";
import { packRows } from "../generator/font/grid.ts";
import { charactersIn, succeeds, textOf } from "./support/cli.ts";
import { drawScenes } from "./support/firmware.ts";
import { scratch } from "./support/folder.js";
import { bdfOf, fontOf, glyph, png, rows } from "./support/fonts.ts";
import { noise } from "./support/random.ts";

const [ICON, LOGO] = [noise(64, 64, 3).toRows(), noise(128, 64, 5).toRows()];
const BAR = Array(13).fill("#".padEnd(17, "."));
const DOT = rows(`........ ........ .#...... ${"........ ".repeat(5)}`);
const BATTERY = rows("..####.. ######## #......# #......# #.####.# #.####.# #......# ########");
const PLUS = ".#. ### .#.";
const text = (font, words) => `glyphc_draw_text(canvas, &${font}, 0, 0, ${words})`;
const sprite = (name, value = 0) => `(glyphc_draw_sprite(canvas, &${name}, 0, 0, 0), ${value})`;

const letters = fontOf(
  {
    ...Object.fromEntries([..."023456789"].map((digit) => [digit, glyph("#####")])),
    1: glyph("##"),
    ":": glyph("# . #"),
    i: glyph("### ".repeat(5), { left: 1, advance: 6 }),
    A: glyph("# ".repeat(7)),
    B: glyph("##"),
  },
  { ascent: 10, descent: 2 },
);
const folder = scratch({
  "f.bdf": bdfOf(letters),
  "icon.png": png(ICON),
  "logo.png": png(LOGO),
  "bar.png": png(BAR),
  "battery.png": png(BATTERY),
  "black.png": png(PLUS),
  "white.png": png(PLUS.replaceAll("#", "o")),
  "dot.xbm": "#define d_width 8\n#define d_height 8\nstatic char d_bits[] = { 0, 0, 0x02, 0, 0, 0, 0, 0 };",
  "words.c": '\nshow("A→B\\n");\n',
  "glyphc.yaml": `out: gen
fonts:
  ui: { source: f.bdf, equal-digits: true, icons: { battery: battery.png } }
  scanned: { source: f.bdf, scan: words.c }
  sparse: { source: builtin:fixed-6x13, chars: "0123456789.V°€" }
  cells: { source: builtin:fixed-6x13, range: latin1 }
  folded: { source: builtin:fixed-6x13, range: ascii, fold: true }
  large: { source: f.bdf, ascent: 64, optimize: size, icons: { noise: icon.png } }
sprites:
  logo: { source: logo.png, optimize: size }
  bar: bar.png
  dot: dot.xbm
  black: black.png
  white: white.png
`,
});

let build, drawn;
beforeAll(async () => {
  build = await succeeds(folder, "build");
  const headers = textOf(folder, "gen/.glyphc-files").match(/^(?!glyphc)\w+\.h$/gm);
  drawn = await drawScenes([join(folder, "gen")], headers, {
    icon: [64, 64, text("large", "ICON_NOISE")],
    logo: [128, 64, sprite("logo")],
    pen: [1, 1, text("ui", '"ii"')],
    width: [1, 1, 'glyphc_text_width(&ui, "ii")'],
    inkX: [1, 1, 'glyphc_ink_box(&ui, glyphc_ram("ii")).x'],
    inkWidth: [1, 1, 'glyphc_ink_box(&ui, glyphc_ram("ii")).width'],
    ones: [26, 8, text("ui", '"11:11"')],
    eights: [26, 8, text("ui", '"08:00"')],
    degrees: [1, 1, 'glyphc_text_width(&cells, "21°C")'],
    degreeSign: [6, 13, text("cells", '"°"')],
    degreeCode: [6, 13, "glyphc_draw_char(canvas, &cells, 0, 0, 0xb0)"],
    lacking: [20, 12, text("scanned", '"→"')],
    lackingWidth: [1, 1, 'glyphc_text_width(&scanned, "→")'],
    accented: [24, 13, text("folded", '"żółw"')],
    plain: [24, 13, text("cells", '"zolw"')],
    battery: [11, 12, text("ui", 'ICON_BATTERY "A"')],
    bar: [17, 13, sprite("bar", "buffer[0] << 8 | buffer[17]")],
    dot: [8, 8, sprite("dot", "buffer[1]")],
    black: [3, 3, sprite("black")],
    white: [3, 3, sprite("white")],
  });
});

test("a detailed icon and a full-screen logo are not too large to pack", () => {
  expect([drawn.icon.rows, drawn.logo.rows]).toEqual([ICON, LOGO]);
});

test("measuring gives what drawing gives, and the ink has a call of its own", () => {
  expect([drawn.pen, drawn.width, drawn.inkX, drawn.inkWidth].map(({ value }) => value)).toEqual([12, 12, 1, 9]);
});

test("a clock's colon stays put when a 1 appears", () => {
  const colon = [26, "............#............."];
  expect([drawn.ones, drawn.eights].map(({ value, rows }) => [value, rows[7]])).toEqual([colon, colon]);
});

test("a degree sign is one character", () => {
  expect([drawn.degrees.value, drawn.degreeSign]).toEqual([24, drawn.degreeCode]);
  expect(drawn.degreeSign.rows.slice(2, 6)).toEqual(rows("..##.. .#..#. .#..#. ..##.."));
});

test("scattered characters are all that is stored, and their cost is printed", () => {
  // The array, and four of an AVR's pointers.
  const stored = textOf(folder, "gen/sparse.c").match(/0x\w\w,/g).length + 8;
  const [, printed] = /^sparse +14 +(\d+)/m.exec(build.stdout);
  expect([charactersIn(folder, "gen/sparse.c"), Number(printed)]).toEqual([".0123456789V°€", stored]);
});

test("a missing character is named once, a newline never, and its placeholder is drawn and measured", () => {
  expect(build.stderr).toBe("words.c:2: warning: scanned lacks U+2192 '→'");
  const { value, rows } = drawn.lacking;
  expect([value, rows[9].lastIndexOf("#") + 2]).toEqual([drawn.lackingWidth.value, value]);
});

test("accented text that arrives at run time is drawn with plain letters", () => {
  expect([drawn.accented, drawn.plain.value]).toEqual([drawn.plain, 24]);
});

test("an icon stands on the baseline, and counts in the width", () => {
  expect(drawn.battery).toEqual({
    value: 11,
    rows: rows(`...........
                ...........
                ..####.....
                ########.#.
                #......#.#.
                #......#.#.
                #.####.#.#.
                #.####.#.#.
                #......#.#.
                ########.#.
                ...........
                ...........`),
  });
});

test("a width of 17 is padded in rows, and not in pages", () => {
  expect(drawn.bar).toEqual({ value: 0xff1f, rows: BAR });
  expect(Buffer.from(packRows(Bitmap.fromRows(BAR), 24)).toString("hex")).toBe("800000".repeat(13));
});

test("one pixel is 02 in an XBM, 40 in rows and 04 in pages", () => {
  expect([drawn.dot, packRows(Bitmap.fromRows(DOT), 8)[2]]).toEqual([{ value: 0x04, rows: DOT }, 0x40]);
});

test("black on transparency and white on transparency light the same pixels", () => {
  expect([drawn.black.rows, drawn.white.rows]).toEqual([rows(PLUS), rows(PLUS)]);
});
