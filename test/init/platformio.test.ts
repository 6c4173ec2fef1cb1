import { existsSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { withExtraScript } from "../../generator/init/extra-scripts.ts";
import { charactersIn, copyOfExample, snapshot, succeeds, textOf, withGlyphcInstalled } from "../support/cli.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { lacks } from "../support/needs.js";

/** @ stands for the dollar sign of PlatformIO's variables. */
const hooked = (...texts) =>
  [...withExtraScript(new Map(texts.map((text, at) => [`${at}.ini`, text.replaceAll("@", "$")])), "HOOK").values()].map(
    (text) => text.replaceAll("$", "@"),
  );

test.each([
  ["[env:a]\nboard = uno", "[env:a]\nboard = uno\n\n[env]\nextra_scripts = HOOK\n"],
  ["[env] ; shared\nx = 1\n", "[env] ; shared\nextra_scripts = HOOK\nx = 1\n"],
  ["[env]\nextra_scripts = a.py, b.py # mine\n", "[env]\nextra_scripts = # mine\n    a.py\n    b.py\n    HOOK\n"],
  [
    "[env]\nextra_scripts =\n\ta.py\n; note\n\tb.py\n\nx = 1\n",
    "[env]\nextra_scripts =\n\ta.py\n; note\n\tb.py\n\tHOOK\n\nx = 1\n",
  ],
  [
    "[c]\nx =\n a.py\n b.py\n[env:a]\nextra_scripts = @{c.x}\n",
    "[c]\nx =\n a.py\n b.py\n[env:a]\nextra_scripts =\n    @{c.x}\n    HOOK\n",
  ],
  [
    "[c]\nx =\n a.py\n b.py\n[env:a]\nextra_scripts = @{c.x}, HOOK\n",
    "[c]\nx =\n a.py\n b.py\n[env:a]\nextra_scripts =\n    @{c.x}\n    HOOK\n",
  ],
  [
    "[c]\nx = a.py, b.py\n[env:a]\nextra_scripts = @{c.x}\n",
    "[c]\nx = a.py, b.py\n[env:a]\nextra_scripts = @{c.x}, HOOK\n",
  ],
  [
    "[env]\nextra_scripts = a.py\n[env:a]\nextra_scripts = @{env.extra_scripts}, b.py\n[env:b]\n",
    "[env]\nextra_scripts =\n    a.py\n    HOOK\n[env:a]\nextra_scripts =\n    @{env.extra_scripts}\n    b.py\n[env:b]\n",
  ],
  [
    "[base]\n  Extra_Script: a.py\n  x = 1\n[env:a]\nextends = base\n",
    "[base]\n  Extra_Script:\n      a.py\n      HOOK\n  x = 1\n[env:a]\nextends = base\n",
  ],
])("every environment of %j gets the hook, and keeps its own scripts", (before, after) => {
  expect(hooked(before)).toEqual([after]);
  expect(hooked(after)).toEqual([after]);
});

test("init follows extra_configs and the project's folders, and scans them all", async () => {
  const folder = scratch({
    "platformio.ini": "[platformio]\nextra_configs = ini/*.ini\nsrc_dir = $\u007bPROJECT_DIR}/fw # here\n",
    "ini/a.ini": "[env:a]\nextra_scripts = a.py\n",
    "fw/a.c": '"ä"',
    "include/b.h": '"ö"',
    "lib/c/c.cpp": '"ü"',
  });
  await succeeds(folder, "init");
  expect(textOf(folder, "ini/a.ini")).toBe("[env:a]\nextra_scripts =\n    a.py\n    pre:glyphc_hook.py\n");
  expect((await succeeds(folder, "build")).stderr).toBe("");
  expect(charactersIn(folder, "fw/fonts/ui.c")).toMatch(/~äöü$/);
});

test("init keeps a file's line ends and bytes, and a second run changes nothing", async () => {
  const ini = Buffer.from("; Gr\xf6\xdfe\r\n[env]\r\n", "latin1");
  const folder = scratch({ "platformio.ini": ini });
  expect((await succeeds(folder, "init")).stdout).toMatch(/PlatformIO[\s\S]*npm install[\s\S]*#include "ui.h"/);
  expect(textOf(folder, "platformio.ini")).toBe(`${ini}extra_scripts = pre:glyphc_hook.py\r\n`);
  const before = snapshot(writeFiles(folder, { "glyphc.yaml": "# mine" }));
  await succeeds(folder, "init");
  expect(snapshot(folder)).toEqual(before);
});

test("the example has the hook that init writes, and its fonts build", async () => {
  const folder = copyOfExample("platformio");
  expect(JSON.parse((await succeeds(folder, "init --json")).stdout).changed).toEqual([]);
  expect((await succeeds(folder, "build")).stderr).toBe("");
});

describe.skipIf(lacks("scons"))("the hook, under SCons", () => {
  async function project({ installed = true, ...files } = {}) {
    const main = '#include "ui.h"\nint main(void) { return glyphc_has_char(&ui, 0x416) ? 0 : *"Ж"; }\n';
    const folder = writeFiles(join(scratch(), "Büro 2"), {
      "platformio.ini": "[env:native]\n",
      "src/main.c": main,
      ...files,
    });
    if (installed) withGlyphcInstalled(installed === "above" ? join(folder, "..") : folder);
    await succeeds(folder, "init");
    const scons = (args = [], options = {}) =>
      execa("/usr/bin/python3", ["/usr/bin/scons", "-f", "SConstruct", ...args], {
        cwd: folder,
        reject: false,
        ...options,
      });
    writeFiles(folder, { SConstruct: textOf(import.meta.dirname, "platformio.SConstruct") });
    return { folder, scons };
  }

  test.each([
    [{}],
    [{ "platformio.ini": "[env:native]\nbuild_src_filter = -<*> +<main.c>\n" }],
    [
      {
        "platformio.ini": "[platformio]\nsrc_dir = .\n[env:native]\n",
        "node_modules/x/x.c": "no C",
        installed: "above",
      },
    ],
    [{ "glyphc.yaml": "out: generated\nfonts: { ui: { source: builtin:fixed-5x7, scan: src } }" }],
  ])("generates before compiling: %j", async (files) => {
    const { folder, scons } = await project(files);
    expect((await scons()).stdout).toMatch(/glyphc: \d+ bytes of flash \(ui \d+\)/);
    expect((await execa(join(folder, ".pio/build/program"))).exitCode).toBe(0);
    expect((await scons()).stdout).toContain("is up to date");
  });

  test("fonts that were committed are used without glyphc, with a warning", async () => {
    const { folder, scons } = await project({ installed: false });
    await succeeds(folder, "build");
    expect((await scons()).stderr).toMatch(/^glyphc: warning: the fonts in src\/fonts are used as they are/);
    expect((await execa(join(folder, ".pio/build/program"))).exitCode).toBe(0);
  });

  test("cleaning and indexing write nothing, and indexing learns the include path", async () => {
    const { folder, scons } = await project();
    expect((await scons(["--clean"])).exitCode).toBe(0);
    expect((await scons(["idedata"])).stdout).toMatch(/includes: .*src\/fonts/);
    expect(existsSync(join(folder, "src/fonts"))).toBe(false);
  });

  test.each([
    ["glyphc fails", { "glyphc.yaml": "fonts: { ui: gone.bdf }" }, {}, /glyphc.yaml:1: error: gone.bdf/],
    ["glyphc is not installed", { installed: false }, {}, /not installed.*npm install/],
    ["Node is missing", {}, { env: { PATH: "/nowhere" } }, /Node.js was not found.*nodejs.org/],
  ])("the build fails when %s, but indexing does not", async (_, files, options, message) => {
    const { scons } = await project(files);
    const { exitCode, stderr, stdout } = await scons([], options);
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stdout).not.toContain("main.c");
    expect((await scons(["idedata"], options)).exitCode).toBe(0);
  });
});
