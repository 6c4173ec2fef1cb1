import type { Command } from "commander";
import { buildFont } from "../project/build.js";
import { FONT_OPTIONS } from "../project/options.js";
import { addFlags, examples, readFlags } from "./flags.js";
import { print, printJson, warn } from "./terminal.js";

interface Flags {
  name?: string;
  out?: string;
  runtime: boolean;
  json?: boolean;
}

export function defineBuild(command: Command): void {
  command
    .description("turn a font into C")
    .argument("<font>", "a file, builtin:NAME, or - for standard input")
    .option("--name <name>", "the font's name in C (default: from the file's name)")
    .option("--out <folder>", "where the files go (default: here)")
    .option("--no-runtime", "leave out the renderer")
    .option("--json", "report as JSON");
  addFlags(command, FONT_OPTIONS);
  examples(command, "build builtin:fixed-6x13 --name ui --out src/fonts");
  command.action(async (source: string, { name, out, runtime, json }: Flags) => {
    const report = await buildFont({ ...(await readFlags(command, FONT_OPTIONS)), source, name, out, runtime });
    report.warnings.forEach(warn);
    if (json) printJson(report);
    else for (const font of report.fonts) print(`${font.name}: ${font.glyphs} glyphs, ${font.bytes} bytes of flash`);
  });
}
