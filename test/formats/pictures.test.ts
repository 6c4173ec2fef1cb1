import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { decodeFrames } from "../../generator/formats/picture/decode.ts";
import { PLAIN_ORIGIN } from "../../generator/load/origin.ts";
import { loadFrames } from "../../generator/load/pictures.ts";
import { scratch } from "../support/folder.js";
import { png, rows } from "../support/fonts.ts";
import { lacks } from "../support/needs.js";

async function framesOf(content, options = {}, source = "picture.any") {
  const origin = { ...PLAIN_ORIGIN, read: () => Buffer.from(content) };
  const { frames } = await loadFrames({ source, ...options }, { origin, warn() {} });
  return frames.map((frame) => frame.toRows());
}

/** Pixels that both call transparent may have any colour. */
async function expectAsImageMagick(bytes, tolerance, kind = "") {
  const ours = Buffer.concat((await decodeFrames(bytes)).map(({ data }) => data));
  const judge = await execa(
    "convert",
    [`${kind}-`, "-auto-orient", ...(kind ? ["-coalesce"] : []), "-depth", "8", "rgba:-"],
    { input: bytes, encoding: "buffer" },
  );
  expect(ours.length).toBe(judge.stdout.length);
  const apart = judge.stdout.map((value, at) => (at % 4 === 3 || ours[at | 3] ? Math.abs(value - ours[at]) : 0));
  expect(Math.max(...apart)).toBeLessThanOrEqual(tolerance);
}

describe.skipIf(lacks("convert"))("pixels are those that ImageMagick finds", () => {
  const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  const PASSES = [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
  ];
  const number = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
  const chunk = (type, data) => [number(data.length), Buffer.from(type), data, number(crc32(data, crc32(type)))];
  const noise = (length, seed) => Buffer.from(Array.from({ length }, (_, at) => ((at + seed) * 2654435761) >>> 13));

  test.each(Object.entries(DEPTHS).flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth])))(
    "PNG of colour type %i and depth %i, plain and interlaced",
    async (type, depth) => {
      const channels = [1, 0, 3, 1, 2, 0, 4][type];
      for (const [width, height, interlace] of [
        [13, 9, 0],
        [13, 9, 1],
        [1, 2, 1],
      ]) {
        const lines = (interlace ? PASSES : [[0, 0, 1, 1]]).flatMap(([x, y, across, down]) =>
          Array.from({ length: x < width ? Math.ceil((height - y) / down) : 0 }, (_, row) =>
            Buffer.from([
              row % 5,
              ...noise(Math.ceil((Math.ceil((width - x) / across) * channels * depth) / 8), row + y),
            ]),
          ),
        );
        const file = Buffer.concat([
          Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
          ...chunk("IHDR", Buffer.concat([number(width), number(height), Buffer.of(depth, type, 0, 0, interlace)])),
          ...(type === 3 ? chunk("PLTE", noise(3 << depth, 7)) : []),
          ...(type < 4 ? chunk("tRNS", Buffer.alloc(type === 3 ? 1 : 2 * channels)) : []),
          ...chunk("IDAT", deflateSync(Buffer.concat(lines))),
          ...chunk("IEND", Buffer.alloc(0)),
        ]);
        await expectAsImageMagick(file, 1);
      }
    },
  );

  test.each([
    ["bmp2:", "-colors 12", 0],
    ["bmp3:", "-colors 200", 0],
    ["bmp:", "-monochrome", 0],
    ["jpg:", "-quality 100 -sampling-factor 1x1", 4],
    ["jpg:", "-colorspace gray -interlace plane", 2],
    ["xpm:", "-colors 120 -transparent white", 0],
    ["pbm:", "-monochrome", 0],
    ["pbm:", "-monochrome -compress none", 0],
    ["pgm:", "-depth 16", 1],
    ["ppm:", "-compress none", 0],
    ["ppm:", "", 0],
    ["pam:", "-alpha set -channel A -fx i/21", 0],
  ])("%s %s", async (format, flags, tolerance) => {
    const file = join(scratch(), "picture");
    await execa("convert", [
      "rose:",
      "-resize",
      "21x13!",
      "-depth",
      "8",
      ...flags.split(" ").filter(Boolean),
      format + file,
    ]);
    await expectAsImageMagick(readFileSync(file), tolerance);
  });

  test.each([2, 3, 4, 5, 6, 7, 8])("a JPEG of orientation %i", async (orientation) => {
    const { stdout } = await execa("convert", ["rose:", "-colorspace", "gray", "jpg:-"], { encoding: "buffer" });
    const exif = Buffer.from(
      `\xff\xe1\0\x1eExif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(orientation)}\0\0`,
      "latin1",
    );
    await expectAsImageMagick(Buffer.concat([stdout.subarray(0, 2), exif, stdout.subarray(2)]), 2);
  });

  test.each(["none", "background", "previous"])("a GIF whose frames are disposed of by %s", async (disposal) => {
    const frame = (colour, at) => ["-page", `9x7+${at}+${at}`, "-size", "4x3", `xc:${colour}`];
    const frames = ["-size", "9x7", "xc:none", ...frame("red", 0), ...frame("white", 2), ...frame("blue", 3)];
    const { stdout } = await execa(
      "convert",
      ["-dispose", disposal, ...frames, "-alpha", "set", "-interlace", "line", "gif:-"],
      { encoding: "buffer" },
    );
    await expectAsImageMagick(stdout, 0, "gif:");
  });
});

test("two colours on transparency keep their dark pixels, and one colour of any shade is lit", async () => {
  expect(await framesOf(png(".#o#. .#o#."))).toEqual([rows("._#_. ._#_.")]);
  expect(await framesOf(png(".###. .###."))).toEqual([rows(".###. .###.")]);
});

test("the pale fringe of a dark shape is no drawing", async () => {
  expect(await framesOf(png(".og#go. .og#go."))).toEqual([rows(".#####. .#####.")]);
});

test("a thin stroke of an SVG stays whole at every size", async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect x="1.5" y="4.5" width="13" height="7" fill="none" stroke="red"/></svg>';
  for (let size = 8; size < 20; size++) {
    const [frame] = await framesOf(svg, { size });
    expect(frame).toHaveLength(size);
    expect(
      frame
        .join("\n")
        .replace(/^\.+|\.+$/gm, "")
        .trim(),
    ).toMatch(/^#+(\n#\.+#)+\n#+$/);
  }
});

describe("a picture in C", () => {
  const ARROW = rows(
    "....##...... ...####..... ..######.... .########... ....##...... ....##...... ....##...... ....##...... ....##......",
  );
  const bitsOf = (pixels) => Number.parseInt(pixels.padEnd(8, ".").replaceAll("#", "1").replaceAll(".", "0"), 2);
  const reversed = (text) => [...text.padEnd(8, ".")].reverse().join("");
  const byRows = (order) => ARROW.flatMap((row) => [row.slice(0, 8), row.slice(8)].map(order).map(bitsOf));
  const byPages = [0, 8].flatMap((top) =>
    [...ARROW[0]].map((_, x) =>
      bitsOf(
        reversed(
          ARROW.slice(top, top + 8)
            .map((row) => row[x])
            .join(""),
        ),
      ),
    ),
  );

  test.each([
    ["image2cpp's", `// 'arrow', 12x9px\nconst unsigned char arrow [] PROGMEM = { ${byRows(String)} };`],
    ["image2cpp's, in pages", `// 'arrow', 12x9px\nconst unsigned char arrow [] PROGMEM = { ${byPages} };`],
    [
      "Adafruit's",
      `#define SCREEN_WIDTH 128\n#define LOGO_HEIGHT 9\n#define LOGO_WIDTH 12\nconst uint8_t PROGMEM logo_bmp[] = { ${byRows(String)} };`,
    ],
    ["XBM", `#define a_width 12\n#define a_height 9\nstatic char a_bits[] = { ${byRows(reversed)} };`],
    ["Arduboy's", `const uint8_t arrow[] = { 12, 9, ${byPages} };`],
    [
      "RGB565",
      `const uint16_t arrow_12x9[] = { ${[...ARROW.join("")].map((pixel) => (pixel === "#" ? 0xffe0 : 0x001f))} };`,
    ],
  ])("%s", async (_, source) => expect(await framesOf(source)).toEqual([ARROW]));

  test("without a size asks for one", async () => {
    const source = `const char a[] = { ${byRows(String)}, ${byRows(String)} };`;
    await expect(framesOf(source)).rejects.toThrow(/give its size as frames/);
    expect(await framesOf(source, { frames: "12x9" })).toEqual([ARROW, ARROW]);
  });
});

test.each([
  ["notes.txt", "hello there"],
  ["a.json", '{"a":1}'],
  ["a.csv", "1,2\n3,4"],
  ["a.c", "int x;"],
  ["README", "Icons 2024"],
])("%s is not taken for text art", (name, text) =>
  expect(framesOf(text, {}, name)).rejects.toThrow(/not a picture.*@frame/),
);

test("text art may be drawn with any few characters", async () => {
  expect(await framesOf(" /\\\n|oo|", {}, "house.txt")).toEqual([rows(".##. ####")]);
});
