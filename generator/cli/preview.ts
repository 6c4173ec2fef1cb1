import type { Command } from "commander";
import { assembleFont } from "../project/assemble.js";
import { Inputs } from "../project/inputs.js";
import { READ_OPTIONS } from "../project/options.js";
import { writeFileAtomically } from "../project/output.js";
import { planForFont } from "../project/plan.js";
import { SCENE_OPTIONS, sceneFrom } from "../project/scene-options.js";
import { toHalfBlocks, toPng } from "../render/picture.js";
import { previewText } from "../render/preview.js";
import { addFlags, readFlags } from "./flags.js";
import { print, warn } from "./terminal.js";

export function definePreview(command: Command): void {
  command
    .description("show text as the panel will")
    .argument("<font>", "a file, builtin:NAME, or - for standard input")
    .argument("<text>")
    .option("--out <file>", "write a PNG");
  addFlags(command, { ...READ_OPTIONS, ...SCENE_OPTIONS });
  command.action(async (source: string, text: string, { out }: { out?: string }) => {
    const inputs = new Inputs();
    const [entry] = planForFont(
      "the font",
      source,
      { ...(await readFlags(command, READ_OPTIONS)), range: "all", chars: text },
      inputs,
    ).fonts;
    const { font } = await assembleFont(entry!, inputs, warn);
    const { picture } = previewText(font, text, sceneFrom(await readFlags(command, SCENE_OPTIONS)));
    if (out) writeFileAtomically(out, await toPng(picture, 4));
    else print(toHalfBlocks(picture));
  });
}
