// Edits, icons and sprites, through the command, as pictures.
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { fails, succeeds, textOf } from "../support/cli.ts";
import { cFilesIn, scratch } from "../support/folder.js";
import { png, rows } from "../support/fonts.ts";
import { lacks, OUTLINE, PYTHON } from "../support/needs.js";

const FONT = "@ascent 2\n@glyph L\n#.\n##\n@glyph 1\n#\n#\n@glyph 0\n###\n###\n@glyph : advance=2\n#\n";
const project = (keys, files = {}) =>
  scratch({ "f.txt": FONT, "glyphc.yaml": `out: gen\nfonts:\n  ui: { source: f.txt, ${keys} }\n`, ...files });
const preview = async (folder, ...args) => JSON.parse((await succeeds(folder, ["preview", ...args, "--json"])).stdout);

test.each([
  ['glyphs: { L: "##\\n#." }', "L1", "##.#. #..#."],
  ['glyphs: { "U+00B0": "#" }', "°1", "..#. #.#."],
  ['metrics: { "L1": { advance: 4 }, 1: { left: 1, top: 1 } }', "L1", "#....... ##...#.. .....#.."],
  ['pairs: { "L11L": -1 }', "L1L", "#.##.. #####."],
  ["remap: { L: 0x416, 0x30-0x31: a }", "Жb", "#..#. ##.#."],
  ["equal-digits: true", "10", ".#..###. .#..###."],
  ["monospace: true", "1L", ".#..#... .#..##.."],
  ["spacing: 1", "11", "#..#.. #..#.."],
  ["bold: true", "L1", "##..##. ###.##."],
  ["enlarge: 2x1", "L", "##.... ####.."],
  ["enlarge: 2", "1", "##.. ##.. ##.. ##.."],
  ["shadow: lit", "1", "#.. ##. .#."],
  ["glow: lit", "1", ".#.. #.#. #.#. .#.."],
  ["ascent: 3, line-height: 4", "1\\n1", ".. #. #. .. .. #. #. .."],
])("%s", async (keys, text, picture) => {
  expect((await preview(project(keys), "ui", text)).rows).toEqual(rows(picture));
});

test.each([
  ["glow: dark", "##.## #.#.# #.#.# ##.##"],
  ["glow: dark, glow-corners: true", "#...# #.#.# #.#.# #...#"],
  ["shadow: dark", "##### ##### ###.# ###.#"],
])("%s keeps text readable over a lit picture", async (keys, picture) => {
  expect(
    (await preview(project(keys), "ui", "1", "--screen", "5x4", "--at", "2,1", "--background", "lit")).rows,
  ).toEqual(rows(picture));
});

test("with equal digits, 11:11 and 00:00 measure the same, whatever the subset", async () => {
  const widths = [
    await preview(project("equal-digits: true, chars: '1:'"), "ui", "11:11"),
    await preview(project("equal-digits: true"), "ui", "00:00"),
  ];
  expect(widths.map(({ width }) => width)).toEqual([18, 18]);
});

test("icons and sprites reach a running program", async () => {
  const folder = scratch({
    "f.txt": FONT,
    "battery.png": png("#.# ###"),
    "walk.txt": "@frame\n#_\n@frame\n_#",
    "glyphc.yaml": `out: gen
fonts:
  ui: { source: f.txt, icons: { battery: battery.png } }
  other: { source: f.txt, icons: { dot: { art: "#" }, battery: battery.png } }
sprites:
  walk: walk.txt
`,
    "main.c": `#include <stdio.h>
#include "other.h"
#include "ui.h"
#include "walk.h"
int main(void) {
    uint8_t buffer[9] = {0, 0, 0, 0, 0, 0, 0, 3, 0};
    glyphc_canvas canvas;
    glyphc_canvas_init(&canvas, buffer, 9, 2);
    printf("%d %d ", glyphc_draw_text(&canvas, &ui, 0, 0, ICON_BATTERY "1"), glyphc_text_width(&other, ICON_BATTERY ICON_DOT));
    glyphc_draw_sprite(&canvas, &walk, 7, 0, glyphc_sprite_frames(&walk) - 1);
    for (int x = 0; x < 9; x++) printf("%d", buffer[x]);
}`,
  });
  await succeeds(folder, "build");
  await execa({ cwd: folder })("cc", ["-Wall", "-Werror", "-Igen", ...cFilesIn(join(folder, "gen")), "main.c"]);
  expect((await execa(join(folder, "a.out"))).stdout).toBe("6 6 323030021");
  expect((await preview(folder, "ui", "{battery}1")).rows).toEqual(rows("#.#.#. ###.#."));
  expect((await preview(folder, "walk")).rows).toEqual(["#...#"]);
});

describe("pictures", () => {
  const sprite = async (content, ...flags) =>
    (await preview(scratch({ picture: content }), "picture", "--sprite", ...flags)).rows;

  test("XBM has its lowest bit on the left, and rows padded to bytes", async () => {
    const xbm = "#define a_width 9\n#define a_height 2\nstatic unsigned char a_bits[] = {\n 0x02, 0x01, 0x01, 0x00 };";
    expect(await sprite(xbm)).toEqual([".#......#", "#........"]);
  });

  test("frames by count and by size", async () => {
    expect([
      await sprite(png("#..# .##."), "--frames", "2"),
      await sprite(png("#..# .##."), "--frames", "2x1"),
    ]).toEqual([["#...#", ".#.#."], ["#...#..#.#."]]);
  });

  test.skipIf(lacks("rsvg-convert", "python:PIL"))("SVG has the pixels that rsvg-convert draws", async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="M2 2h20v6H8v14H2z"/><rect x="12" y="12" width="8" height="6" fill="red"/></svg>';
    const { stdout } = await execa("rsvg-convert", ["--height=12"], {
      input: svg,
      encoding: "buffer",
      stripFinalNewline: false,
    });
    const script =
      "import sys; from PIL import Image; print(''.join('.#'[a > 127] for a in Image.open(sys.stdin.buffer).getchannel('A').getdata()))";
    expect((await sprite(svg, "--size", "12")).join("")).toBe(
      (await execa(PYTHON, ["-c", script], { input: stdout })).stdout,
    );
  });

  test("a glyph of a font", async () => {
    expect(await sprite(FONT, "--char", "L1")).toEqual(["#..#.", "##.#."]);
  });

  test.skipIf(lacks(OUTLINE.awesome))("an icon from an icon font takes the font's size", async () => {
    const folder = scratch({
      "glyphc.yaml": `fonts: { ui: { source: builtin:fixed-6x13, icons: { wifi: { source: ${OUTLINE.awesome}, char: U+F1EB } } } }`,
    });
    expect((await preview(folder, "ui", "{wifi}")).ink.height).toSatisfy((height) => height >= 7 && height <= 11);
  });

  test.each([
    ["## ##", /all lit/],
    [".. ..", /nothing lit/],
  ])("%s gets a warning", async (art, message) => {
    expect((await succeeds(scratch({ "p.png": png(art) }), "build p.png --sprite --ink alpha")).stderr).toMatch(
      message,
    );
  });

  test.each([
    ["icons: { a: f.txt }", /^f.txt: error: this is a font; .* char/],
    ["icons: { a b: { art: '#.' } }", /^glyphc.yaml:3: error: "a b" cannot name an icon/],
    ["icons: { a: { art: '#.#', frames: 2 } }", /^glyphc.yaml:3: error: .*does not divide/],
    ["pairs: { L: 1 }", /^glyphc.yaml:3: error: .*no partner/],
  ])("%s is refused", (keys, message) => fails(project(keys), "build", message));
});

test.skipIf(lacks(OUTLINE.dejavu))("a patch changes only its own glyph of an outline font", async () => {
  const blocks = async (more) => {
    const folder = scratch({
      "glyphc.yaml": `out: gen\nfonts:\n  ui:\n    source: ${OUTLINE.dejavu}\n    size: 14\n    range: digits\n${more}`,
    });
    await succeeds(folder, "build");
    return textOf(folder, "gen/ui.c").split("/* U+").slice(1);
  };
  const [before, after] = [
    await blocks(""),
    await blocks("    glyphs:\n      3: |\n        ###\n        .##\n        ###\n"),
  ];
  expect(after.filter((block, index) => block !== before[index]).map((block) => block.slice(0, 4))).toEqual(["0033"]);
});

test("a BDF build loads none of the heavy dependencies", async () => {
  const hook =
    "export function resolve(name, context, next) { if (/^[a-z@]/.test(name) && !/^(node|file):/.test(name)) throw new Error(name); return next(name, context); }";
  const folder = scratch({
    "hook.mjs": hook,
    "register.mjs": 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);',
    "f.bdf": "STARTCHAR A\nENCODING 65\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n",
  });
  const env = { NODE_OPTIONS: "--import ./register.mjs" };
  await succeeds(folder, "build f.bdf", { env });
  await expect(succeeds(folder, "preview f.bdf A -o a.png", { env })).rejects.toThrow(/fast-png/);
});
