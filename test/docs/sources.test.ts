// The pages on font sources, edits, icons, convert and the library, followed as a reader would.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import * as browserLibrary from "../../generator/browser.ts";
import { EDIT_OPTIONS, PICTURE_OPTIONS, READ_OPTIONS } from "../../generator/config/options.ts";
import { TARGETS } from "../../generator/emit/convert.ts";
import { FORMATS } from "../../generator/formats/table.ts";
import * as library from "../../generator/index.ts";
import { launchBrowser } from "../support/browser.ts";
import { withGlyphcInstalled } from "../support/cli.ts";
import { blocksOf, pageText, runPage } from "../support/docs.ts";
import { scratch } from "../support/folder.js";
import { lacks, OUTLINE, ROOT } from "../support/needs.js";

/** The fonts that each page expects its reader to have. */
const PAGES = {
  fonts: [],
  "outline-fonts": [OUTLINE.dejavu, OUTLINE.inter, "/usr/share/fonts/opentype/spleen/spleen-8x16.otf"],
  "sprite-sheets": [],
  "text-art": [],
  edits: [],
  icons: ["/usr/share/fonts/opentype/font-awesome/FontAwesome.otf"],
  convert: [],
  library: [],
};

/** The cells of each row of the table whose heading starts with `start`. */
function tableIn(page, start) {
  const table = pageText(`docs/${page}.md`)
    .split("\n\n")
    .find((paragraph) => paragraph.startsWith(start));
  return table
    .split("\n")
    .slice(2)
    .map((row) => row.slice(2, -2).split(" | "));
}
const namesIn = (rows, column = 0) =>
  rows.flatMap((row) => [...row[column].matchAll(/`([^`]+)`/g)].map(([, name]) => name));

for (const [name, fonts] of Object.entries(PAGES)) {
  const page = `docs/${name}.md`;
  test.skipIf(lacks("sh", ...fonts)).concurrent(`${page} prints and draws what it shows`, async () => {
    const folder = await runPage(page, Object.fromEntries(fonts.map((path) => [basename(path), readFileSync(path)])));
    for (const [, picture] of pageText(page).matchAll(/\]\(pictures\/(.*?)\)/g))
      expect(readFileSync(join(ROOT, "docs/pictures", picture)), picture).toEqual(readFileSync(join(folder, picture)));
  });
}

test.skipIf(lacks("chromium")).concurrent("the library's web page draws in its tint", async () => {
  const folder = withGlyphcInstalled(scratch({ "index.html": blocksOf("docs/library.md", "html")[0].code }));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.route("http://localhost/**", (route) =>
      route.fulfill({ path: join(folder, new URL(route.request().url()).pathname) }),
    );
    await page.goto("http://localhost/index.html");
    await page.waitForSelector('canvas[width="120"]');
    // On the left stem of the H.
    const pixel = await page.evaluate(
      '[...document.querySelector("canvas").getContext("2d").getImageData(1, 20, 1, 1).data]',
    );
    expect(pixel).toEqual([0, 120, 255, 255]);
  } finally {
    await browser.close();
  }
});

describe("the tables name", () => {
  test("every format that is read", () => {
    const formats = tableIn("fonts", "| Format | Note");
    for (const { title } of FORMATS.filter((format) => format.title))
      expect(
        formats.some(([name]) => name.toLowerCase().startsWith(title.toLowerCase())),
        title,
      ).toBe(true);
  });

  test("what each written format keeps", () => {
    const rows = tableIn("convert", "| `--to` |").map(([name, extensions, last, ...kept]) => ({
      name: name.replaceAll("`", ""),
      extension: extensions.split("`")[1],
      last,
      kept: kept.map((cell) => cell !== "no"),
    }));
    const stated = TARGETS.map(({ name, extensions, lastCode, holds }) => ({
      name,
      extension: extensions[0],
      last: lastCode > 0xffff ? "any" : String(lastCode),
      kept: ["kerning", "dark", "notices", "names", "unencoded", "lineGap"].map((feature) => holds.includes(feature)),
    }));
    expect(new Set(rows)).toEqual(new Set(stated));
  });

  test("every edit, in order", () => {
    expect(namesIn(tableIn("edits", "| Step"), 1)).toEqual(Object.keys(EDIT_OPTIONS));
  });

  test("every key of a sheet and of a picture", () => {
    expect(namesIn(tableIn("sprite-sheets", "| Key of")).sort()).toEqual(
      Object.keys(READ_OPTIONS.sheet.wrapped.entries).sort(),
    );
    expect(namesIn(tableIn("icons", "| Key"))).toEqual(expect.arrayContaining(Object.keys(PICTURE_OPTIONS)));
  });

  test("every export of the library, and which of them a browser has", () => {
    const rows = tableIn("library", "| Export");
    expect(namesIn(rows).sort()).toEqual(Object.keys(library).sort());
    expect(namesIn(rows.filter((row) => row[2] === "yes")).sort()).toEqual(Object.keys(browserLibrary).sort());
  });
});
