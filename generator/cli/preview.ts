import type { Command } from "commander";
import { someOf } from "../base/error.js";
import { FONT_OPTIONS, PATH_OPTIONS, SPRITE_OPTIONS, STORE_OPTIONS } from "../config/options.js";
import { SCENE_OPTIONS, sceneFrom } from "../config/scene-options.js";
import { option, whole } from "../config/values.js";
import type { Bitmap } from "../font/bitmap.js";
import type { Font } from "../font/font.js";
import { placeText } from "../render/line.js";
import { toHalfBlocks, toPng } from "../render/picture.js";
import { previewSprite, previewText } from "../render/preview.js";
import { findSubject } from "../tools/preview.js";
import { describeCode, isControl } from "../unicode/characters.js";
import { isIgnorable } from "../unicode/invisible.js";
import { addFlags, examples, readFlags, readSourceFlags } from "./flags.js";
import { deliver, print, printJson, warn } from "./terminal.js";

const ZOOM = { zoom: option(whole(1, 32), "times", "the size of a pixel in the PNG (default: 4)") };

interface Flags {
  out?: string;
  sprite?: boolean;
  json?: boolean;
}

/** A font that was cut down shows a box for the rest, which at a small size can pass for a letter. */
function warnOfBoxes(font: Font, text: string, reported: readonly number[]): void {
  const drawn = placeText(font, text, 0, 0).flatMap(({ glyphs }) => glyphs.map(({ code }) => code));
  const boxed = [...new Set(drawn)].filter(
    (code) => !font.glyphs.has(code) && !reported.includes(code) && !isControl(code) && !isIgnorable(code),
  );
  if (boxed.length > 0)
    warn({ message: `a box stands for ${someOf(boxed.map(describeCode))}, which range, chars and scan leave out` });
}

export function definePreview(command: Command): void {
  command
    .description("show text or a sprite as the panel will")
    .argument("<font>", "a font as for build, or the name of a font or sprite in glyphc.yaml")
    .argument("[text]", "\\n starts a line, and {wifi} is the icon of that name")
    .option("-o, --out <file>", "write a PNG")
    .option("--sprite", "take the file as one picture, not as a font")
    .option("--json", "give the measurements and the rows of pixels");
  const reading = Object.entries({ ...FONT_OPTIONS, ...SPRITE_OPTIONS }).filter(([name]) => !(name in STORE_OPTIONS));
  addFlags(command, { ...ZOOM, ...SCENE_OPTIONS, ...Object.fromEntries(reading), ...PATH_OPTIONS });
  examples(
    command,
    'preview builtin:helvetica-12 "21 °C"',
    'preview ui "A long message" --screen 128x64 --align center --out screen.png',
    "preview logo.png --sprite",
  );

  command.action(async (source: string, text: string | undefined, { out, sprite = false, json }: Flags) => {
    if (out && /\.(?!png$)[a-z]+$/i.test(out)) command.error("error: --out writes a PNG; end the name in .png");
    const scene = sceneFrom(await readFlags(command, SCENE_OPTIONS));
    const { zoom = 4 } = await readFlags(command, ZOOM);
    const options = { ...(await readSourceFlags(command, sprite)), ...(await readFlags(command, PATH_OPTIONS)) };
    const subject = await findSubject(source, text?.replaceAll("\\n", "\n"), options, sprite, warn);
    if (!subject) return command.error("error: missing required argument 'text'");
    if ("font" in subject && options.missing !== "ignore") warnOfBoxes(subject.font, subject.text, subject.missing);
    const { picture, ...measurements }: { picture: Bitmap } =
      "frames" in subject
        ? { picture: previewSprite(subject.frames, scene) }
        : previewText(subject.font, subject.text, scene);
    if (out) deliver(out, await toPng(picture, zoom));
    if (json) printJson({ ...measurements, rows: picture.toRows() });
    else if (!out) print(toHalfBlocks(picture));
  });
}
