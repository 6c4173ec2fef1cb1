// What `preview` shows: an entry of the project if the name is one, or else a file or a font's name.
import { existsSync } from "node:fs";
import { GlyphcError, type Warn } from "../base/error.js";
import { nearestName, suggest } from "../base/suggest.js";
import { loadFontEntry } from "../build/load-font.js";
import { type FontEntry, looseEntry, type Plan, planForConfig } from "../build/plan.js";
import { loadSpriteEntry } from "../build/sprites.js";
import { findConfig } from "../config/find.js";
import type { FontOptions, PathOptions, PictureOptions } from "../config/options.js";
import { Inputs } from "../disk/inputs.js";
import type { Bitmap } from "../font/bitmap.js";
import type { Font } from "../font/font.js";
import { assignIconCodes, macroFor, withIcons } from "../prepare/icons.js";
import { usageOf } from "../scan/usage.js";

export type Subject =
  | { readonly frames: readonly Bitmap[] }
  | { readonly font: Font; readonly text: string; readonly missing: readonly number[] };

const ICON = /\{([\w-]+)\}/g;

async function projectWith(name: string, { path, system }: PathOptions, inputs: Inputs): Promise<Plan | undefined> {
  const config = /^\w+$/.test(name) && !existsSync(name) ? findConfig() : undefined;
  return config === undefined ? undefined : planForConfig(config, { path, system }, inputs);
}

/** In `text`, {wifi} stands for the icon of that name. */
async function withText(entry: FontEntry, text: string, inputs: Inputs, warn: Warn): Promise<Subject> {
  const loaded = await loadFontEntry(entry, inputs, warn);
  const { font, icons } = withIcons(loaded.font, loaded.icons, assignIconCodes([loaded]));
  const iconFor = (whole: string, name: string): string => {
    const code = icons.get(macroFor(name));
    if (code !== undefined) return String.fromCodePoint(code);
    if (icons.size === 0) return whole;
    const names = [...icons.keys()].map((macro) => macro.slice("ICON_".length).toLowerCase());
    const message = `${entry.name} has no icon ${name}; ${suggest(name, names)}`;
    if (nearestName(name, names)) throw new GlyphcError(message);
    warn({ message });
    return whole;
  };
  return { font, text: text.replace(ICON, iconFor), missing: loaded.missing };
}

export async function findSubject(
  source: string,
  text: string | undefined,
  options: FontOptions & PictureOptions & PathOptions,
  isSprite: boolean,
  warn: Warn,
): Promise<Subject | undefined> {
  const inputs = new Inputs();
  const plan = await projectWith(source, options, inputs);
  const own = <E extends { name: string; options: object }>(entries: readonly E[] = []): E | undefined => {
    const entry = entries.find(({ name }) => name === source);
    return entry && { ...entry, options: { ...entry.options, ...options } };
  };
  const sprite =
    own(plan?.entries.sprites) ?? (isSprite ? looseEntry("the sprite", { ...options, source }, inputs) : undefined);
  if (sprite) return { frames: await loadSpriteEntry(sprite, warn) };
  if (text === undefined) return undefined;
  // A project's font is shown as it is built, boxes and all. Any other gets just what the text needs.
  const hasChoice = [options.range, options.chars, options.scan].some((choice) => choice !== undefined);
  const usage = hasChoice ? undefined : usageOf(options.icons ? text.replace(ICON, "") : text);
  return withText(
    own(plan?.entries.fonts) ?? { ...looseEntry("the font", { ...options, source }, inputs), usage },
    text,
    inputs,
    warn,
  );
}
