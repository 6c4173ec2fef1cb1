import { copyFileSync, cpSync, existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { succeeds, textOf } from "../support/cli.ts";
import { scratch } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";
import { lacks, OUTLINE, ROOT, X_FONTS } from "../support/needs.js";

/** X11 has tables for these and glyphc has none; docs/x11.md lists them. */
const UNKNOWN_TO_US = /-(adobe-s\w+|koi8-(e|uni)|suneu-greek|iso8859-6\.\w+)$/;
const COLLECTION = OUTLINE.wqy;
const linesOf = (index) => [...new Set(index.trimEnd().split("\n").slice(1))].sort();

function folderOf(...paths) {
  const folder = scratch();
  for (const path of paths) copyFileSync(path, join(folder, basename(path)));
  return folder;
}

describe.skipIf(lacks("mkfontscale", X_FONTS, OUTLINE.dejavu, OUTLINE.cantarell))("against mkfontscale", () => {
  const mixed = () => folderOf(OUTLINE.dejavu, OUTLINE.cantarell, join(X_FONTS, "75dpi/helvR10.pcf.gz"));
  const both = async (folder, flags) => {
    const args = [...flags.split(" ").filter(Boolean), "-o", "-", folder];
    const [ours, theirs] = await Promise.all([succeeds(folder, ["index", ...args]), execa("mkfontscale", args)]);
    const expected = linesOf(theirs.stdout).filter((line) => !UNKNOWN_TO_US.test(line));
    expect(expected.length).toBeGreaterThan(0);
    expect(linesOf(ours.stdout)).toEqual(expected);
  };

  test.each([
    [join(X_FONTS, "75dpi"), "-b -s -l"],
    [join(X_FONTS, "misc"), "-b -s -l"],
    [dirname(OUTLINE.cantarell), ""],
  ])("%s %s", both);

  test.each(["", "-b", "-b -l", "-b -s", "-u", "-u -U", "-x ttf", "-a microsoft-cp1251"])(
    "a mixed folder with [%s]",
    (flags) => both(mixed(), flags),
  );

  test("-f lets a font stand for a large encoding that it covers in part", async () => {
    const isJapanese = async (fuzz) => (await succeeds(mixed(), `index -o - -f ${fuzz}`)).stdout.includes("jisx0208");
    expect([await isJapanese(2), await isJapanese(99)]).toEqual([false, true]);
  });

  test.each(["-n -e enc", "-n -r -e enc", "-n -p /srv/ -e enc"])("encodings.dir with %s", async (flags) => {
    const folder = scratch();
    cpSync(join(X_FONTS, "encodings/large"), join(folder, "enc"), { recursive: true });
    await execa("mkfontscale", flags.split(" "), { cwd: folder });
    const theirs = textOf(folder, "encodings.dir");
    await execa("rm", ["encodings.dir"], { cwd: folder });
    await succeeds(folder, `index ${flags}`);
    expect(linesOf(textOf(folder, "encodings.dir"))).toEqual(linesOf(theirs));
    expect(existsSync(join(folder, "fonts.scale"))).toBe(false);
  });
});

test("an unreadable file is a warning, and the rest is indexed", async () => {
  const folder = scratch({
    "my font.bdf": bdfOf(fontOf({ A: glyph("#") }, { name: "Mine" })),
    "bad.ttf": "no",
    README: "hi",
  });
  expect((await succeeds(folder, "index -b")).stderr).toMatch(/^\S*bad.ttf: warning: left out[^\n]*$/);
  expect(textOf(folder, "fonts.dir")).toBe('1\n"my font.bdf" mine\n');
});

test("a fonts.scale that would hide the folder's bitmap fonts gets a warning", async () => {
  const folder = scratch({ "a.bdf": bdfOf(fontOf({ A: glyph("#") }, { name: "Mine" })) });
  expect((await succeeds(folder, "index")).stderr).toContain("add -b for a.bdf");
});

test.skipIf(lacks(COLLECTION))("every font of a collection stays in the catalogue once it is indexed", async () => {
  const folder = folderOf(COLLECTION);
  await succeeds(folder, "index");
  expect(JSON.parse((await succeeds(folder, "list *hei*-iso10646-1 --json --path .")).stdout)).toMatchObject([
    { name: expect.stringContaining("hei mono-"), select: "1" },
    { name: expect.stringContaining("micro hei-") },
  ]);
});

test("the built-in fonts' index is up to date", async () => {
  expect(`${(await succeeds(ROOT, "index -b -s -l -o - fonts")).stdout}\n`).toBe(textOf(ROOT, "fonts/fonts.dir"));
});
