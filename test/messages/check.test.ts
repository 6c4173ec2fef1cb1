// The fit check, and the commands that show messages.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { charactersIn, fails, glyphc, succeeds, textOf } from "../support/cli.ts";
import { writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph, rows } from "../support/fonts.ts";
import { buildIn, openProject, projectOf } from "../support/messages.ts";
import { lacks, SAMPLES } from "../support/needs.js";

const boxed = (box, more) => ({ styles: { all: { font: "ui", box, ...more } } });
const problemsOf = async (...project) => (await openProject(projectOf(...project))).problems.map((one) => one.message);

describe("a project whose translations do not fit", () => {
  const files = {
    "en.json": { sleep: "Sleep", hot: "Hot: {temp}", gap: "Gap" },
    "de.json": { sleep: "Ruhemodus an", hot: "Zu heiß: {temp}" },
    "ru.json": { sleep: "<b>Сон</b>", hot: "Жар", gap: "寝" },
  };
  const config = { ...boxed("40x6"), arguments: { temp: "0-450" } };
  const listed = (kind) => [
    `de.json:2: ${kind}: sleep is 8 px too wide for its 40x6 box, which has no room for 2 lines; shorten it`,
    `de.json:3: ${kind}: hot (temp = 450) is 8 px too wide for its 40x6 box, which has no room for 2 lines; shorten it`,
    `ru.json:3: ${kind}: hot lacks {temp}, which en has; use the same arguments`,
    `ru.json:4: ${kind}: gap has U+5BDD '寝', which ui lacks; give the font a fallback`,
  ];

  test("fails with every place, and writes nothing", async () => {
    const folder = projectOf(config, files);
    const { exitCode, stderr } = await glyphc(folder, "build");
    expect([exitCode, ...stderr.split("\n").sort()]).toEqual([
      1,
      ...[
        ...listed("error"),
        "glyphc: note: to build anyway, add 'check: warn' under 'messages:' in glyphc.yaml",
      ].sort(),
    ]);
    expect(existsSync(join(folder, "out"))).toBe(false);
  });

  test("builds with check: warn, and counts what is not translated", async () => {
    const { stdout, stderr } = await succeeds(projectOf({ ...config, check: "warn" }, files), "build");
    expect(stderr.split("\n").sort()).toEqual(listed("warning"));
    expect(stdout).toMatch(/messages_de .* 3 messages, 1 untranslated/);
  });

  test("messages gives progress and cost, and a page with the overflows first", async () => {
    const folder = projectOf(config, files);
    const { languages } = JSON.parse((await succeeds(folder, "messages --json --report r.html")).stdout);
    expect(
      languages.map(({ language, translated, problems, glyphBytes }) => [
        language,
        translated,
        problems,
        glyphBytes > 0,
      ]),
    ).toEqual([
      ["en", 3, 0, false],
      ["de", 2, 2, true],
      ["ru", 3, 2, true],
    ]);
    const page = textOf(folder, "r.html");
    expect([...page.matchAll(/<b>(\w+)<\/b>/g)].map(([, code]) => code).join(" ")).toBe(
      "de de ru ru en de ru en de ru en de ru",
    );
    expect(page).toContain("&lt;b&gt;Сон&lt;/b&gt;");
    expect(page).not.toMatch(/<script|(src|href)="(?!data:)/);
  });

  test("preview shows a message by its key", async () => {
    const folder = projectOf(config, files);
    const { messages } = JSON.parse(
      (await succeeds(folder, "preview hot --language en --argument temp=7 --json")).stdout,
    );
    expect(messages.map((one) => one.rows)).toEqual([
      rows(`
        #.#......#..........###.................
        #.#..#..###..#........#.................
        ###.#.#..#...........#..................
        #.#.#.#..#..........#...................
        #.#..#....#..#......#...................
        ........................................`),
    ]);
    await fails(folder, "preview hott", /there is no message "hott".*hot/);
    await fails(folder, "preview hot --argument tmp=1", /hot has no argument "tmp".*temp/);
    expect((await succeeds(folder, "preview ui Жар")).stderr).not.toContain("a box stands for");
  });
});

test("each plural form is checked with the widest number that leads to it", async () => {
  const files = { "en.json": { a: "{n, plural, =0 {None at all now} one {# long thing} other {# things}}" } };
  expect(await problemsOf({ ...boxed("36x6", { wrap: false }), arguments: { n: "1-999" } }, files)).toEqual([
    "a (n: one, n = 1) is 12 px too wide for its 36x6 box; shorten it",
    "a (n: other, n = 999) is 4 px too wide for its 36x6 box; shorten it",
  ]);
});

test("in a proportional font the widest number is not the highest, and a string takes its width", async () => {
  const glyphs = [..."0123456789x"].map((one) => [one, glyph("#", { advance: one === "0" ? 9 : 4 })]);
  const files = { "en.json": { a: "{n}", b: "x{name}" }, "ui.bdf": bdfOf(fontOf(Object.fromEntries(glyphs))) };
  const messages = { ...boxed("10x30", { wrap: false }), arguments: { n: "0-11", name: { width: 12 } } };
  const fonts = { ui: "ui.bdf" };
  expect(await problemsOf(messages, files, fonts)).toEqual([
    "a (n = 10) is 3 px too wide for its 10x30 box; shorten it",
    "b is 6 px too wide for its 10x30 box; shorten it",
  ]);
});

test("an accent that the box would cut is reported, and ascent: fit ends that", async () => {
  const inFont = (more) =>
    problemsOf(
      boxed("60x20"),
      { "en.json": { a: "Ångström" } },
      { ui: { source: "builtin:helvetica-10", ascent: 8, ...more } },
    );
  expect(await inFont({})).toEqual([
    expect.stringMatching(/^a has ink \d px above its box, in U\+00C5 'Å'.*ascent: fit/),
  ]);
  expect(await inFont({ ascent: "fit" })).toEqual([]);
});

test("each font gets the glyphs of its own styles, and used-in leaves out what no source names", async () => {
  const styles = { title: { keys: "title*", font: "big" }, rest: { font: "ui" } };
  const files = { "en.json": { title: "AB", one: "c{n}", unused: "Ω" }, "main.c": "MSG_TITLE; msg_one_draw();" };
  const fonts = { big: { source: "builtin:fixed-9x15", chars: "Z" }, ui: { source: "builtin:fixed-4x6", chars: "z" } };
  const folder = projectOf({ styles, "used-in": "*.c", arguments: { n: "0-9" } }, files, fonts);
  await buildIn(folder);
  expect([charactersIn(folder, "out/big.c"), charactersIn(folder, "out/ui.c")]).toEqual(["ABZ", "0123456789cz"]);
  expect(textOf(folder, "out/messages.h")).not.toContain("MSG_UNUSED");
  await buildIn(writeFiles(folder, { "more.c": "MSG_UNUSED" }));
  expect(charactersIn(folder, "out/ui.c")).toContain("Ω");
});

test("a new language is found by the next build", async () => {
  const folder = projectOf({}, { "en.json": { a: "x" } });
  await succeeds(folder, "build");
  await succeeds(writeFiles(folder, { "pt-BR.json": '{"a": "y"}' }), "build");
  expect(textOf(folder, "out/messages.h")).toContain("glyphc_language messages_pt_BR;");
});

test.skipIf(lacks(SAMPLES))("IronOS's Russian has its one warning that is 6 pixels too wide", async () => {
  const files = ["ru.json", "small.bdf"].map((name) => [name, readFileSync(join(SAMPLES, "ironos/ru", name))]);
  const styles = { warn: { keys: "small.warn.*", font: "ui", box: "96x16", wrap: false }, rest: { font: "ui" } };
  const { problems } = await openProject(
    projectOf({ source: "ru", styles }, Object.fromEntries(files), { ui: "small.bdf" }),
  );
  expect(problems.filter(({ pixelsOver }) => pixelsOver).map(({ key, pixelsOver }) => [key, pixelsOver])).toEqual([
    ["small.warn.NoPowerDeliveryMessage", 6],
  ]);
});
