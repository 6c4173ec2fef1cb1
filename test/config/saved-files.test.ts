// One project, as different editors and systems would save it, always gives the same output.
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { glob } from "../../generator/disk/glob.ts";
import { charactersIn, snapshot, succeeds } from "../support/cli.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";

// I and i are the letters whose case a Turkish locale changes in its own way.
const FILES = {
  "glyphc.yaml": `out: gen
fonts:
  ui:
    source: builtin:fixed-6x13
    chars: é
    scan: ["src/*.ino", lang]
    icons:
      wifi:
        art: |
          #.
          .#
  drawn: { source: ART.TXT, range: all }
  bitmaps: { source: f.bdf, range: all }
`,
  "ART.TXT": "@name Größe\n@glyph ä\n#.\n##\n@glyph I\n#\n@kern I ä -1\n",
  "f.bdf": bdfOf(fontOf({ Ж: glyph("#.# ###") }, { name: "Schrift für İzmir" })),
  "src/MAIN.INO": '// no\nshow("ı\\\nİ");\nshow("→☃漢");\n',
  "lang/de.json": '{\n  "key": "ß"\n}\n',
  "lang/fr.csv": 'ç,"è\nê"\n',
  "lang/ru.po": 'msgid "x"\nmsgstr ""\n"Ж"\n"я"\n',
};
const crlf = (text) => text.replaceAll("\n", "\r\n");
const utf16 = (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le");

async function built(save, place, LC_ALL) {
  const saved = Object.entries(FILES).map(([name, text]) => [name, save(text)]);
  const folder = writeFiles(join(scratch(), place), Object.fromEntries(saved));
  const { stdout, stderr } = await succeeds(folder, "build", { env: { LC_ALL } });
  return { stdout, stderr, characters: charactersIn(folder, "gen/ui.c"), files: snapshot(join(folder, "gen"), false) };
}

let plain;
beforeAll(async () => {
  plain = await built(String, "plain", "C.UTF-8");
  expect(plain.characters).toBe("ßçèéêİıЖя→☃\ue000");
  expect(plain.stderr).toBe("src/MAIN.INO:4: warning: ui lacks U+6F22 '漢'");
});

test.each([
  ["a BOM", "Mes Projets/été", "C", (text) => `\ufeff${text}`],
  ["CRLF", "İŞ (kopya) [2]", "tr_TR.UTF-8", crlf],
  ["UTF-16", "e\u0301 {a,b} 字", "tr_TR.ISO-8859-9", utf16],
  ["big-endian UTF-16", "it's #1 & 100%", "ar_EG.UTF-8", (text) => utf16(text).swap16()],
])("with %s, in %j, under %s", async (_, place, locale, save) => {
  expect(await built(save, place, locale)).toEqual(plain);
});

test.each([
  ["SRC/Log.C", "src/log.c"],
  ["Src/l*.c", "src/log.c"],
  ["./lang/../src/log.c", "src/log.c"],
  ["**/main (copy).c", "src/main (copy).c"],
  ["Größe/*é.c", "Gro\u0308ße/e\u0301.c"],
])("the pattern %s finds %j, by the name that it has on the disk", (pattern, name) => {
  const folder = scratch({ "src/log.c": "", "src/main (copy).c": "", "lang/de.po": "", "Gro\u0308ße/e\u0301.c": "" });
  expect(glob(folder, pattern).files).toEqual([join(folder, name)]);
});

test("a pattern whose folder is not there yet depends on the folder above", () => {
  const folder = scratch({ "src/main.c": "" });
  expect(glob(folder, "src/lang/de/*.po")).toEqual({ files: [], folders: [join(folder, "src")] });
});
