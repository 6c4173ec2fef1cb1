import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildFont } from "../../dist/index.js";
import { scratch, writeFiles } from "../support/folder.js";
import { BENCH_FONTS } from "../support/needs.js";

export const SCENES = JSON.parse(readFileSync(new URL("scenes.json", import.meta.url), "utf8"));

export const FIRMWARE = join(import.meta.dirname, "firmware.c");

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

export const sourceOf = ({ font }) => (font.startsWith("builtin:") ? font : resolve(BENCH_FONTS, font));

/** A folder with the scene's font and scene.h, which holds its strings and its draw calls. */
export async function prepareScene(scene, optimize) {
  const out = scratch();
  const { range } = scene;
  const { fonts } = await buildFont({
    source: sourceOf(scene),
    name: "font",
    out,
    range,
    optimize,
  });
  // Not static or const, so that the compiler knows nothing of the text.
  const strings = scene.draws.map(
    ({ text }, index) => `char text${index}[] = {${[...Buffer.from(text), 0].map((byte) => `(char)${byte}`)}};`,
  );
  const each = (call) => scene.draws.map(call).join(" ");
  writeFiles(out, {
    "scene.h": [
      ...strings,
      `#define KEEP_STRINGS ${each((_, index) => `KEEP(text${index});`)}`,
      `#define DRAW_CALLS ${each(({ x, y }, index) => `DRAW(${x}, ${y}, text${index});`)}`,
      "",
    ].join("\n"),
  });
  return { folder: out, sources: [join(out, "font.c"), join(out, "glyphc.c")], report: fonts[0] };
}
