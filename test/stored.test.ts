// What users have checked in must go on working: a config with its text art, and the C files that were made from it.
// The built-in fonts' pictures are FreeType's.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { succeeds, textOf } from "./support/cli.ts";
import { drawScenes } from "./support/firmware.ts";
import { scratch } from "./support/folder.js";
import { rows } from "./support/fonts.ts";
import { ROOT } from "./support/needs.js";

const STORED = join(ROOT, "test/fixtures/stored");
const HEADERS = readdirSync(join(STORED, "generated")).filter((name) => name.endsWith(".h"));

const text = (font, words, x = 0, y = 0) => `glyphc_draw_text(canvas, &${font}, ${x}, ${y}, ${words})`;
const frames = (name, step) =>
  `(${[0, 1].map((at) => `glyphc_draw_sprite(canvas, &${name}, ${at * step}, 0, ${at})`)}, glyphc_sprite_frames(&${name}))`;
const overLit = (code) => `(glyphc_fill_rect(canvas, 0, 0, 99, 99), ${code})`;

const LARGE = `..............................
               .######......####.............
               .##...##....##..##............
               .##....##..##....##.....####..
               .##....##..##....##....##..##.
               .##....##........##...##......
               .##....##........##...##......
               .##...##........##...#######..
               .######.......###.....##......
               .##..##......##......######...
               .##...##....##........##......
               .##...##...##.........##......
               .##....##..##..........##..##.
               .##....##..########.....####..
               ..............................`;

/** The C, the number that it gives, and the picture. */
const SCENES = {
  "terminal cells": [
    text("terminal", '"Hi"'),
    10,
    `#..#...#..
     #..#......
     ####..##..
     #..#...#..
     #..#...#..
     #..#..###.
     ..........`,
  ],
  "optimize: speed": [text("fast", '"R2"', 0, -2), 20, LARGE.replace(/[.#]{10}$/gm, "")],
  "optimize: size": [text("small", '"R2€"', 0, -2), 30, LARGE],
  "kerning, sparse characters, a fallback and an icon": [
    text("sparse", '"T.j€Ж🙂°" ICON_UP', 0, 1),
    28,
    `.....................#......
     ###.#..##.#.#.#.#.#.#.#.....
     .#....##...###.......#...#..
     .#..#.#....###..#.#.....###.
     .##.#..##.#.#.#..#..........
     ...#........................`,
  ],
  edits: [
    text("edited", '"1XT-\\nĹ"'),
    5,
    `...................
     .#...#.#.#.###.....
     ##....###...#......
     .#....###...#...##.
     .#...#.#.#..#......
     ...................
     ...................
     ...................
     #..................
     #..................
     #..................
     ###................`,
  ],
  "bold and enlarged": [
    text("heavy", '"L"'),
    10,
    `####......
     ####......
     ####......
     ########..`,
  ],
  "repeated columns": [
    text("wide", '"T"', -17, -1),
    63,
    `########
     ...#####
     ...#####`,
  ],
  "a dark ring": [
    overLit(text("outlined", '"L"', 1, 1)),
    5,
    `...###
     .#.###
     .#.###
     .#...#
     .###.#
     .....#`,
  ],
  "a lit shadow": [
    text("shaded", '"L"'),
    6,
    `#....
     #.#..
     #.#..
     ###..
     ..###`,
  ],
  "a sprite": [
    frames("walk", 4),
    2,
    `.#...#.
     ###.###
     #.....#`,
  ],
  "a sprite's dark pixels": [overLit(frames("blink", 2)), 2, "#.## ###."],
};

async function builtAgain() {
  const folder = scratch();
  cpSync(STORED, folder, { recursive: true, filter: (path) => !path.includes("revision-") });
  const { stderr } = await succeeds(folder, "build");
  expect(stderr.split("\n").filter((line) => !line.includes("That ink can be cut off"))).toEqual([]);
  return folder;
}

describe.each([
  ["the stored C files", () => STORED],
  ["the stored project, built again,", builtAgain],
])("%s and today's runtime draw", (_, project) => {
  let drawn;
  beforeAll(async () => {
    const scenes = Object.entries(SCENES).map(([name, [code, , art]]) => [
      name,
      [rows(art)[0].length, rows(art).length, code],
    ]);
    const folders = [join(await project(), "generated"), join(ROOT, "runtime-c")];
    drawn = await drawScenes(folders, HEADERS, Object.fromEntries(scenes));
  });

  test.each(Object.entries(SCENES))("%s", (name, [, value, art]) => {
    expect(drawn[name]).toEqual({ value, rows: rows(art) });
  });
});

test("the stored fonts are in every layout", () => {
  const source = HEADERS.map((name) => textOf(STORED, `generated/${name.replace(/h$/, "c")}`)).join("");
  const layouts = new Set(source.match(/(?<=GLYPHC_FASTEST\(|glyphc_portable_)\w+/g));
  expect([...layouts].sort()).toEqual(["cells", "coded", "plain", "repeats"]);
});

test("the stored C files of revision 2 and today's runtime draw", async () => {
  const scenes = {
    gaps: [15, 6, text("gaps", '"ABC"')],
    words: [15, 5, text("words", '"ab–e\\xCC\\x81"')],
    huge: [8, 3, text("huge", '"L"', -14, -88)],
    dot: [3, 2, overLit("(glyphc_draw_sprite(canvas, &dot, 0, 0, 0), 0)")],
  };
  const folders = [join(STORED, "revision-2/generated"), join(ROOT, "runtime-c")];
  const headers = Object.keys(scenes).map((name) => `${name}.h`);
  expect(Object.values(await drawScenes(folders, headers, scenes)).map((scene) => scene.rows)).toEqual([
    rows(`.##...###..##..
          #..#..#.#.#..#.
          #..#..#.#.#....
          ####..#.#.#....
          #..#..#.#.#..#.
          #..#..###..##..`),
    rows(`...#.........#.
          .####.......#..
          #.##.#.###.#.#.
          #.##.#.....##..
          .####.......##.`),
    rows("####.... ####.... ########"),
    rows("##. ###"),
  ]);
});

describe.each(["speed", "size"])("messages that were stored in revision 3, for %s,", (goal) => {
  const stored = join(STORED, "revision-3");
  const anew = async () => {
    const folder = scratch();
    cpSync(stored, folder, { recursive: true });
    expect((await succeeds(folder, `build --config ${goal}.yaml`)).stderr).toBe("");
    return folder;
  };

  test.each([
    ["as C", () => stored],
    ["as a project", anew],
  ])("%s draw with today's runtime", async (_, project) => {
    const spelling =
      '({ char text[20]; glyphc_message_utf8(&messages_he, MSG_DAY, 0, text, 20); strcmp(text, "דו 日"); })';
    const scenes = {
      plain: [20, 6, "glyphc_draw_message(canvas, &messages_en, MSG_DAY, 0, 0, NULL)"],
      plural: [20, 12, "msg_cups_draw(canvas, &messages_ru, 0, 0, 22)"],
      reversed: [20, 6, "glyphc_draw_message(canvas, &messages_he, MSG_DAY, 0, 0, NULL)"],
      spelt: [1, 1, `__extension__ ${spelling}`],
    };
    const drawn = await drawScenes([join(await project(), goal), join(ROOT, "runtime-c")], ["messages.h"], scenes);
    expect([drawn.plain.rows, drawn.plural.rows, drawn.reversed.rows, drawn.spelt.value]).toEqual([
      rows(`....##..............
            ....#.#..##.#.#.....
            ....#.#.#.#.#.#.....
            ....#.#.#.#..##.....
            ....##...##...#.....
            ............##......`),
      rows(`.............#...#..
            ............#.#.#.#.
            ..............#...#.
            .............#...#..
            ............###.###.
            ....................
            ....................
            #.#..##.#.#.#.#.#.#.
            #.#.#.#.###.#.#.###.
            .##.#.#.###.##..###.
            ..#..##.###.#.#.#.#.
            ....................`),
      rows(`..###......#........
            ..#.#.......#.###...
            ..###.......#...#...
            ..#.#.......#...#...
            ..###.......#...#...
            ....................`),
      0,
    ]);
  });
});
