// Debian's bitmap fonts, from the file to the pixels that the C draws. scripts/sweep.js takes all, and CI a sample.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { execa } from "execa";
import { afterAll, describe, expect, test } from "vitest";
import { buildProject } from "../generator/library/files.ts";
import { isDrawable } from "../generator/unicode/characters.ts";
import { cFilesIn, scratch } from "./support/folder.js";
import { freetype, looks } from "./support/judge.ts";
import { lacks, ROOT, X_FONTS } from "./support/needs.js";

const PACKAGES = ["xfonts-base", "xfonts-75dpi", "xfonts-terminus"];
const FONTS_TO_A_PROGRAM = 20;
/** Cursors with ink far from the pen, symbols, two-byte codes, code pages, slants and the largest sizes. */
const SAMPLE = [
  "misc/cursor",
  "misc/olgl19",
  "misc/12x24rk",
  "misc/k14",
  "misc/6x13O",
  "misc/5x8-KOI8-R",
  "misc/ter-u32b_unicode",
  "misc/ter-u14n_cp1251",
  "75dpi/symb12",
  "75dpi/timBI24",
  "75dpi/lubI08-ISO8859-1",
].map((name) => join(X_FONTS, `${name}.pcf.gz`));

function batches() {
  if (process.env.GLYPHC_SWEEP !== "all") return [SAMPLE];
  const listed = execFileSync("dpkg-query", ["--listfiles", ...PACKAGES], { encoding: "utf8" });
  const paths = listed.split("\n").filter((path) => path.endsWith(".pcf.gz"));
  const count = Math.ceil(paths.length / FONTS_TO_A_PROGRAM);
  return Array.from({ length: count }, (_, batch) => paths.filter((_, index) => index % count === batch));
}

/** A tab and the invisible characters look the same in every font. */
function isShown(look) {
  const code = Number.parseInt(look, 10);
  return isDrawable(code) && !/[\t\p{DI}]/u.test(String.fromCodePoint(code));
}

/** For each entry, its ascent and the look of each glyph. */
async function drawnInC(entries) {
  const names = entries.map((_, index) => `font${index}`);
  const folder = scratch({
    "glyphc.yaml": JSON.stringify({
      out: "out",
      fonts: Object.fromEntries(names.map((name, at) => [name, entries[at]])),
    }),
    "fonts.h": [
      ...names.map((name) => `#include "out/${name}.h"`),
      `static const glyphc_font *const fonts[] = {${names.map((name) => `&${name}`)}, NULL};\n`,
    ].join("\n"),
  });
  await buildProject({ config: join(folder, "glyphc.yaml") });
  const sources = [join(ROOT, "test/support/sweep.c"), ...cFilesIn(join(folder, "out"))];
  await execa("gcc", ["-std=c99", "-I", folder, ...sources, "-o", join(folder, "sweep")]);
  const { stdout } = await execa(join(folder, "sweep"), { stripFinalNewline: false });
  rmSync(folder, { recursive: true });
  return stdout
    .split("ascent ")
    .slice(1)
    .map((part) => {
      const [ascent, ...glyphs] = part.split("\n").slice(0, -1);
      return { ascent: Number(ascent), glyphs: glyphs.filter(isShown) };
    });
}

const withoutCode = (look) => look.slice(look.indexOf(":"));
/** A build moves a combining mark sideways onto the letter before it, so only its height and pixels can agree. */
const unseated = (look) => look.replace(/advance -?\d+ at -?\d+/, "");
const comparable = (look) =>
  /[\p{Mn}\p{Me}]/u.test(String.fromCodePoint(Number.parseInt(look, 10))) ? unseated(look) : look;

describe.skipIf(lacks("python:freetype", "gcc", ...SAMPLE))("the C draws each glyph as FreeType does", () => {
  const counts = { fonts: 0, glyphs: 0 };
  afterAll(() => {
    if (process.env.GLYPHC_SWEEP) console.log(`Compared ${counts.glyphs} glyphs of ${counts.fonts} fonts`);
  });

  test.each(batches().map((paths) => [basename(paths[0]), paths]))(
    "%s and others",
    async (_, paths) => {
      // FreeType keeps a font's own codes. So each font is built with those, and also as a user would build it.
      const drawn = await drawnInC(
        paths.flatMap((source) => [
          { source, range: "all", encoding: "raw", optimize: "size" },
          { source, range: "all" },
        ]),
      );
      for (const [index, path] of paths.entries()) {
        const [raw, usual, font] = [drawn[2 * index], drawn[2 * index + 1], await freetype(path)];
        const expected = looks(font).filter(isShown);
        const [ours, theirs] = [raw.glyphs.map(comparable), expected.map(comparable)];
        const wrong = theirs.findIndex((look, at) => look !== ours[at]);
        expect.soft(ours[wrong], path).toBe(theirs[wrong]);
        expect.soft(ours.length, path).toBe(theirs.length);
        // A font that states no ascent gets one from its glyphs.
        if (font.ascent > 0) expect.soft(raw.ascent, path).toBe(font.ascent);

        const known = new Set([...looks(font), ...looks(font).map(unseated)].map(withoutCode));
        expect.soft(usual.glyphs.length, path).toBeGreaterThan(0);
        expect
          .soft(usual.glyphs.filter((look) => !known.has(withoutCode(comparable(look)))).slice(0, 3), path)
          .toEqual([]);
        counts.fonts++;
        counts.glyphs += expected.length;
      }
    },
    600_000,
  );
});
