// Text that other libraries get wrong, from a project's files to the pixels of compiled C.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { succeeds, textOf } from "../support/cli.ts";
import { drawScenes } from "../support/firmware.ts";
import { scratch } from "../support/folder.js";
import { rows } from "../support/fonts.ts";
import { lacks, OUTLINE, X_FONTS } from "../support/needs.js";

const UNIFONT = join(X_FONTS, "misc/unifont.pcf.gz");

const literal = (text) =>
  `"${[...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
const draw = (font, text) => `glyphc_draw_text(canvas, &${font}, 0, 0, ${literal(text)})`;
const inBox = (font, text, width, flags = 0, field = "lines") =>
  `(int)glyphc_draw_box(canvas, &${font}, glyphc_box_at(0, 0, ${width}, 0, ${flags}), glyphc_ram(${literal(text)})).${field}`;
const PEN = "&(glyphc_cursor){0}";
const bytewise = (font, text) =>
  `({ glyphc_cursor *pen = ${PEN}; glyphc_cursor_init(pen, &${font}, 0, 0); for (const char *at = ${literal(text)}; *at; at++) glyphc_put_byte(canvas, pen, (uint8_t)*at); pen->x; })`;

async function build(fonts, files = {}) {
  const folder = scratch({ "glyphc.yaml": JSON.stringify({ out: "out", fonts }), ...files });
  const { stderr } = await succeeds(folder, "build");
  const headers = Object.keys(fonts).map((name) => `${name}.h`);
  const drawAll = async (calls, width = 128, height = 48) => {
    const scenes = calls.map((call, index) => [index, [width, height, `__extension__ ${call}`]]);
    return Object.values(await drawScenes([join(folder, "out")], headers, Object.fromEntries(scenes)));
  };
  return { folder, stderr, drawAll };
}

/** Each group of calls must give one number and one picture. */
async function expectAlike({ drawAll }, groups) {
  const drawn = await drawAll(groups.flat());
  for (const group of groups) {
    const [first, ...others] = drawn.splice(0, group.length);
    expect(first.rows.join(), group[0]).toContain("#");
    for (const [index, other] of others.entries()) expect(other, group[index + 1]).toEqual(first);
  }
}

describe("ink that leaves the line", () => {
  const helvetica = { source: "builtin:helvetica-12", chars: "ÊËg" };

  test("is named, with the fix", async () => {
    expect((await build({ ui: helvetica })).stderr).toMatch(
      /ui has ink 1 px above its line in U\+00CA 'Ê'\..*ascent: fit/,
    );
  });

  test("is whole with ascent: fit", async () => {
    const project = await build({ ui: { ...helvetica, ascent: "fit" } });
    expect(project.stderr).toBe("");
    const [drawn, height] = await project.drawAll([draw("ui", "Êg"), "glyphc_line_height(&ui)"], 15, 16);
    expect(height.value).toBe(15);
    expect(drawn.rows[0]).toContain("#");
    expect(drawn.rows[14]).toContain("#");
  });

  test("counts a fallback's glyphs, above and below", async () => {
    const ui = { source: "builtin:spleen-5x8", chars: "aЩЙ", fallback: "builtin:fixed-10x20" };
    expect((await build({ ui })).stderr).toMatch(/above its line in .*'Й'.*, and \d px below its line in U\+0429 'Щ'/);
    expect((await build({ ui: { ...ui, ascent: "fit" } })).stderr).toBe("");
    expect((await build({ ui: { ...ui, ascent: "fit", "line-height": 8 } })).stderr).toMatch(/; leave line-height out/);
  });

  test("is fixed in the config that init writes", async () => {
    const folder = scratch({ "a.ino": "" });
    await succeeds(folder, "init");
    expect(textOf(folder, "glyphc.yaml")).toMatch(/^ {4}ascent: fit /m);
  });
});

describe("in a font that a scan made", () => {
  let project;
  beforeAll(async () => {
    const words = "Baden-Württemberg \uFEFFDoor\u200E ☀\uFE0F cafe\u0301 e\u0302\u0323 \u212B V\t12 48 km/h";
    const fonts = {
      ui: { source: "builtin:fixed-6x13", scan: "words.txt", missing: "error" },
      soft: { source: "builtin:fixed-6x13", scan: "soft.txt" },
      big: { source: "builtin:fixed-10x20", range: "digits" },
    };
    project = await build(fonts, { "words.txt": words, "soft.txt": "Warte\u00ADzeit" });
  });

  test("nothing is missing", () => expect(project.stderr).toBe(""));

  test("invisible characters, other spellings and tabs draw as plain text does, in every call", () =>
    expectAlike(
      project,
      [
        ["Door ☀", "\uFEFFDoor\u200E ☀\uFE0F\u2060\u{E0001}"],
        ["café", "cafe\u0301"],
        ["ệÅ", "e\u0302\u0323\u212B"],
        ["V    12", "V\t12"],
      ].map(([plain, odd]) => [
        draw("ui", plain),
        draw("ui", odd),
        bytewise("ui", odd),
        inBox("ui", odd, 0, 0, "width"),
      ]),
    ));

  test("lines break after a hyphen, and a soft hyphen shows only there", () =>
    expectAlike(project, [
      [inBox("ui", "Baden-\nWürttemberg", 78), inBox("ui", "Baden-Württemberg", 78)],
      [inBox("soft", "Warte-\nzeit", 48), inBox("soft", "Warte\u00ADzeit", 48)],
      [inBox("soft", "Wartezeit", 54), inBox("soft", "Warte\u00ADzeit", 54)],
      [inBox("big", "12\n34", 30), inBox("big", "12\u00AD34", 30)],
      [inBox("soft", "Warte\nzeit", 48), inBox("soft", "Warte\u200Bzeit", 48)],
    ]));

  test("a page always takes some text", async () => {
    const page = (width) =>
      `(int)glyphc_measure_box(&ui, glyphc_box_at(0, 0, ${width}, 13, GLYPHC_ELLIPSIS), glyphc_ram("Door Door")).used`;
    const pages = await project.drawAll([1, 6, 18, 20, 24].map(page));
    expect(Math.min(...pages.map(({ value }) => value))).toBeGreaterThan(0);
  });

  test("an empty line has no baseline to keep", async () => {
    const [pen] = await project.drawAll([
      `({ glyphc_cursor *pen = ${PEN}; glyphc_cursor_init(pen, &ui, 0, 0); glyphc_put_byte(canvas, pen, 10); glyphc_cursor_set_font_on_baseline(pen, &big); pen->y; })`,
    ]);
    expect(pen.value).toBe(13);
  });

  test.each([
    ["glyphc_cursor_set_font", 0],
    ["glyphc_cursor_set_font_on_baseline", 5],
  ])("after %s, the next line starts below the tallest font", (setFont, top) => {
    const put = (text) => `glyphc_put_string(canvas, pen, glyphc_ram("${text}"));`;
    const at = (font, x, y, text) => `glyphc_draw_text(canvas, &${font}, ${x}, ${y}, "${text}")`;
    return expectAlike(project, [
      [
        `(${at("big", 0, 0, "48")}, ${at("ui", 20, top, " km/h")}, ${at("ui", 0, 20, "Door")})`,
        `({ glyphc_cursor *pen = ${PEN}; glyphc_cursor_init(pen, &big, 0, 0); ${put("48")} ${setFont}(pen, &ui); ${put(" km/h\\r\\nDoor")} pen->x; })`,
      ],
    ]);
  });
});

test("with fold, text that no scan saw is drawn as its nearest plain form", async () => {
  const source = "builtin:helvetica-12";
  const project = await build({ ui: { source, range: "latin1", fold: true }, plain: { source, fold: true } });
  const pairs = [
    ["1 µF CO2 5°C", "1\u202F\u03BCF CO₂ 5℃"],
    ["Café Åse à", "Cafe\u0301 \u212Bse a\u0340"],
    ["Việt", "Vie\u0302\u0323t"],
  ];
  await expectAlike(
    project,
    ["ui", "plain"].flatMap((font) => pairs.map((texts) => texts.map((text) => draw(font, text)))),
  );
  expect(textOf(project.folder, "out/plain.c")).not.toContain("glyphc_compose");
});

test.skipIf(lacks(UNIFONT))("Chinese lines keep their marks, and Korean is put together", async () => {
  const words = "按下“确定” 电量60％了 한글".normalize("NFD");
  const project = await build({ ui: { source: UNIFONT, scan: "words.txt" } }, { "words.txt": words });
  await expectAlike(project, [
    [inBox("ui", "按下\n“确定”", 48), inBox("ui", "按下“确定”", 48)],
    [inBox("ui", "电量\n60％了", 48), inBox("ui", "电量60％了", 48)],
    [draw("ui", "한글"), draw("ui", "한글".normalize("NFD")), bytewise("ui", "한글".normalize("NFD"))],
  ]);
});

test.each([
  ["חום 25", "Hebrew"],
  ["درجة", "Arabic"],
  ["तापमान", "Indic"],
  ["ที่", "Thai"],
  ["ไทย א \uFE8E\uFEE0", undefined],
])("a scan of %s warns of shaping for: %s", async (text, script) => {
  const ui = { source: "builtin:fixed-6x13", scan: "words.txt" };
  const { stderr } = await build({ ui, other: ui }, { "words.txt": `ok\n${text}\n${text}` });
  const warning = expect.stringMatching(new RegExp(`words.txt:2: warning: this ${script} .*messages`));
  expect(stderr.split("\n").filter((line) => line.includes("shaping"))).toEqual(script ? [warning] : []);
});

test("a glyph drawn at an invisible code is not lost in silence", async () => {
  const { stderr } = await build({ ui: { source: "builtin:fixed-6x13", glyphs: { "U+00AD": "##" } } });
  expect(stderr).toMatch(/U\+00AD is invisible in all text; give the glyph another code/);
});

test.skipIf(lacks(OUTLINE.awesome))("icons from a font keep its heights", async () => {
  const icon = (char) => ({ source: OUTLINE.awesome, char, size: 7 });
  const icons = { plus: icon("U+F067"), minus: icon("U+F068") };
  const project = await build({ ui: { source: "builtin:fixed-5x7", icons } });
  expect(project.stderr).toBe("");
  const [drawn] = await project.drawAll(["glyphc_draw_text(canvas, &ui, 0, 0, ICON_PLUS ICON_MINUS)"], 14, 7);
  expect(drawn.rows).toEqual(
    rows(`..............
          ..##..........
          ..##..........
          ######.######.
          ..##..........
          ..##..........
          ..............`),
  );
});
