import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { succeeds, textOf, withGlyphcInstalled } from "../support/cli.ts";
import { blocksOf, pageText, runPage, shell } from "../support/docs.ts";
import { scratch, writeFiles } from "../support/folder.js";
import { bdfOf, fontOf, glyph } from "../support/fonts.ts";
import { startServer } from "../support/servers.js";

test("docs/x11.md", async () => {
  expect(textOf(await runPage("docs/x11.md"), "src/fonts/ui.h")).toContain("-helvetica-medium-r-normal--12-");
});

test("docs/font-server.md", async () => {
  const codeIn = (language) => blocksOf("docs/font-server.md", language)[0].code;
  const panel = fontOf({ A: glyph("#") }, { name: "-acme-panel-medium-r-normal--12-120-75-75-p-20-iso10646-1" });
  const folder = withGlyphcInstalled(
    scratch({ config: codeIn("text"), "ask.mjs": codeIn("js"), "fonts/panel.bdf": bdfOf(panel) }),
  );
  mkdirSync(join(folder, "fontpath.d"));
  const { address, stop } = await startServer(folder, ["serve", "--config", "config", "--port", "0"]);
  onTestFinished(stop);
  expect((await shell(folder, `node ask.mjs ${address}`)).stdout).toBe("5 609090f0909000");
  await succeeds(writeFiles(scratch(), { "glyphc.yaml": codeIn("yaml").replace(/tcp\S+/, address) }), "build");
});

test("every flag of the studio is on its page", async () => {
  const flags = (await succeeds(scratch(), "studio --help")).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  expect(flags.filter((flag) => !pageText("docs/studio.md").includes(`\`${flag}`))).toEqual([]);
});

test("--help has the tools of X11 last", async () => {
  const [, first, last] = (await succeeds(scratch(), "--help")).stdout.split(/^(?:Commands|In place of X11.*):$/m);
  const commandsIn = (text) => text.match(/(?<=^ {2})\w+/gm);
  expect([commandsIn(first).slice(0, 2), commandsIn(last)]).toEqual([
    ["init", "build"],
    ["index", "serve", "bdf2array", "bdftopcf"],
  ]);
});
