// Real translations are ordered as FriBidi orders them, and shaped as hb-shape shapes them.
import { readFileSync } from "node:fs";
import { execa } from "execa";
import { mo } from "gettext-parser";
import { describe, expect, test } from "vitest";
import { placeMessage } from "../../generator/render/message.ts";
import { rows } from "../support/fonts.ts";
import { buildIn, openProject, projectOf } from "../support/messages.ts";
import { lacks } from "../support/needs.js";

const noto = (script) => `/usr/share/fonts/truetype/noto/NotoSans${script}-Regular.ttf`;
const catalogue = (code) => `/usr/share/locale/${code}/LC_MESSAGES/iso_3166-1.mo`;
const UNIFONT = "/usr/share/fonts/X11/misc/unifont.pcf.gz";
const SIZE = 16;

/** The names of countries, some with a number and a Latin word inside. */
function countries(code) {
  const names = Object.values(mo.parse(readFileSync(catalogue(code))).translations[""])
    .flatMap(({ msgid, msgstr }) => (msgid ? msgstr[0].normalize().replace(/\s+/g, " ").trim() : []))
    .filter((name) => !/^[ -~]*$|\p{Cf}/u.test(name));
  return names.map((name, at) => (at % 5 ? name : `${name} (USB) {n} ${names.at(at - 1)}`));
}

async function setIn(font, code, texts, style = {}) {
  const messages = { source: code, arguments: { n: "412-412" }, styles: { all: { font: "ui", ...style } } };
  const keyed = Object.fromEntries(texts.map((text, at) => [`m${at}`, text]));
  const project = await openProject(projectOf(messages, { [`${code}.json`]: keyed }, { ui: font }));
  const linesOf = (key) => project.views(key).flatMap((view) => placeMessage(view.font, view.lines, view.texts));
  return { ...project, lines: Object.keys(keyed).map(linesOf) };
}

const linesFrom = async (command, flags, texts) =>
  (await execa(command, flags, { input: `${texts.join("\n")}\n` })).stdout.split("\n");

/** Each text as its runs of one direction, from left to right. */
async function runsByFriBidi(texts, isRightToLeft) {
  const flags = ["--novisual", "--nobreak", isRightToLeft ? "--rtl" : "--ltr"];
  const numbers = async (flag) =>
    (await linesFrom("fribidi", [...flags, flag], texts)).map((line) => line.trim().split(" ").map(Number));
  const [levels, orders] = [await numbers("--levels"), await numbers("--vtol")];
  return texts.map((text, index) => {
    const runs = [];
    for (const at of orders[index]) {
      const level = levels[index][at];
      if (runs.at(-1)?.level !== level) runs.push({ level, places: [] });
      runs.at(-1).places.push(at);
    }
    return runs.map(({ level, places }) => ({ level, text: text.slice(Math.min(...places), Math.max(...places) + 1) }));
  });
}

async function shapedByHarfBuzz(script, code, texts, direction) {
  const flags = [noto(script), "--text-file=-", "--output-format=json", "--no-glyph-names", `--language=${code}`];
  const lines = texts.length > 0 ? await linesFrom("hb-shape", [...flags, `--direction=${direction}`], texts) : [];
  return new Map(texts.map((text, at) => [text, JSON.parse(lines[at])]));
}

describe.each([
  ["ar", "Arabic", true],
  ["fa", "Arabic", true],
  ["he", "Hebrew", true],
  ["hi", "Devanagari", false],
  ["bn", "Bengali", false],
  ["ta", "Tamil", false],
  ["th", "Thai", false],
])("%s", (code, script, isRightToLeft) => {
  const font = { source: noto(script), size: SIZE, fallback: noto(""), ascent: "fit" };
  const skipped = lacks("fribidi", "hb-shape", noto(script), catalogue(code));

  test.skipIf(skipped)("has the judges' glyphs, in their order and at their heights", async () => {
    const texts = countries(code);
    const { lines, problems } = await setIn(font, code, texts);
    const filled = texts.map((text) => text.replace("{n}", "412"));
    const runs = await runsByFriBidi(filled, isRightToLeft);
    const textsOf = (parity) => runs.flat().flatMap(({ level, text }) => (level % 2 === parity ? text : []));
    const characters = [...new Set(filled.join(""))];
    const shaped = [
      await shapedByHarfBuzz(script, code, [...textsOf(0), ...characters], "ltr"),
      await shapedByHarfBuzz(script, code, textsOf(1), "rtl"),
    ];
    const idsOf = ({ code: character, glyph }) => {
      if (!glyph.name?.includes("@")) return `${shaped[0].get(String.fromCodePoint(character))[0].g}^0`;
      const parts = [...glyph.name.matchAll(/(\d+)@-?\d+,(-?\d+)/g)].map(([, id, y]) => `${id}^${y}`);
      return isRightToLeft ? parts.reverse() : parts;
    };
    const judged = (own) =>
      own.flatMap(({ level, text }) =>
        shaped[level % 2].get(text).map(({ g, dy }) => `${g}^${Math.round((dy * SIZE) / 1000)}`),
      );
    expect(problems).toEqual([]);
    expect(texts.length).toBeGreaterThan(300);
    expect(lines.map(([line], at) => `${filled[at]} ${line.glyphs.flatMap(idsOf)}`)).toEqual(
      runs.map((own, at) => `${filled[at]} ${judged(own)}`),
    );
  });

  test.skipIf(skipped)(
    "wrapped, it has the same glyphs, and starts at the right edge if it reads from there",
    async () => {
      const texts = countries(code)
        .map((text) => text.replace("(USB) ", ""))
        .filter((text) => text.length > 25 && !/[a-z]/i.test(text));
      const [whole, wrapped] = [await setIn(font, code, texts), await setIn(font, code, texts, { box: "110x400" })];
      const inReadingOrder = (lines) =>
        (isRightToLeft ? lines.toReversed() : lines)
          .flatMap(({ glyphs }) => glyphs.map(({ glyph, code: own }) => (own < 0xe000 ? own : glyph.name)))
          .filter((one) => one !== 0x20);
      expect(wrapped.lines.map(inReadingOrder)).toEqual(whole.lines.map(inReadingOrder));
      expect(wrapped.lines.filter((lines) => lines.length > 1).length).toBeGreaterThan(10);
      const starts = wrapped.lines.flat().map(({ x, end }) => (isRightToLeft ? 110 - end : x));
      expect([new Set(starts), wrapped.problems]).toEqual([new Set([0]), []]);
    },
  );
});

test.skipIf(lacks("fribidi", UNIFONT, catalogue("ar"))).each(["ar", "fa", "he"])(
  "in Unifont, %s has the joined forms that FriBidi gives",
  async (code) => {
    // FriBidi's command leaves marks after their letters in reading order, and a pen needs them after in drawing order.
    const texts = countries(code).filter((text) => !/\p{M}/u.test(text));
    const { lines, problems } = await setIn({ source: UNIFONT }, code, texts);
    const filled = texts.map((text) => text.replace("{n}", "412"));
    const judged = await linesFrom("fribidi", ["--rtl", "--nopad", "--nobreak"], filled);
    // A hamza has one form, with two codes.
    expect(lines.map(([{ glyphs }]) => String.fromCodePoint(...glyphs.map((one) => one.code)))).toEqual(
      judged.map((line) => line.replaceAll("\ufeff", "").replaceAll("\u0621", "\ufe80")),
    );
    expect(problems).toEqual([]);
  },
);

test("Hebrew starts at the right of its box, and a number inside reads from the left", async () => {
  const { rowsOf } = await setIn("builtin:fixed-5x7", "he", ["ד {n} ו"], { box: "40x7" });
  expect(rowsOf("m0")).toEqual(
    rows(`
      .................#....#...##............
      ......#.........##...##..#..#...........
      .......#.......#.#....#.....#......####.
      .......#.......####...#....#.........#..
      .......#.........#....#...#..........#..
      .......#.........#...###.####........#..
      ........................................`),
  );
});

test.skipIf(lacks(UNIFONT))("a bitmap font for a script that it cannot shape is refused", async () => {
  const folder = projectOf({ source: "hi" }, { "hi.json": { a: "हिन्दी" } }, { ui: UNIFONT });
  await expect(buildIn(folder)).rejects.toThrow(/only an outline font can shape/);
});
