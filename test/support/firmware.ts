import { join } from "node:path";
import { execa } from "execa";
import { cFilesIn, scratch } from "./folder.js";
import { STRICT } from "./targets.ts";

/**
 * Compiles the C files of `folders` into a program that draws each scene, `[width, height, C expression]`, on a blank
 * `canvas`. Gives, for each, the expression's value and the rows of pixels.
 */
export async function drawScenes(folders, headers, scenes) {
  const calls = Object.values(scenes).map(([width, height, code]) => `    start(${width}, ${height}); show(${code});`);
  const folder = scratch({
    "main.c": `#include <stdio.h>
#include <string.h>
${headers.map((header) => `#include "${header}"`).join("\n")}
static uint8_t buffer[1024];
static glyphc_canvas screen, *canvas = &screen;
static void start(uint16_t width, uint16_t height) {
    memset(buffer, 0, sizeof buffer);
    glyphc_canvas_init(canvas, buffer, width, height);
}
static void show(int value) {
    printf("%d", value);
    for (int y = 0; y < screen.height; y++) {
        putchar(' ');
        for (int x = 0; x < screen.width; x++) putchar(".#"[buffer[x + y / 8 * screen.width] >> y % 8 & 1]);
    }
    putchar('\\n');
}
int main(void) {
${calls.join("\n")}
}
`,
  });
  const sources = folders.flatMap((each) => ["-I", each, ...cFilesIn(each)]);
  await execa({ cwd: folder })("cc", ["-std=c99", ...STRICT, ...sources, "main.c", "-o", "main"]);
  const lines = (await execa(join(folder, "main"))).stdout.split("\n").map((line) => line.split(" "));
  return Object.fromEntries(
    Object.keys(scenes).map((name, index) => [name, { value: Number(lines[index][0]), rows: lines[index].slice(1) }]),
  );
}
