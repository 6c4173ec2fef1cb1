// Fonts that are already C: Adafruit GFX, u8g2, ThingPulse and bdf2array.
import { GlyphcError, quote } from "../../base/error.js";
import { suggest } from "../../base/suggest.js";
import type { Font } from "../../font/font.js";
import { toUnicode } from "../charsets.js";
import type { ReadContext } from "../format.js";
import { decodeLenient } from "../text.js";
import { arraysIn, type Constant } from "./arrays.js";
import { readByteRows, readThingPulse } from "./columns.js";
import { readGfx } from "./gfx.js";
import { isU8g2, readU8g2 } from "./u8g2.js";

const isGfxFont = ({ declaration }: Constant): boolean => /\bGFXfont\b/.test(declaration);

function choose(fonts: readonly Constant[], { options: { select }, name }: ReadContext): Constant {
  const named = (wanted = ""): Constant | undefined =>
    fonts.find(
      (font) => font.name.toLowerCase().replace(/^u8g2_font_/, "") === wanted.toLowerCase().replace(/^u8g2_font_/, ""),
    );
  const chosen = select === undefined ? (fonts.length === 1 ? fonts[0] : named(name)) : named(select);
  if (chosen) return chosen;
  if (fonts.length === 0) throw new GlyphcError("this C file defines no font array; give the file that holds the data");
  const advice = suggest(
    select ?? "",
    fonts.map((font) => font.name),
  );
  throw new GlyphcError(
    select === undefined
      ? `the file holds ${fonts.length} fonts; with --select, ${advice}`
      : `the file has no font ${quote(select)}; ${advice}`,
  );
}

/** The comment that stands before a font, or else at the top of the file, is where its licence is. */
function commentsFor(text: string, name: string): string[] {
  const before = text.slice(0, text.search(new RegExp(`\\b${name}\\s*[[=P]`))).slice(-4000);
  const own = before.slice(before.lastIndexOf('";\n') + 1);
  const comment = /\/\*([\s\S]*?)\*\//.exec(own.includes("Fontname:") ? own : text.slice(0, 8000))?.[1] ?? "";
  return comment
    .split("\n")
    .map((line) => line.replace(/^[\s*]+/, "").trimEnd())
    .filter(Boolean);
}

function readArray(constant: Constant, text: string): Font {
  const bytes = Uint8Array.from(constant.numbers());
  if (isU8g2(bytes) && (constant.isString || /u8g2/i.test(constant.declaration))) return readU8g2(bytes);
  const stated = (key: string): number | undefined => {
    const value = new RegExp(`^// ${key}: (\\d{1,3})$`, "m").exec(text)?.[1];
    return value === undefined ? undefined : Number(value);
  };
  for (const read of [() => readThingPulse(bytes), () => readByteRows(bytes, stated("Ascent"), stated("Descent"))]) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof GlyphcError)) throw error;
    }
  }
  throw new GlyphcError(
    `${constant.name} is no whole Adafruit GFX, u8g2, ThingPulse or bdf2array font; use the font file that it was made from`,
  );
}

export function readCSource(bytes: Uint8Array, context: ReadContext): Promise<Font> {
  const text = decodeLenient(bytes);
  const constants = arraysIn(text);
  const structs = constants.filter(isGfxFont);
  const chosen = choose(structs.length > 0 ? structs : constants, context);
  const font = isGfxFont(chosen) ? readGfx(chosen, constants) : readArray(chosen, text);
  return toUnicode({ ...font, name: chosen.name, comments: commentsFor(text, chosen.name) }, undefined, context);
}
