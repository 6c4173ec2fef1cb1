// The library's edits and look-ups, and the mistakes that would otherwise pass in silence.
import { expect, test } from "vitest";
import { editFont, findGlyph, parseFont } from "../../generator/browser.ts";
import { fails, succeeds, textOf } from "../support/cli.ts";
import { scratch } from "../support/folder.js";

const ART = "@glyph A name=B\n#.\n.#\n@glyph B name=bee\n#\n@glyph - name=x\n##\n";
const font = await parseFont(ART);

test("a glyph is found by code, by character before name, and by name", () => {
  const found = [0x41, "B", "bee", "x", "C", ""].map((which) => findGlyph(font, which)?.name);
  expect(found).toEqual(["B", "bee", "bee", "x", undefined, undefined]);
});

test("editFont chooses and edits a copy, and reports what is missing", () => {
  const warnings = [];
  const edited = editFont(font, { chars: "AZ", bold: true, onWarning: ({ message }) => warnings.push(message) });
  expect([...edited.glyphs.values()].map(({ bitmap }) => bitmap.toRows())).toEqual([["##.", ".##"]]);
  expect(warnings).toEqual(["the font lacks U+005A 'Z'"]);
  expect(findGlyph(font, "A").bitmap.toRows()).toEqual(["#.", ".#"]);
  expect(editFont(font, { metrics: { "-AB": { advance: 9 } } }).glyphs.get(0x2d).advance).toBe(9);
});

test.each([
  [{ metrics: { "A-Z": { advance: 9 } } }, /write U\+0041-U\+005A/],
  [{ glyphs: { "0-9": "#" } }, /write U\+0030-U\+0039/],
  [{ "glow-corners": true }, /add glow/],
  [{ "shadow-offset": "2,2" }, /add shadow/],
  [{ bolt: true }, /bold/],
])("%j is refused", (options, message) => {
  expect(() => editFont(font, options)).toThrow(message);
});

test.each(["bdftopcf -o f.txt f.txt", "bdf2array -r 65 -i f.txt -o ./f.txt", "info f.txt --chart f.txt"])(
  "%s leaves its input alone",
  async (command) => {
    const folder = scratch({ "f.txt": ART });
    await fails(folder, command, /would be overwritten/);
    expect(textOf(folder, "f.txt")).toBe(ART);
  },
);

test.each([
  ["f.vft --name N --comment C --point-size 9", ["glyph names", "the name", "the comment", "the point size"]],
  ["f.pcf --name N --comment Copyright --point-size 9", ["the comment", "the licence text in the font's comments"]],
  ["f.bdf --name N --comment Copyright --point-size 9", []],
])("convert to %s names the labels that it loses", async (rest, lost) => {
  const { stdout } = await succeeds(scratch({ "f.txt": ART }), `convert f.txt ${rest} --json`);
  expect(JSON.parse(stdout)[0].lost).toEqual(lost);
});
