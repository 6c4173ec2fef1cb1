// BMF, BMFont, PSF and .hex.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { kerningPairs } from "../../generator/font/font.ts";
import { loadFont } from "../../generator/library/files.ts";
import { scratch } from "../support/folder.js";
import { builtin, glyphOf, inkOfGlyph, parse, png, rows, sharedWith } from "../support/fonts.ts";
import { expectRefusedWhenCut, expectSameGlyphs, freetype } from "../support/judge.ts";
import { lacks, SAMPLES, X_FONTS } from "../support/needs.js";

const sample = (name) => readFileSync(join(SAMPLES, name));

describe.skipIf(lacks(SAMPLES))("BMF", () => {
  test("1.2 with alpha, Unicode and kerning", async () => {
    const { font } = await parse(sample("bmf/NotoSans-14.bmf"));
    expect([kerningPairs(font).length, font.kerning.get(0x54).get(0x6f), font.glyphs.has(0xe9)]).toEqual([
      6119,
      -1,
      true,
    ]);
    expect((await parse(sample("bmf/NotoSans-14.bmf"), { kerning: false })).font.kerning.size).toBe(0);
  });

  test("a kerning count of four bytes reads the same", async () => {
    const bytes = sample("bmf/NotoSans-14.bmf");
    const wide = Buffer.concat([bytes.subarray(0, -61190), Buffer.alloc(2), bytes.subarray(-61190)]);
    expect(kerningPairs((await parse(wide)).font)).toEqual(kerningPairs((await parse(bytes)).font));
  });

  test("a letter", async () => {
    const { font } = await parse(sample("bmf/minimicro-pro-12.bmf"));
    expect(inkOfGlyph(font, "H")).toEqual(rows(`${"##...## ".repeat(4)} ####### ${"##...## ".repeat(4)}`));
  });

  test("1.1 in colours is its silhouette, or its light and dark parts", async () => {
    const [whole, shaded] = [
      await parse(sample("bmf/ming.bmf")),
      await parse(sample("bmf/ming.bmf"), { ink: "light" }),
    ];
    expect(glyphOf(shaded.font, "H").bitmap.includes(2)).toBe(true);
    expect(glyphOf(shaded.font, "H").bitmap.replace(2, 1)).toEqual(glyphOf(whole.font, "H").bitmap);
  });

  test("1.2 may end after its first list, but nowhere else", async () => {
    expect((await parse(sample("bmf/minimicro-mono-20.bmf"))).font.glyphs.size).toBeGreaterThan(90);
    await expectRefusedWhenCut(sample("bmf/NotoSans-14.bmf"), [5, 17, 30, 2000, 15000, 77000]);
  });
});

describe("BMFont", () => {
  test.skipIf(lacks(SAMPLES)).each(["text", "xml", "binary"])(
    "the %s form of 6x13 has the letters of the original",
    async (form) => {
      const [font, original] = [
        await loadFont(join(SAMPLES, `bmfont/6x13-${form}.fnt`)),
        await builtin("fixed-6x13", "uppercase,lowercase,digits"),
      ];
      expectSameGlyphs(sharedWith(font, original), original);
      await expectRefusedWhenCut(sample(`bmfont/6x13-${form}.fnt`), [300, 2001], {
        sibling: () => sample("bmfont/6x13-binary_0.png"),
      });
    },
  );

  const description = `info face="A B" unicode=1\ncommon lineHeight=3 base=2\npage id=0 file="my page.png"
char id=65 x=1 y=0 width=2 height=2 xoffset=1 yoffset=1 xadvance=4 page=0\nkerning first=65 second=65 amount=-1\n`;

  test("offsets and kerning", async () => {
    const font = await loadFont(join(scratch({ "a.fnt": description, "my page.png": png(".o. .oo") }), "a.fnt"));
    expect([font.name, kerningPairs(font), inkOfGlyph(font, "A")]).toEqual(["A B", [[65, 65, -1]], ["#.", "##"]]);
    expect(glyphOf(font, "A")).toMatchObject({ advance: 4, left: 1, top: 1 });
  });

  test("a page that is missing, or too small, is named", async () => {
    await expect(loadFont(join(scratch({ "a.fnt": description }), "a.fnt"))).rejects.toMatchObject({
      file: expect.stringContaining("my page.png"),
    });
    await expect(parse(description, { sibling: () => png("o.") })).rejects.toMatchObject({
      line: 4,
      message: expect.stringContaining("outside its page"),
    });
  });
});

describe.skipIf(lacks("psfgettable", "/usr/share/consolefonts", join(X_FONTS, "misc/ter-u12n_unicode.pcf.gz")))(
  "PSF",
  () => {
    const folder = "/usr/share/consolefonts";

    test.each([
      ["Lat15-Terminus16", "ter-u16n"],
      ["Lat15-Terminus24x12", "ter-u24n"],
    ])("%s has the letters of Terminus's PCF", async (name, pcf) => {
      const ascii = await builtin("fixed-5x7", "uppercase,digits");
      expectSameGlyphs(
        sharedWith(await loadFont(`${folder}/${name}.psf.gz`), ascii),
        sharedWith(await loadFont(join(X_FONTS, `misc/${pcf}_unicode.pcf.gz`)), ascii),
      );
    });

    test("a sample of Debian's has the characters that psfgettable lists", async () => {
      for (const name of readdirSync(folder).filter((file, index) => file.endsWith(".psf.gz") && index % 25 === 0)) {
        const bytes = gunzipSync(readFileSync(join(folder, name)));
        const { stdout } = await execa("psfgettable", ["-"], { input: bytes });
        const listed = new Set(
          stdout.match(/(?<=\s)U\+[0-9a-f]+\b(?!,)/g).map((code) => Number.parseInt(code.slice(2), 16)),
        );
        expect(new Set((await parse(bytes)).font.glyphs.keys()), name).toEqual(listed);
        await expectRefusedWhenCut(bytes, [3, 20, 900, bytes.length - 9]);
      }
    });
  },
);

describe("Unifont .hex", () => {
  const path = "/usr/share/unifont/unifont.hex";
  test.skipIf(lacks(path, "python:freetype", join(X_FONTS, "misc/unifont.pcf.gz")))(
    "has the glyphs that FreeType finds in Unifont's PCF",
    async () => {
      const theirs = await freetype(join(X_FONTS, "misc/unifont.pcf.gz"), { last: 0x2ff });
      expectSameGlyphs(sharedWith(await loadFont(path), theirs), theirs);
    },
  );

  test("a line cut short is refused with its number", async () => {
    await expect(parse(`0041:${"18".repeat(16)}\r\n\r\n0042:${"18".repeat(15)}`)).rejects.toMatchObject({ line: 3 });
  });
});
