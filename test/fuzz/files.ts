// A small valid file of every kind. Text is a string, so that it gets the damage that text meets.
import { gzipSync } from "node:zlib";
import { encode as encodeBmp } from "bmp-ts";
import { encode as encodePng } from "fast-png";
import { encode as encodeJpeg } from "jpeg-js";
import { GifWriter } from "omggif";
import { toByteRows } from "../../generator/emit/bdf2array.ts";
import { convertFont } from "../../generator/emit/convert.ts";
import { kerningFrom } from "../../generator/font/font.ts";
import { ByteWriter } from "../../generator/formats/binary.ts";
import { bdfOf, builtin, png } from "../support/fonts.ts";
import { C_FONTS, windowsFont, windowsLibrary, YAFF } from "../support/small-fonts.ts";

const small = await builtin("helvetica-10", "0x20,0x30,0x41,0x56,0x6A,0xE9");
const font = { ...small, comments: ["Copyright"], kerning: kerningFrom([[0x41, 0x56, -1]]) };
const written = async (format) => (await convertFont(font, format)).files.map(({ bytes }) => Buffer.from(bytes));
const [[pcf], [page, description]] = [await written("pcf"), await written("sheet")];
const numbers = (...fields) =>
  fields.reduce((out, [size, ...values]) => out.numbers(size, values), new ByteWriter(true)).toBytes();
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
const block = (type, bytes) => joined(numbers([1, type], [4, bytes.length]), bytes);

export const PAGE = page;

const ART = `@font 1
@name "Tiny one"
@ascent 3
@descent 1
@line-height 5
@comment Copyright
@property WEIGHT_NAME Bold
@lookup lit=# dark=_
// A note
@glyph A advance=4 left=0 top=3 name=a swidth=500
.#.
#_#
@glyph U+00E9 image=font.png
@glyph placeholder
##
@glyphs 0x30-0x31
#. ##
.# #.
@glyphs "jV" width=2 gap=1
#. ##
@kern A V -1
`;

const ANDREW = `$magic 509
$fontname tiny12
$familyname tiny
$pointsize 12
$comment Copyright
$character 65 A
$spacing 4,0
$origin 0,2
$box 3,2
$raster
4000
a000
$end
`;

const U8G2 = String.raw`/* Fontname: t */
const uint8_t u8g2_font_t_tf[42] U8G2_FONT_SECTION("u8g2_font_t_tf") =
  "\2\0\2\2\2\2\2\2\4\3\2\0\377\1\377\1\377\0\0\0\0\0\7A\5\153\134\41\0\0\0\4\377\377\4\26\6\153\134\41\0";
`;

const GRID = ["#..o#...", ".#..##..", "#.#.#.#.", "........"];
const rgba = (width, height) => Buffer.from(Array.from({ length: 4 * width * height }, (_, at) => (at % 12 < 4) * 255));
const bmp = encodeBmp({ width: 8, height: 4, bitPP: 24, data: rgba(8, 4) }).data;
const indexed = Buffer.from(
  encodePng({
    width: 8,
    height: 4,
    depth: 8,
    channels: 1,
    data: Uint8Array.from({ length: 32 }, (_, at) => at % 3),
    palette: [
      [0, 0, 0, 0],
      [255, 255, 255, 255],
      [9, 9, 9, 255],
    ],
  }),
);
const sheet = { sheet: { cell: "4x4", first: 65 } };

/** [its format in the table, what it is, the file, how to read it] */
export const FONTS = [
  ["pcf", "PCF", pcf],
  ["pcf", "gzip", gzipSync(pcf)],
  ["bdf", "BDF", bdfOf(font, ['COPYRIGHT "a ""b"""', "PIXEL_SIZE 10", "DEFAULT_CHAR 65"])],
  ["bdf", "BDF in a code page", bdfOf(font, ['CHARSET_REGISTRY "KOI8"', 'CHARSET_ENCODING "R"'])],
  ["bdf", "BDF with its own codes", bdfOf(font), { encoding: "raw" }],
  ["bdf", "BDF in UTF-16", Buffer.from(`\ufeff${bdfOf(font)}`, "utf16le")],
  ["bmf", "BMF", (await written("bmf"))[0]],
  ["vfont", "vfont", (await written("vfont"))[0]],
  ["libcaca", "libcaca", (await written("libcaca"))[0]],
  ["psf", "PSF 1", joined("\x36\x04\x02\x01", "\x5a".repeat(256), "A\0\xff\xff".repeat(256))],
  [
    "psf",
    "PSF 2",
    joined("\x72\xb5\x4a\x86", numbers([4, 0, 32, 1, 2, 2, 2, 5]), "\x20\x50\xf8\x88A\xffV\xc3\xa9\xfeab\xff"),
  ],
  ["andrew", "Andrew", ANDREW],
  ["art", "text art", ART],
  ["hex", "hex", `# Copyright\n0041:${"18".repeat(16)}\n4E00:${"7FFE".repeat(16)}\n`],
  ["bmfont", "BMFont text", String(description)],
  [
    "bmfont",
    "BMFont XML",
    `<font>\n${String(description)
      .replace(/=(-?[\d,]+)/g, '="$1"')
      .replace(/.+/g, "<$&/>")}</font>`,
  ],
  [
    "bmfont",
    "BMFont binary",
    joined(
      "BMF\x03",
      block(1, joined(numbers([2, 10], [1, 2]), "\0".repeat(11), "tiny\0")),
      block(2, numbers([2, 10, 8, 64, 64, 1], [1, 0, 0, 0, 0, 0])),
      block(3, joined("font.png\0")),
      block(4, numbers([4, 65], [2, 4, 0, 5, 6, 0, 1, 6], [1, 0, 15])),
      block(5, numbers([4, 65, 65], [2, -1])),
    ),
  ],
  ["c", "Adafruit GFX", String((await written("gfx"))[0])],
  ["c", "u8g2", U8G2],
  ["c", "ThingPulse", "const uint8_t Tall_9[] PROGMEM = { 3, 9, 0x40, 2, 255, 255, 0, 2, 0, 0, 3, 3, 0x80, 1, 0x80 };"],
  ["c", "bdf2array", toByteRows(font).source],
  ["c", "u8x8", C_FONTS.u8x8],
  ["c", "SSD1306Ascii", C_FONTS.thiele],
  ["c", "X-GLCD", C_FONTS.xglcd],
  ["c", "mikroC", C_FONTS.mikroC],
  ["c", "lcdgfx", C_FONTS.lcdgfx],
  ["c", "LVGL", C_FONTS.lvgl],
  ["c", "a plain array", C_FONTS.rows, { sheet: { cell: "3x3", first: 72 } }],
  ["yaff", "yaff", YAFF],
  ["windows", "a Windows .fnt", windowsFont()],
  ["windows", "a Windows .fon", windowsLibrary(windowsFont())],
  ["sheet", "a PNG sheet", png(GRID), sheet],
  ["sheet", "a PNG sheet with a palette", indexed, sheet],
  ["sheet", "a BMP sheet", bmp, sheet],
  ["sheet", "SFont", png(["m..m..mm.m", ".#..##..#.", ".##.#...#."])],
];

function gif() {
  const bytes = [];
  const writer = new GifWriter(bytes, 4, 2, { palette: [0, 0xffffff] });
  writer.addFrame(0, 0, 4, 2, [0, 1, 1, 0, 1, 0, 0, 1], { disposal: 2 });
  writer.addFrame(1, 0, 2, 1, [1, 0], { transparent: 0 });
  writer.end();
  return Buffer.from(bytes);
}

export const PICTURES = [
  ["GIF", gif()],
  ["JPEG", encodeJpeg({ width: 8, height: 4, data: rgba(8, 4) }, 90).data],
  [
    "XPM",
    '/* XPM */\nstatic char *x[] = {\n"2 2 3 1",\n"a c None",\n"b m white c #fff",\n"c s x c gray20",\n"ab",\n"bc"};\n',
  ],
  ["Netpbm as text", "P1 # note\n3 2\n010\n1 0 1\nP2 3 2 9 1 2 3 9 0 9\n"],
  ["Netpbm as bytes", joined("P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nENDHDR\n\xff\xff\0\0P4 2 1\n\x80")],
  [
    "C",
    "// 'a', 8x2px\nconst uint8_t a[] = {\n#if 1\n0xf0,\n#else\n1,\n#endif\n0x0f };\nconst uint8_t *all[2] = { a, a };\n",
  ],
  ["PNG", png(GRID), { frames: 2, dither: true }],
  ["BMP", bmp],
  ["XBM", "#define a_width 9\n#define a_height 2\nstatic unsigned char a_bits[] = { 0x55, 0x01, 0xaa, 0x00 };\n"],
  ["text art", "@lookup lit=# dark=_\n@width 4\n.#.\n#_#\n@frame\n##\n"],
  [
    "SVG",
    '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="12" viewBox="0 0 8 6"><g id="a"><path d="M1 1h4v3z" ' +
      'stroke="red" stroke-width="1" stroke-dasharray="1 2"/></g><use href="#a" x="2"/><circle cx="6" cy="2" r="1"/></svg>',
  ],
];

export const CONFIG = `out: fonts
max-bytes: 9000
fonts:
  ui: &ui
    source: font.bdf
    range: [digits, 0x41-0x5A, U+00E9]
    chars: "007 °"
    remap: { 0x6A: J }
    metrics: { "0": { advance: 6, left: 1 } }
    pairs: { AV: -1 }
    glyphs:
      B: |
        #.
        .#
    icons:
      dot: { art: "#.", top: 3 }
  big:
    <<: *ui
    enlarge: 2x3
    shadow: lit
    shadow-offset: 1,1
    fallback:
      - source: sheet.png
        sheet: { cell: 4x4, origin: "0,0", gap: "0,0", first: C, tiles: { C: { rect: "0,0,3,3", width: 4 } } }
sprites:
  logo: { source: sheet.png, frames: 2 }
`;

export const PROJECT = { "font.bdf": bdfOf(font), "sheet.png": png(GRID) };

export const SCANNED = {
  C: String.raw`#include "a.h" // "no"
extern "C" { /* "no" */ static_assert(1'000, "no");
void f() { printf(F("%-5.2f %" PRIu32 "\xC2\260 \u00e9\n"), 'x', L'\x416', u8R"a(raw "é")a"); draw(&ui, "%d", U"\U0001F600"); }
strftime(b, 9, "%H:%M", t); }
`,
  JSON: '{ // note\n "a": "é %d \\u20ac \\"", /* b */ "list": ["x", 1, { "c": "y\\n" }]\n}\n',
  YAML: 'a: &x é %d\nb:\n  - "q \\u20ac"\n  - *x\nc: |\n  one\n  two\n---\nd: { e: [f, 1] }\n',
  PO: 'msgid ""\nmsgstr "Language: de\\n"\n\n#, fuzzy\nmsgctxt "c"\nmsgid "a %d"\nmsgid_plural "b"\nmsgstr[0] "\\303\\251"\n"more"\n',
  XML: '<?xml version="1.0"?>\n<resources><!-- no --><string name="a">&#252; <b>\\u00B0</b> "a  b"</string></resources>\n',
  CSV: 'sep=;\nkey;de\na;"é; ""x""\nsecond"\nb;%5d\n',
};
