// Mistakes that would otherwise build without a word.
import { expect, test } from "vitest";
import { succeeds, textOf } from "../support/cli.ts";
import { scratch } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";

const hollow = () =>
  scratch({
    "f.bdf": bdfOf(fontOf({ a: glyph("##"), ä: glyph(".."), " ": glyph("..") })),
    "more.bdf": bdfOf(fontOf({ ä: glyph("#.#") })),
  });

test("a blank glyph for a letter counts as missing, and one for a space does not", async () => {
  expect((await succeeds(hollow(), ["build", "f.bdf", "--chars", "a ä"])).stderr).toMatch(/lacks U\+00E4 'ä'$/);
});

test.each([
  [["--fallback", "more.bdf"], "#.#."],
  [["--fold"], "##."],
  [["--glyphs", "{ ä: .. }"], "..."],
])("%j mends it", async (flags, row) => {
  const { stdout, stderr } = await succeeds(hollow(), ["preview", "f.bdf", "ä", "--json", ...flags]);
  expect([JSON.parse(stdout).rows, stderr]).toEqual([[row], ""]);
});

test("a span given as chars, and a call that no file makes", async () => {
  const folder = scratch({ "a.c": 'draw("x");' });
  expect((await succeeds(folder, "build builtin:fixed-5x7 --chars A-Z")).stderr).toContain("a span goes in range");
  expect((await succeeds(folder, "build builtin:fixed-5x7 --scan a.c --calls drw")).stderr).toContain(
    "passes text to drw",
  );
});

test("a file whose name Make cannot spell stays out of the depfile", async () => {
  const folder = scratch({ "a;b.c": '"x"' });
  await succeeds(folder, "build builtin:fixed-5x7 --out gen --scan *.c --depfile ui.d");
  expect(textOf(folder, "ui.d")).toMatch(/^ui:[^;]*\nui\.d\.always:\n[^;]*$/);
});
