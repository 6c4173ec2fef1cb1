// The studio in a project: in a browser, and what its server refuses to write.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { succeeds, textOf } from "../support/cli.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph, png, rows } from "../support/fonts.ts";
import { lacks, OUTLINE, ROOT } from "../support/needs.js";
import { startServer } from "../support/servers.js";
import { openStudio } from "../support/studio.ts";

const CONFIG = `# The kettle's look
fonts:
  ui: # for menus
    source: builtin:fixed-9x15
    scan: "*.c" # all strings
    icons:
      dot: dot.png
  big: { source: builtin:spleen-12x24, chars: "0123456789:" }
sprites:
  logo: dot.png
messages:
  files: "{language}.json"
  styles: { all: { font: ui, box: 90x16 } }
`;
const RING = bdfOf(fontOf({ O: glyph("### #.# ###") }, { name: "ring", ascent: 4, descent: 0 }));

function kettle() {
  const folder = scratch({
    "glyphc.yaml": CONFIG,
    "dot.png": png("##. ###"),
    "main.c": 'char *a = "OK 漢";',
    "en.json": '{ "sleep": "Sleep" }',
    "ru.json": '{ "sleep": "Спящий режим" }',
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(ROOT, "node_modules/bootstrap-icons"), join(folder, "node_modules/bootstrap-icons"), "junction");
  return folder;
}

describe.skipIf(lacks("chromium", OUTLINE.dejavu))("the page", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function save(page) {
    await page.click("#save");
    const shown = await page.locator("#saving[open] #difference").innerText();
    await page.click("#write");
    await page.getByText("Saved glyphc.yaml.").waitFor();
    return shown;
  }

  test("shows the project, tries its messages in another font, and saves that with new icons", async () => {
    const folder = kettle();
    const { page, set, settled, copied } = await openStudio(browser, folder);
    expect(await page.innerText("#project")).toMatch(
      /ui\s+[\d,]+ bytes\s+big[\s\S]*logo[\s\S]*ru\s+1 wrong[\s\S]*main.c:1: ui lacks U\+6F22/,
    );
    expect([await page.innerText(".wrong"), await page.isDisabled("#save")]).toEqual([
      expect.stringContaining("is 18 px too wide"),
      true,
    ]);

    await page.getByRole("radio", { name: "fixed-6x13" }).click();
    await set({ icon: "battery half", bold: true });
    expect(await page.innerText("#verdict")).toBe("all fit");
    await page.getByRole("button", { name: "Add battery_half" }).click();
    await page.setInputFiles("#pictures", {
      name: "up arrow.png",
      mimeType: "image/png",
      buffer: Buffer.from(png(".#. ###")),
    });
    await page.getByRole("button", { name: "Remove the icon up_arrow" }).waitFor();
    await settled();
    expect(await copied("Copy entry")).toMatch(/scan: "\*\.c"[\s\S]*dot: dot.png/);
    const total = await page.innerText("#total");

    expect(await save(page)).toContain("-    source: builtin:fixed-9x15\n+    source: builtin:fixed-6x13");
    const added = `      battery_half:
        source: node_modules/bootstrap-icons/font/fonts/bootstrap-icons.woff
        char: battery-half
      up_arrow: icons/up arrow.png
    bold: true
  big:`;
    expect(textOf(folder, "glyphc.yaml")).toBe(CONFIG.replace("9x15", "6x13").replace("  big:", added));
    const { bytes } = JSON.parse((await succeeds(folder, "build --json")).stdout);
    expect(`${bytes.toLocaleString("en")} bytes`).toBe(total);
    await settled();
    expect([await page.innerText("#title"), await page.isDisabled("#save")]).toEqual(["Now: fixed-6x13", true]);
  });

  test("saves a glyph's patch twice over, and a dropped font as a new one", async () => {
    const folder = scratch({ "glyphc.yaml": "fonts:\r\n  ui: fonts/ring.bdf # round\r\n", "fonts/ring.bdf": RING });
    const { page, set, settled } = await openStudio(browser, folder, ["--sample", "O"]);
    for (const position of [
      { x: 27, y: 45 },
      { x: 9, y: 9 },
    ]) {
      await page.locator(".glyph").click();
      await page.click("#pixels", { position });
      await save(page);
      await settled();
    }
    expect(JSON.parse((await succeeds(folder, "preview ui O --json")).stdout).rows).toEqual(
      rows("#... ###. ###. ###."),
    );

    await page.getByRole("radio", { name: "fixed-6x13" }).click();
    await page.click("#save");
    expect(await page.locator("#saving[open] #cautions").innerText()).toContain(
      "ui keeps patches that were drawn for another font",
    );
    await page.click("#cancel");
    await page.uncheck("#keep-patches");
    await settled();
    expect(await page.innerText("#entry")).not.toContain("glyphs");
    await page.click("#discard");

    await page.click("#new");
    await page.setInputFiles("#files", OUTLINE.dejavu);
    await page.locator("#title", { hasText: "dejavu" }).waitFor();
    await set({ size: "20", range: "digits" });
    await save(page);
    const config = textOf(folder, "glyphc.yaml");
    expect([config.includes("# round"), /[^\r]\n/.test(config)]).toEqual([true, false]);
    expect(config).toContain("  big:\r\n    source: fonts/DejaVuSans.ttf\r\n    size: 20\r\n");
    await succeeds(folder, "build");
  });

  test("a broken config that is fixed leaves nothing behind, and only what the user changed is saved", async () => {
    const config =
      "fonts:\n  ui:\n    source: builtin:fixed-5x7\n    optimize: speed\n    enlarge: 2\n    range:\n      - ascii # always\n";
    const folder = scratch({ "glyphc.yaml": "fonts: [" });
    const { page, set, settled } = await openStudio(browser, folder, ["--sample", "Ж"]);
    writeFiles(folder, { "glyphc.yaml": config });
    await page.locator("#title", { hasText: "Now: fixed-5x7" }).waitFor();
    await settled();
    expect([await page.locator("#entries .item").count(), await page.isDisabled("#save")]).toEqual([1, true]);

    await page.click("#new");
    await set({ name: "UI" });
    expect(await page.innerText("#fault-name")).toContain("has that name already");
    await set({ name: "big", sample: "Я" });
    await page.getByRole("radio", { name: "ui", exact: true }).click();
    await page.getByText("More keys").click();
    await set({ range: "ascii, greek", more: "enlarge: 2\nline-height: 20" });
    writeFiles(folder, { "glyphc.yaml": config.replace("enlarge: 2", "enlarge: 3") });
    await page.locator("#entry", { hasText: "enlarge: 3" }).waitFor();
    await save(page);
    expect(textOf(folder, "glyphc.yaml")).toMatch(
      /optimize: speed\n {4}enlarge: 3\n {4}range:\n {6}- ascii # always\n {6}- greek\n {4}line-height: 20\n {2}big:[\s\S]*chars: Я/,
    );
  });

  test("follows the disk, keeps what was changed, and writes over no newer file", async () => {
    const folder = kettle();
    const { page, set, settled } = await openStudio(browser, folder);
    await set({ spacing: "1" });
    writeFiles(folder, { "ru.json": '{ "sleep": "Сон" }', "more/ring.bdf": RING });
    await page.getByText("all fit").waitFor();
    await page.getByRole("radio", { name: "ring.bdf" }).waitFor();
    writeFiles(folder, { "glyphc.yaml": `${CONFIG}oops: 1\n` });
    await page.locator("#errors", { hasText: "glyphc.yaml:14: oops: unknown key" }).waitFor();
    writeFiles(folder, { "glyphc.yaml": CONFIG.replace("9x15", "8x13") });
    await page.locator("#title", { hasText: "Now: fixed-8x13" }).waitFor();
    await settled();
    expect(await page.inputValue("[name=spacing]")).toBe("1");

    await page.click("#save");
    await page.locator("#saving[open]").waitFor();
    writeFiles(folder, { "glyphc.yaml": `${CONFIG}# later\n` });
    await page.click("#write");
    await page.locator("#status", { hasText: "nothing was written" }).waitFor();
    expect(textOf(folder, "glyphc.yaml")).toBe(`${CONFIG}# later\n`);
  });
});

describe("Save", () => {
  async function serverIn(folder) {
    const { address, stop } = await startServer(folder, ["studio"]);
    onTestFinished(stop);
    const post = async (path, body, origin = address.slice(0, -1)) => {
      const response = await fetch(`${address}api/${path}`, {
        method: "POST",
        headers: { origin },
        body: typeof body === "string" ? body : JSON.stringify(body),
      });
      return response.ok ? response.json() : `${response.status} ${await response.text()}`;
    };
    const save = async (draft, origin) => {
      const drafts = [{ id: -1, entry: "ui", options: { bold: true }, sample: "", ...draft }];
      const proposal = await post("propose", { drafts });
      return proposal.token ? post("save", { drafts, token: proposal.token }, origin) : proposal;
    };
    return { post, save };
  }

  test("is only for the studio's own page, sets no key that names a file, and keeps UTF-16", async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const folder = scratch({ "glyphc.yaml": utf16("fonts: { ui: builtin:fixed-5x7 } # é\n") });
    const { save } = await serverIn(folder);
    expect(await save({}, "http://other.test")).toMatch(/^403/);
    expect(await save({ options: { scan: "../*" } })).toMatch(/^400 .*unknown key/);
    expect(await save({ icons: [{ name: "a", file: 99 }] })).toMatch(/^400/);
    await save({});
    expect(readFileSync(join(folder, "glyphc.yaml"))).toEqual(
      utf16("fonts: { ui: { source: builtin:fixed-5x7, bold: true } } # é\n"),
    );
  });

  test("follows no link out of the project, and replaces no other file", async () => {
    const outside = scratch({ "glyphc.yaml": "fonts: { ui: builtin:fixed-5x7 }" });
    const folder = scratch({ "glyphc.yaml": "fonts: { ui: builtin:fixed-5x7 }", "icons/a.txt": "#." });
    symlinkSync(outside, join(folder, "fonts"), "junction");
    const { post, save } = await serverIn(folder);
    const [{ id }] = (await post("drop?name=ring.bdf", RING)).offers;
    expect(await save({ id })).toMatch(/^400 .*leads out of the project/);
    await post("drop?name=a.txt&icon", "##\n#.");
    const { icons } = await post("icons", { search: "a", ascent: 6, descent: 1 });
    expect(await save({ icons: icons.slice(0, 1) })).toMatch(/^400 .*has another a.txt/);

    const linked = scratch();
    symlinkSync(join(outside, "glyphc.yaml"), join(linked, "glyphc.yaml"));
    expect(await (await serverIn(linked)).save({})).toMatch(/^400 .*leads out of the project/);
    expect([readdirSync(outside), textOf(outside, "glyphc.yaml").includes("bold")]).toEqual([["glyphc.yaml"], false]);
  });

  test("refuses a change that an anchor would carry into another font", async () => {
    const config = "fonts:\n  ui: &base { source: builtin:fixed-5x7 }\n  other: *base\n";
    const folder = scratch({ "glyphc.yaml": config });
    expect(await (await serverIn(folder)).save({})).toMatch(/^400 .*share keys through & and \*/);
    expect([textOf(folder, "glyphc.yaml"), existsSync(join(folder, "src"))]).toEqual([config, false]);
  });
});
