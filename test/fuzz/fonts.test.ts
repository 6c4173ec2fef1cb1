import { readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, gunzipSync } from "node:zlib";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../generator/base/limits.ts";
import { convertFont, TARGETS } from "../../generator/emit/convert.ts";
import { emitFont } from "../../generator/emit/font.ts";
import { encodeFont } from "../../generator/encode/encode.ts";
import { encodeSprite } from "../../generator/encode/sprite.ts";
import { xlfdOf } from "../../generator/font/xlfd.ts";
import { isPng } from "../../generator/formats/binary.ts";
import { isGzip } from "../../generator/formats/gzip.ts";
import { detectFormat } from "../../generator/formats/read.ts";
import { FORMATS } from "../../generator/formats/table.ts";
import { PLAIN_ORIGIN } from "../../generator/load/origin.ts";
import { loadFrames } from "../../generator/load/pictures.ts";
import { Screen } from "../../generator/render/screen.ts";
import { scratch } from "../support/folder.js";
import { parse } from "../support/fonts.ts";
import { lacks, OUTLINE } from "../support/needs.js";
import { FONTS, PAGE, PICTURES } from "./files.ts";
import { fuzz, TIMEOUT } from "./fuzz.ts";

/** Otherwise nearly all damage to a PNG would stop at the first checksum. */
function withChecksums(damaged) {
  if (!isPng(damaged)) return damaged;
  const bytes = Buffer.from(damaged);
  for (let at = 8; at + 12 <= bytes.length; ) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 <= bytes.length) bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return bytes;
}

/** A number that is not whole, or wraps around in a writer, would spoil the output without a word. */
function expectSound(font) {
  const numbers = [font.ascent, font.descent, font.lineHeight];
  for (const { advance, left, top } of [...font.glyphs.values(), ...font.unencoded]) numbers.push(advance, left, top);
  for (const rights of font.kerning.values()) numbers.push(...rights.values());
  expect(numbers.filter((value) => !Number.isInteger(value) || Math.abs(value) > 4 * LIMITS.metric)).toEqual([]);
  const codes = [...font.glyphs.keys(), ...[...font.kerning].flatMap(([left, rights]) => [left, ...rights.keys()])];
  expect(codes.filter((code) => !Number.isInteger(code) || code < 0)).toEqual([]);
}

/** Reads a font, and does all that the commands would do with it. */
const useFont = (options) => async (bytes, round) => {
  const { font } = await parse(withChecksums(bytes), { sibling: () => PAGE, ...options });
  expectSound(font);
  xlfdOf(font);
  const screen = new Screen(40, 24);
  screen.drawText(font, 0, 0, "0AVjé?");
  screen.drawBox(font, { x: 0, y: 0, width: 20, height: 24, ellipsis: true }, "AV 0j é?");
  if (round % 3 === 2) await convertFont(font, TARGETS[Math.floor(round / 3) % TARGETS.length].name);
  else emitFont({ name: "font", font, encoded: encodeFont(font, round % 3 ? "size" : "speed") });
};

test("every format that is read has a file to damage", () => {
  expect(FONTS.map(([, , file]) => detectFormat(isGzip(file) ? gunzipSync(file) : Buffer.from(file))?.name)).toEqual(
    FONTS.map(([format]) => format),
  );
  const fuzzed = new Set(["outline", ...FONTS.map(([format]) => format)]);
  expect(FORMATS.filter(({ name, title }) => title && !fuzzed.has(name))).toEqual([]);
});

test.each(FONTS)(
  "%s: %s",
  async (_, name, file, options) => expect(await fuzz(name, file, 120, useFont(options))).toBeGreaterThan(0),
  TIMEOUT,
);

describe.skipIf(lacks(OUTLINE.creep, OUTLINE.cantarell, OUTLINE.awesome, OUTLINE.inter, "hb-subset", "woff2_compress"))(
  "outline",
  () => {
    const wanted = [
      [0x30, 0x56],
      [0xf000, 0xf002],
    ];
    const subset = async (path) => {
      const file = join(scratch(), "font.ttf");
      await execa("hb-subset", [path, "--text=0AVaeos", `--output-file=${file}`]);
      return file;
    };
    const woff2 = async (path) => {
      await execa("woff2_compress", [path]);
      return path.replace(/ttf$/, "woff2");
    };
    test.each([
      ["a variable TTF", () => subset(OUTLINE.inter), { size: 12, select: "Bold", kerning: true }],
      ["OTF", () => subset(OUTLINE.cantarell), { size: 9, "size-by": "digits", hinting: "auto" }],
      ["OTB", () => OUTLINE.creep, { defaultSize: 11 }],
      ["WOFF", () => OUTLINE.awesome, { size: 12 }],
      ["WOFF2", async () => woff2(await subset(OUTLINE.inter)), { size: 12 }],
    ])(
      "%s",
      async (name, path, options) =>
        expect(await fuzz(name, readFileSync(await path()), 20, useFont({ wanted, ...options }))).toBeGreaterThan(0),
      TIMEOUT,
    );
  },
);

test.each(PICTURES)(
  "a sprite from %s",
  async (name, file, options) => {
    const refused = await fuzz(`sprite ${name}`, file, 120, async (bytes) => {
      const origin = { ...PLAIN_ORIGIN, read: () => withChecksums(bytes) };
      const { frames } = await loadFrames({ source: "picture", ...options }, { origin, warn() {} });
      encodeSprite(frames, "size");
      new Screen(16, 16).drawSprite(frames[0], -1, 3);
    });
    expect(refused).toBeGreaterThan(0);
  },
  TIMEOUT,
);
