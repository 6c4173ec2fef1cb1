import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { succeeds, textOf } from "../support/cli.ts";
import { shell } from "../support/docs.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph, rows } from "../support/fonts.ts";
import { lacks, OUTLINE, SAMPLES } from "../support/needs.js";
import { startServer } from "../support/servers.js";
import { openStudio } from "../support/studio.ts";

const slowly = { timeout: 30_000 };
const previewed = async (font, text, flags = "") =>
  JSON.parse(
    (await succeeds(scratch(), ["preview", font, text, ...`--json --screen 128x64 --wrap ${flags}`.trim().split(" ")]))
      .stdout,
  ).rows;
const named = (family) => `-acme-${family}-medium-r-normal--8-80-75-75-p-30-iso10646-1`;
const ring = (family) => bdfOf(fontOf({ O: glyph("### #.# ###") }, { name: named(family), ascent: 4, descent: 0 }));

describe.skipIf(lacks("chromium", OUTLINE.dejavu, SAMPLES))("the studio's page", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test("draws what preview does, and shows the cost and what a font lacks", async () => {
    const text = "Grüße aus 日本, and more";
    const { page, set, pixels } = await openStudio(browser, scratch(), ["--pattern", "times-*", "--sample", text]);
    const plain = await previewed("builtin:times-10", text);
    expect(await pixels()).toEqual(plain);
    const card = page.locator(".card").first();
    await card.getByText("Lacks 2: 日 本").waitFor();
    expect(await pixels(".card:first-child canvas")).toEqual(plain);
    const built = await succeeds(scratch(), "build builtin:times-10 --range ascii --chars üß --json");
    expect(await card.innerText()).toContain(`${JSON.parse(built.stdout).bytes.toLocaleString("en")} bytes`);

    await set({ align: "right", valign: "bottom", bold: true, glow: "dark", background: "stripes" });
    expect(await pixels()).toEqual(
      await previewed(
        "builtin:times-10",
        text,
        "--align right --valign bottom --bold --glow dark --background stripes",
      ),
    );
    await set({ screen: "64x32", zoom: "4", range: "0x7g" });
    expect(await page.innerText("[aria-invalid=true] + .fault")).toContain("0x7g");
    expect([await page.getAttribute("[aria-invalid=true]", "name"), await card.innerText()]).toEqual([
      "range",
      expect.stringContaining("bytes"),
    ]);
    await set({ range: "digits" });
    expect(await page.locator("#display").boundingBox()).toMatchObject({ width: 256, height: 128 });
  });

  test("menus offer what still matches, the keyboard chooses, and --print gives the name", async () => {
    const { page, server } = await openStudio(browser, scratch(), ["--print"]);
    const offered = (label) => page.getByLabel(label, { exact: true }).locator("option").allTextContents();
    expect(await page.getByLabel("Registry").isVisible()).toBe(false);
    await page.getByText("X11 fields").click();
    await page.getByLabel("Family", { exact: true }).selectOption("times");
    expect([await offered("Pixel size"), await offered("Foundry")]).toEqual([
      ["*", "10", "24"],
      ["*", "adobe"],
    ]);
    expect(await offered("Family")).toContain("spleen");
    await page.getByLabel("Encoding").focus();
    for (const key of ["Tab", "ArrowDown"]) await page.keyboard.press(key);
    expect(await page.innerText("#title")).toBe("times-24");
    await page.getByRole("button", { name: "Quit" }).press("Enter");
    expect(await server.child).toMatchObject({
      exitCode: 0,
      stdout: "-adobe-times-medium-r-normal--24-240-75-75-p-124-iso10646-1",
    });
  });

  test("a dropped outline font follows size and hinting; the entry, the command and the download agree", async () => {
    const text = "It's 21 °C; $(exit 1) `a`";
    const { page, set, pixels, copied } = await openStudio(browser, scratch(), ["--sample", text]);
    await page.setInputFiles("#files", OUTLINE.dejavu);
    await page.locator("#title", { hasText: "dejavu sans" }).waitFor();
    await set({ size: "19", hinting: "none", range: "digits", name: "big", optimize: "size" });
    expect(await pixels()).toEqual(await previewed(OUTLINE.dejavu, text, "--size 19 --hinting none"));
    expect(await copied("Copy name")).toContain("dejavu sans-medium-r-normal--19-");
    await page.getByText("More keys").click();
    await set({ more: "size: 20" });
    expect(await copied("Copy name")).toContain("--20-");
    await set({ more: "" });

    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    const files = Object.entries(unzipSync(readFileSync(await download.path())));
    expect(files.map(([name]) => name)).toEqual(expect.arrayContaining(["big.c", "big.h", "glyphc.c", "glyphc.h"]));
    const font = { "fonts/DejaVuSans.ttf": readFileSync(OUTLINE.dejavu) };
    const [byEntry, byCommand] = [scratch({ ...font, "glyphc.yaml": await copied("Copy entry") }), scratch(font)];
    await succeeds(byEntry, "build");
    await shell(byCommand, await copied("Copy command"));
    for (const [name, bytes] of files)
      for (const folder of [byEntry, byCommand]) expect(strFromU8(bytes)).toBe(textOf(folder, `src/fonts/${name}`));
  });

  test("fonts that have the sample's characters and fit the screen come first, and filters narrow them", async () => {
    const { page, set } = await openStudio(browser, scratch(), ["--sample", "Температура 21°"]);
    const titles = () => page.locator(".card b").allTextContents();
    expect((await titles()).slice(0, 8).filter((title) => !title.startsWith("fixed"))).toEqual([]);
    expect(await page.innerText("#title")).toBe("fixed-8x13");
    await set({ screen: "64x32" });
    expect(await page.innerText("#title")).toBe("fixed-4x6");
    await set({ complete: true, height: "8-10" });
    expect((await titles()).sort()).toEqual(["fixed-6x10", "fixed-6x8"]);
    await set({ complete: false, height: "", width: "proportional", bytes: "1100" });
    expect((await titles()).sort()).toEqual(["helvetica-10", "times-10"]);
  });

  test("a size in --pattern sizes outline fonts", async () => {
    const folder = scratch({ "f/d.ttf": readFileSync(OUTLINE.dejavu) });
    const { page } = await openStudio(browser, folder, [
      "--path",
      "f",
      "--pattern",
      "-*-dejavu sans-*-*-*-*-22-*-*-*-*-*-*-*",
    ]);
    expect(await page.innerText("#entry")).toContain("size: 22");
  });

  test("a font of several files, a sheet that needs its grid, and a file that is no font", async () => {
    const { page, set, pixels } = await openStudio(browser, scratch(), ["--sample", "Hi"]);
    const drop = async (title, ...files) => {
      await page.setInputFiles(
        "#files",
        files.map((file) => join(SAMPLES, file)),
      );
      await page.locator("#title", { hasText: title }).waitFor();
      await set({});
    };
    await drop("6x13-binary.fnt", "bmfont/6x13-binary.fnt", "bmfont/6x13-binary_0.png");
    expect(await pixels()).toEqual(await previewed(join(SAMPLES, "bmfont/6x13-binary.fnt"), "Hi"));
    expect(await page.innerText("#count")).toBe("20 of 20");
    await drop("SOURCES.md", "SOURCES.md");
    expect(await page.innerText("#notes")).toContain("not a font");
    expect(await page.innerText("#status")).toContain("SOURCES.md could not be read");
    await page.getByRole("button", { name: "Remove SOURCES.md" }).click();
    await page.locator("#count", { hasText: "20 of 20" }).waitFor();
    await drop("selba", "sheet/selba-ward-0001.png");
    expect(await page.innerText("#notes")).toContain("sheet");
    await page.getByText("More keys").click();
    await set({ more: "sheet:\n  cell: 8x8\n  first: 0" });
    expect(await page.innerText("#facts")).toContain("lines 8 px high");
  });

  test("clicking pixels makes a patch that builds, and names stay text", async () => {
    const family = "<img src=x onerror=alert(1)>";
    const folder = scratch({ "f/ring.bdf": ring(family) });
    const { page, settled, pixels, copied } = await openStudio(browser, folder, ["--path", "f", "--sample", "O"]);
    expect(await page.innerText("#title")).toBe(`${family} 8`);
    expect(await page.locator("img").count()).toBe(0);
    await page.locator(".glyph").click();
    await page.click("#pixels", { position: { x: 27, y: 45 } });
    for (const key of ["ArrowUp", "ArrowUp", "ArrowRight", "ArrowRight", "Space"]) await page.keyboard.press(key);
    await settled();
    const patched = rows("...# ###. ###. ###.");
    expect((await pixels()).slice(0, 4).map((row) => row.slice(0, 4))).toEqual(patched);
    writeFiles(folder, { "glyphc.yaml": await copied("Copy entry") });
    expect(JSON.parse((await succeeds(folder, "preview ui O --json")).stdout).rows).toEqual(patched);

    for (const name of ["times-10", `${family} 8`]) await page.getByRole("radio", { name }).click();
    await settled();
    expect(await page.innerText("#entry")).toContain("glyphs:");
    const asked = page.waitForEvent("dialog");
    await page.evaluate(() => void setTimeout(() => location.reload(), 100));
    const question = await asked;
    expect(question.type()).toBe("beforeunload");
    await question.dismiss();
  });

  test("an alias as the pattern, a narrow window, a slow answer and a search that finds nothing", async () => {
    const folder = scratch({
      "f/a.bdf": ring("ring").replaceAll(/iso10646-1/gi, "koi8-r"),
      "f/fonts.alias": "body *-koi8-r\n",
    });
    const viewport = { width: 800, height: 700 };
    const { page, set } = await openStudio(browser, folder, ["--path", "f", "--pattern", "body"], { viewport });
    expect(await page.innerText("#title")).toBe("ring 8 koi8-r");
    expect((await page.locator("#display").boundingBox()).y).toBeLessThan(viewport.height - 64 * 3);
    await set({ zoom: "8", screen: "256x64" });
    expect((await page.locator(".card canvas").boundingBox()).width).toBeLessThan(viewport.width - 240);
    await page.route("**/api/specimen", () => {});
    await page.fill("[name=range]", "digits");
    expect(await page.isDisabled("#copy-entry")).toBe(true);
    await page.fill("[name=search]", "nothing");
    expect(await page.innerText("main")).toContain("No font matches");
  });

  test("of a thousand fonts, only those in sight are fetched", async () => {
    const index = Array.from({ length: 1000 }, (_, number) => `ring.bdf ${named(`f${number}`)}\n`).join("");
    const folder = scratch({ "f/ring.bdf": ring("ring"), "f/fonts.dir": `1000\n${index}` });
    const { page } = await openStudio(browser, folder, ["--path", "f"], { colorScheme: "dark" });
    await page.getByRole("radio", { name: "f999 8" }).scrollIntoViewIfNeeded();
    await expect.poll(() => page.locator(".card", { hasText: "f999 8" }).textContent(), slowly).toContain("bytes");
    expect(await page.evaluate(() => performance.getEntriesByType("resource").length)).toBeLessThan(80);
    const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const dark = await paper();
    await page.emulateMedia({ colorScheme: "light" });
    expect(await paper()).not.toBe(dark);
  });

  test("a font server's fonts are on offer, with its address in the entry", async () => {
    const server = await startServer(scratch({ "f/ring.bdf": ring("far") }), ["serve", "--port", "0", "--path", "f"]);
    try {
      const { page, pixels } = await openStudio(browser, scratch(), ["--path", server.address, "--sample", "O"]);
      expect((await pixels())[2].slice(0, 4)).toBe("#.#.");
      await succeeds(scratch({ "glyphc.yaml": await page.innerText("#entry") }), "build");
    } finally {
      await server.stop();
    }
  });
});
