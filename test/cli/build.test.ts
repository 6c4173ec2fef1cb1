import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { ARDUINO_FLAGS, compileAvr } from "../support/avr.js";
import { fails, glyphc, snapshot, succeeds, textOf } from "../support/cli.ts";
import { cFilesIn, scratch, writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";
import { lacks, ROOT } from "../support/needs.js";
import { STRICT } from "../support/targets.ts";

const tiny = bdfOf(fontOf({ A: glyph(".#. #.# ###"), B: glyph("##. ### ##.") }));

test("one command and one compile give a running program", async () => {
  const folder = scratch();
  const { stdout } = await succeeds(folder, "build builtin:helvetica-12 --name ui --out fonts --range latin1");
  expect(stdout).toMatch(/ui\b.* 190\b.* \d{4}\b/);
  await execa({ cwd: folder })("cc", [
    "-std=c99",
    ...STRICT,
    "-I",
    "fonts",
    ...cFilesIn(join(folder, "fonts")),
    join(ROOT, "examples/host/main.c"),
    "-o",
    "host",
  ]);
  const preview = await succeeds(folder, ["preview", "builtin:helvetica-12", "Grüße from glyphc"]);
  const firstLines = (text) =>
    text
      .split("\n")
      .slice(0, 7)
      .map((line) => line.trimEnd());
  expect(firstLines((await execa(join(folder, "host"))).stdout)).toEqual(firstLines(preview.stdout));
  expect(textOf(folder, "fonts/ui.c")).toMatch(/Copyright \(c\) 1984, 1987 Adobe[\s\S]*\/\* U\+00E9 'é' \*\//);
});

test("the report names what the font lacks, and ignores a newline", async () => {
  const { stdout, stderr } = await succeeds(scratch({ "f.bdf": tiny }), [
    "build",
    "f.bdf",
    "--chars",
    "A→\n",
    "--range",
    "0x42",
    "--range",
    "0x43-0x45",
    "--json",
  ]);
  expect(JSON.parse(stdout).fonts).toMatchObject([
    { name: "f", glyphs: 2, missing: ["U+0043", "U+0044", "U+0045", "U+2192"] },
  ]);
  expect(stderr).toMatch(/^f.bdf: warning: f lacks U\+0043-U\+0045, U\+2192 '→'/);
});

test("with no choice made, a font without ASCII is taken whole", async () => {
  const input = bdfOf(fontOf({ " ": glyph(""), 一: glyph("###"), 二: glyph("### ... ###") }));
  const { stdout } = await succeeds(scratch(), "build - --name han --json", { input });
  expect(JSON.parse(stdout).fonts[0].glyphs).toBe(3);
});

test("the same build gives the same bytes anywhere, and touches nothing the second time", async () => {
  const [first, second] = [scratch({ "f.bdf": tiny }), scratch({ "a b/f.bdf": tiny })];
  await succeeds(first, "build f.bdf --out out");
  await succeeds(second, ["build", join(second, "a b/f.bdf"), "--out", "out"], {
    env: { LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" },
  });
  expect(snapshot(join(second, "out"), false)).toEqual(snapshot(join(first, "out"), false));
  const before = snapshot(first);
  await succeeds(first, "build f.bdf --out out");
  expect(snapshot(first)).toEqual(before);
});

test("--no-runtime writes only the font", async () => {
  const folder = scratch();
  await succeeds(folder, "build builtin:fixed-5x7 --no-runtime");
  expect(readdirSync(folder).sort()).toEqual(["fixed_5x7.c", "fixed_5x7.h"]);
});

describe("bad input gets one error and leaves the last output whole", async () => {
  const folder = scratch({
    "f.bdf": tiny,
    "cut.bdf": tiny.slice(0, -25),
    "notes.txt": "hello",
    "empty.bdf": "",
    "out/mine.c": "int mine;",
  });
  await succeeds(folder, "build f.bdf --name ui --out out");
  const before = snapshot(folder);
  test.each([
    ["nothing.bdf --name ui", /^nothing.bdf: error: no such file/],
    ["out --name ui", /^out: error: this is a folder/],
    ["notes.txt --name ui", /^notes.txt: error: this is not a font/],
    ["empty.bdf --name ui", /^empty.bdf: error: the file is empty/],
    ["cut.bdf --name ui", /^cut.bdf:\d+: error: .*cut short/],
    ["builtin:fixed-6x31 --name ui", /did you mean fixed-6x13/],
    ["f.bdf --name ui --range 90-65", /runs backwards/],
    ["f.bdf --name ui --range cyrillic", /none of these characters. It has U\+0041-U\+0042/],
    ["f.bdf --name ui --optimize fast", /expected one of speed, size, not "fast"/],
    ["f.bdf --name 5x7", /Try font_5x7/],
    ["f.bdf --name class", /reserved word/],
    ["f.bdf --name string", /C library/],
    ["f.bdf --name glyphc", /belong to the runtime/],
    ["f.bdf --name mine", /mine.c: error: glyphc did not write this file/],
  ])("%s", async (args, message) => {
    await fails(folder, `build ${args} --out out`, message);
    expect(snapshot(folder)).toEqual(before);
  });

  test.each(["build f.bdf --colour", "frobnicate", "preview"])("bad usage exits with 2: %s", async (args) => {
    expect((await glyphc(folder, args)).exitCode).toBe(2);
  });
});

test("names and comments stay comments", async () => {
  const glyphs = Object.fromEntries(
    [..."[\\]^*/?"].map((character, index) => [character, glyph("#".repeat(index + 1))]),
  );
  const folder = scratch({
    "f.bdf": bdfOf(fontOf(glyphs, { name: "a */ #error /* ??/" }), [
      'COPYRIGHT "ends in \\"',
      'NOTICE "*\u202e/ \u001b[2J ???/"',
    ]),
    "main.c": '#include "f.h"\nint main(void) { return glyphc_text_width(&f, "[\\\\]^"); }\n',
  });
  await succeeds(folder, "build f.bdf");
  await execa({ cwd: folder })("cc", ["-std=c99", ...STRICT, ...cFilesIn(folder), "-o", "main"]);
  expect((await execa(join(folder, "main"), { reject: false })).exitCode).toBe(2 + 3 + 4 + 5);
});

test("a font may be called clock, beside time.h", async () => {
  const folder = scratch({
    "main.c":
      '#include "clock.h"\n#include <time.h>\nint main(void) { return glyphc_text_width(&clock, "12") != 10; }\n',
  });
  await succeeds(folder, "build builtin:fixed-5x7 --name clock");
  await execa({ cwd: folder })("cc", ["-std=c99", ...STRICT, "-I.", ...cFilesIn(folder), "-o", "main"]);
  expect((await execa(join(folder, "main"))).exitCode).toBe(0);
});

test("a font and a runtime of different formats do not compile, and say what to run", async () => {
  const folder = scratch();
  await succeeds(folder, "build builtin:fixed-5x7 --name ui");
  writeFiles(folder, {
    "glyphc.h": textOf(folder, "glyphc.h").replace(/define GLYPHC_FORMAT \d+/, "define GLYPHC_FORMAT 99"),
  });
  await expect(execa({ cwd: folder })`cc -c ui.c`).rejects.toThrow(/npx glyphc build/);
});

test.skipIf(lacks("avr-gcc"))(
  "a font used from C and C++ is stored once, takes no RAM, and an unused one adds nothing",
  async () => {
    const folder = scratch({
      "main.c":
        '#include "ui.h"\nint other(void);\nvolatile int out;\nchar text[4];\nint main(void) { out = other() + glyphc_text_width(&ui, text); }\n',
      "other.cpp":
        '#include "ui.h"\nextern "C" char text[];\nextern "C" int other(void) { return glyphc_text_width(&ui, text + 1); }\n',
    });
    await succeeds(folder, "build builtin:helvetica-18 --name ui --range latin1");
    const link = () =>
      compileAvr(folder, [...cFilesIn(folder), join(folder, "other.cpp")], {
        flags: ARDUINO_FLAGS.filter((flag) => flag !== "-flto"),
      });
    const alone = await link();
    await succeeds(folder, "build builtin:times-24 --name unused --optimize size");
    expect((await link()).image.length).toBe(alone.image.length);
    expect(alone.image.length).toBeLessThan(2 * alone.symbols.get("glyphc_data_of_ui").size);
    expect(alone.ram).toBe(6);
  },
);

test("preview writes a PNG with the same pixels", async () => {
  const folder = scratch({ "f.bdf": tiny });
  expect((await succeeds(folder, "preview f.bdf AB")).stdout).toBe("▄▀▄ ██▄\n▀▀▀ ▀▀");
  await succeeds(folder, "preview f.bdf AB --out p.png");
  const { width, height, data } = decode(readFileSync(join(folder, "p.png")));
  const pixels = [0, 1, 2].map((y) =>
    Array.from({ length: 8 }, (_, x) => (data[4 * y * width + 4 * x] ? "#" : ".")).join(""),
  );
  expect([width, height, pixels]).toEqual([32, 12, [".#..##..", "#.#.###.", "###.##.."]]);
});
