import type { Command } from "commander";
import { loadFont } from "../catalog/source.js";
import { prepareFont } from "../project/compile.js";
import { READ_OPTIONS } from "../project/options.js";
import { writeFileAtomically } from "../project/output.js";
import { textWidth } from "../render/measure.js";
import { toHalfBlocks, toPng } from "../render/picture.js";
import { Screen } from "../render/screen.js";
import { addFlags, readFlags } from "./flags.js";
import { print, warn } from "./terminal.js";

export function definePreview(command: Command): void {
  command
    .description("show text as the panel will")
    .argument("<font>", "a file, builtin:NAME, or - for standard input")
    .argument("<text>")
    .option("--out <file>", "write a PNG");
  addFlags(command, READ_OPTIONS);
  command.action(async (source: string, text: string, { out }: { out?: string }) => {
    const whole = await loadFont(source, { ...(await readFlags(command, READ_OPTIONS)), onWarning: warn });
    const { font } = prepareFont(whole, { range: "all", chars: text }, warn);
    const screen = new Screen(textWidth(font, text), text.split("\n").length * font.lineHeight);
    screen.drawText(font, 0, 0, text);
    if (out) writeFileAtomically(out, await toPng(screen.toBitmap(), 4));
    else print(toHalfBlocks(screen.toBitmap()));
  });
}
