// X.Org's own clients, against our server.
import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { execa } from "execa";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { loadFont } from "../../generator/index.ts";
import { succeeds } from "../support/cli.ts";
import { scratch } from "../support/folder.js";
import { bdfOf, fontOf, glyph, parse, rows, sharedWith } from "../support/fonts.ts";
import { expectSameGlyphs, freetype } from "../support/judge.ts";
import { lacks, OUTLINE, SAMPLES, X_FONTS } from "../support/needs.js";
import { startServer } from "../support/servers.js";

const WIDE = "-acme-wide-medium-r-normal--4-40-75-75-p-100-iso10646-1";
const X11 = ["75dpi/timI12-ISO8859-1.pcf.gz", "75dpi/helvR10.pcf.gz", "misc/k14.pcf.gz"].map((file) =>
  join(X_FONTS, file),
);
const OTHERS = ["bmf/NotoSans-14.bmf", "vfont/nonie.r.12", "sfont/PF_Arma_5__.png"].map((file) => join(SAMPLES, file));

describe.skipIf(
  lacks("xfsinfo", "fslsfonts", "showfont", "fstobdf", "python:freetype", OUTLINE.dejavu, ...X11, ...OTHERS),
)("x11-xfs-utils", () => {
  let server;
  let folder;
  const run = (tool, ...args) =>
    execa(tool, ["-server", server.address, ...args], { encoding: "latin1", timeout: 60_000 });
  const fetched = async (name) => (await parse((await run("fstobdf", "-fn", name)).stdout, { encoding: "raw" })).font;
  const nameOf = async (file) => {
    const listed = JSON.parse((await succeeds(folder, "list --json --path f")).stdout);
    return listed.find(({ source }) => basename(source) === basename(file)).name;
  };

  beforeAll(async () => {
    folder = scratch({
      "f/wide.bdf": bdfOf(
        fontOf({ A: glyph("#.........# .#########. #....#....#", { left: -1, top: 2 }) }, { name: WIDE }),
      ),
      "f/fonts.alias": `wide ${WIDE}\n`,
      config: "catalogue = f\nport = 0\nalternate-servers = tcp/localhost:7101\n",
    });
    for (const path of [...X11, ...OTHERS, OUTLINE.dejavu]) copyFileSync(path, join(folder, "f", basename(path)));
    server = await startServer(folder, ["serve", "--config", "config"]);
  });
  afterAll(() => server?.stop());

  test("xfsinfo", async () => {
    expect((await run("xfsinfo")).stdout).toMatch(
      /version number:\t2\nvendor string:\tglyphc\n.*\tall\n.*tcp\/localhost:7101/s,
    );
  });

  test("fslsfonts -l", async () => {
    expect((await run("fslsfonts", "-l", "-fn", "*wide*")).stdout.split("\n").slice(1)).toEqual([
      `-->   65   65   all 65535   2    1 ${WIDE}`,
      "-->   65   65   all 65535   2    1 wide",
    ]);
    expect((await run("fslsfonts", "-ll", "-fn", "*dejavu*")).stdout).toContain("FAMILY_NAME\tDejaVu Sans");
  });

  test.each(["", "-MSB -unit 16 -pad 16", "-msb -LSB -unit 8 -pad 32", "-pad 64", "-bitmap_pad 1", "-bitmap_pad 2"])(
    "showfont %s",
    async (flags) => {
      const { stdout } = await run("showfont", "-fn", "wide", "-noprops", ...flags.split(" ").filter(Boolean));
      expect(stdout).toContain("Left: -1     Right: 10     Ascent: 2      Descent: 1      Width: 12");
      expect(stdout.match(/^[#-]+$/gm).map((row) => row.slice(0, 11))).toEqual(
        rows("#---------# -#########- #----#----#"),
      );
    },
  );

  test("showfont -lsb, which prints the bytes that it gets from their high bit", async () => {
    const { stdout } = await run("showfont", "-fn", "wide", "-noprops", "-lsb");
    expect(stdout.match(/^[#-]+$/gm)).toEqual(rows("-------#--- #######---- --#----#---"));
  });

  test("showfont takes a font with a long licence, and hears of a missing one", async () => {
    expect((await run("showfont", "-fn", "*dejavu*", "-start", "65", "-end", "65")).stdout).toContain("char #65");
    await expect(run("showfont", "-fn", "nothing")).rejects.toThrow("BadName");
  });

  test.each(X11)("fstobdf gets %s as FreeType reads the file", async (file) => {
    const [font, expected] = [await fetched(await nameOf(file)), await freetype(file)];
    expectSameGlyphs(font, expected);
    expect([font.ascent, font.descent]).toEqual([expected.ascent, expected.descent]);
  });

  test.each(OTHERS)("fstobdf gets %s", async (file) => {
    expectSameGlyphs(await fetched(await nameOf(file)), await loadFont(file));
  });

  test("fstobdf gets an outline font at the size asked for", async () => {
    const font = await fetched("-*-dejavu sans-*-*-*-*-17-*-*-*-*-*-iso10646-1");
    const expected = await freetype(OUTLINE.dejavu, { size: 17, last: 0x17f });
    expectSameGlyphs(sharedWith(font, expected), expected);
  });
});
