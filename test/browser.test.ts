import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../dist/index.js";
import { launchBrowser } from "./support/browser.ts";
import { bdfOf, fontOf, glyph, png } from "./support/fonts.ts";
import { lacks, OUTLINE, ROOT } from "./support/needs.js";

/** Runs both in the page and here, so it may use only its arguments. */
async function use(glyphc, [bytes, options, text]) {
  const font = await glyphc.parseFont(Uint8Array.from(bytes), options);
  const { files } = await glyphc.convertFont(glyphc.editFont(font, { chars: text, bold: true }), "art");
  return [[...glyphc.renderText(font, text).data].join(), new TextDecoder().decode(files[0].bytes)];
}

test.skipIf(lacks("chromium", OUTLINE.awesome))(
  "glyphc/browser does in a browser what the library does in Node",
  async () => {
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.route("http://localhost/**", (route) => {
        const { pathname } = new URL(route.request().url());
        return route.fulfill(
          pathname === "/" ? { contentType: "text/html", body: "" } : { path: join(ROOT, "dist/browser", pathname) },
        );
      });
      await page.goto("http://localhost/");
      for (const [content, ...rest] of [
        [readFileSync(join(ROOT, "fonts/spleen-5x8.pcf.gz")), {}, "Hi"],
        [Buffer.from(bdfOf(fontOf({ ö: glyph("#.#") }))), { encoding: "koi8-r" }, "Ж"],
        [png("#..# .##."), { sheet: { rows: "ab" } }, "ab"],
        [
          readFileSync(join(ROOT, "node_modules/bootstrap-icons/font/fonts/bootstrap-icons.woff2")),
          { size: 12 },
          "\uf61c",
        ],
        [readFileSync(OUTLINE.awesome), { size: 12, kerning: true }, "\uf1eb"],
      ]) {
        const input = [[...content], ...rest];
        const inPage = await page.evaluate(
          `import("/index.js").then((glyphc) => (${use})(glyphc, ${JSON.stringify(input)}))`,
        );
        expect(inPage).toEqual(await use(library, input));
      }
    } finally {
      await browser.close();
    }
  },
);
