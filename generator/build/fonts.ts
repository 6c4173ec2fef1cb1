import { blamingNow, type Warn } from "../base/error.js";
import type { Inputs } from "../disk/inputs.js";
import { emitFont } from "../emit/font.js";
import { encodeFont } from "../encode/encode.js";
import { assignIconCodes, withIcons } from "../prepare/icons.js";
import { codeName } from "../unicode/characters.js";
import { budgetOf } from "./budget.js";
import type { Output } from "./kinds.js";
import { type LoadedFont, loadFontEntry } from "./load-font.js";
import type { FontEntry } from "./plan.js";
import { recordOf } from "./record.js";
import { warnOfUnscannedText } from "./unscanned.js";

export interface FontReport {
  readonly name: string;
  /** The name that the font gives itself. */
  readonly font: string;
  readonly glyphs: number;
  /** Flash, without the renderer's code. */
  readonly bytes: number;
  readonly layout: string;
  /** What was asked for and is not there, as `U+20AC`. */
  readonly missing: readonly string[];
}

/** All fonts are loaded before any is encoded, since an icon has one code in all of them. */
export async function compileFonts(
  entries: readonly FontEntry[],
  inputs: Inputs,
  warn: Warn,
): Promise<Output<FontReport>[]> {
  const loaded: (LoadedFont & { entry: FontEntry })[] = [];
  for (const entry of entries) loaded.push({ entry, ...(await loadFontEntry(entry, inputs, warn)) });
  await warnOfUnscannedText(loaded, inputs, warn);
  const codes = assignIconCodes(loaded);
  return loaded.map(({ entry, missing, ...parts }) => {
    const { name, options } = entry;
    const { font, icons } = withIcons(parts.font, parts.icons, codes);
    const encoded = blamingNow(entry.placeOf(), () => encodeFont(font, options.optimize ?? "speed"));
    return {
      ...budgetOf(entry, encoded.size),
      report: {
        name,
        font: font.name,
        glyphs: font.glyphs.size,
        bytes: encoded.size,
        layout: encoded.lit.layout,
        missing: missing.map(codeName),
      },
      emit: (far) => emitFont({ name, font, encoded, icons, far, options: recordOf(options) }),
    };
  });
}
