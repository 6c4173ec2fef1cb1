import { basename, join, resolve } from "node:path";
import { checkCName } from "../emit/c-text.js";
import { emitFont, emitSprite } from "../emit/font.js";
import { emitRuntime } from "../emit/runtime.js";
import type { OutputFile } from "../emit/template.js";
import { encodeFont } from "../encode/encode.js";
import { encodeSprite } from "../encode/sprite.js";
import type { Bitmap } from "../font/bitmap.js";
import { codeName } from "../font/characters.js";
import { blaming, blamingNow, GlyphcError, type Warning } from "../font/error.js";
import { MARKER } from "../font/marker.js";
import { type Assembled, assembleFont, assembleSprite, type Warn } from "./assemble.js";
import { type Cost, checkBudget, farNames } from "./budget.js";
import { assignIconCodes, withIcons } from "./icons.js";
import { hashOf, type Inputs } from "./inputs.js";
import { contentOf, planChanges, writeOutput } from "./output.js";
import type { Entry, FontEntry, Plan, SpriteEntry } from "./plan.js";
import type { BuildReport, FontReport, SpriteReport } from "./report.js";

/** Lists what a config put in its folder, so that the next build knows what to clean up. */
const MANIFEST = ".glyphc-files";

interface Built<Report> extends Cost {
  readonly report: Report;
  emit(far: boolean): OutputFile[];
}

async function checkNames(entries: readonly Entry<unknown>[]): Promise<void> {
  const seen = new Set<string>();
  for (const { name, placeOf } of entries) {
    await blaming(placeOf("name"), () => checkCName(name));
    // Windows and macOS would take UI.h and ui.h for one file.
    if (seen.has(name.toLowerCase()))
      throw new GlyphcError(`the name ${name} is used twice, perhaps in another case; change one`, placeOf());
    seen.add(name.toLowerCase());
  }
}

const costOf = ({ name, options, placeOf }: FontEntry | SpriteEntry, { size }: { size: number }): Cost => ({
  name,
  bytes: size,
  maxBytes: options["max-bytes"],
  place: placeOf("max-bytes"),
});

async function buildFonts(entries: readonly FontEntry[], inputs: Inputs, warn: Warn): Promise<Built<FontReport>[]> {
  const assembled: (Assembled & { entry: FontEntry })[] = [];
  for (const entry of entries) assembled.push({ entry, ...(await assembleFont(entry, inputs, warn)) });
  const codes = assignIconCodes(assembled);
  return assembled.map(({ entry, missing, ...parts }) => {
    const { name, options } = entry;
    const { font, icons } = withIcons(parts.font, parts.icons, codes);
    const encoded = blamingNow(entry.placeOf(), () => encodeFont(font, options.optimize ?? "speed"));
    return {
      ...costOf(entry, encoded),
      report: {
        name,
        font: font.name,
        glyphs: font.glyphs.size,
        bytes: encoded.size,
        layout: encoded.lit.layout,
        missing: missing.map(codeName),
      },
      emit: (far) => emitFont({ name, font, encoded, icons, far }),
    };
  });
}

async function buildSprite(entry: SpriteEntry, warn: Warn): Promise<Built<SpriteReport>> {
  const { name, options } = entry;
  const frames = await assembleSprite(entry, warn);
  const { width, height } = frames[0] as Bitmap;
  const encoded = blamingNow(entry.placeOf(), () => encodeSprite(frames, options.optimize ?? "speed"));
  return {
    ...costOf(entry, encoded),
    report: { name, width, height, frames: frames.length, bytes: encoded.size, layout: encoded.layout },
    emit: (far) => emitSprite({ name, frames, encoded, far }),
  };
}

function leftOverIn(folder: string, names: readonly string[]): string[] {
  const listed = String(contentOf(join(folder, MANIFEST)) ?? "").split(/\r?\n/);
  return listed.filter((name) => /^\w+\.[ch]$/.test(name) && !names.includes(name));
}

/** Builds all of a plan in memory, and only then writes. With `check` it writes nothing. */
export async function execute(
  plan: Plan,
  inputs: Inputs,
  check: boolean,
): Promise<{ report: BuildReport; hashes(): Record<string, string> }> {
  const warnings: Warning[] = [];
  const warn: Warn = (warning) => warnings.push(warning);
  await checkNames([...plan.fonts, ...plan.sprites]);
  const fonts = await buildFonts(plan.fonts, inputs, warn);
  const sprites: Built<SpriteReport>[] = [];
  for (const entry of plan.sprites) sprites.push(await buildSprite(entry, warn));
  const all = [...fonts, ...sprites];
  if (all.length === 0)
    warn({ ...plan.placeOf("fonts"), message: "there is nothing to build; add a font under fonts" });
  checkBudget(plan, all);

  const far = farNames(all);
  const code = [
    ...all.flatMap(({ name, emit }) => emit(far.has(name))),
    ...(plan.runtime === false ? [] : emitRuntime()),
  ];
  const names = code.map(({ name }) => name);
  const manifest = {
    name: MANIFEST,
    content: [`# ${MARKER}: the files here that it may clean up.`, ...names, ""].join("\n"),
  };
  const files = plan.ownsFolder ? [...code, manifest] : code;
  const leftOver = plan.ownsFolder ? () => leftOverIn(plan.out, names) : [];
  const changed = check
    ? planChanges(plan.out, files, leftOver).map(({ path }) => path)
    : writeOutput(plan.out, files, leftOver);
  return {
    hashes: () => Object.fromEntries(files.map(({ name, content }) => [resolve(plan.out, name), hashOf(content)])),
    report: {
      out: plan.out,
      fonts: fonts.map(({ report }) => report),
      sprites: sprites.map(({ report }) => report),
      bytes: all.reduce((sum, { bytes }) => sum + bytes, 0),
      files: names,
      changed: changed.map((path) => basename(path)),
      warnings: [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()],
    },
  };
}
