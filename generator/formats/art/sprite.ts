import { checkCount, checkPictureSize } from "../../base/limits.js";
import type { Bitmap } from "../../font/bitmap.js";
import type { Lookup } from "../format.js";
import { drawnPicture } from "./picture.js";
import { sectionsOf } from "./sections.js";

/** Rows of art; `@frame` starts another frame. All frames get the size of the largest. */
export function readArtSprite(text: string, given: Lookup = {}): Bitmap[] {
  const frames: Bitmap[] = [];
  let lookup = given;
  let leastWidth = 0;
  const area = { x: 0, y: 0, width: 0, height: 0 };
  for (const section of sectionsOf(text, ["frame", "lookup", "width"])) {
    if (section.keyword === "lookup") lookup = { ...section.lookup(), ...given };
    if (section.keyword === "width") leastWidth = Math.max(section.number(section.rest), 0);
    const frame = drawnPicture(section.rows, lookup, leastWidth);
    if (frame.height === 0 && section.keyword !== "frame") continue;
    checkCount("frames", frames.push(frame), section.line);
    area.width = Math.max(area.width, frame.width);
    area.height = Math.max(area.height, frame.height);
    checkPictureSize(area.width, area.height * frames.length);
  }
  return frames.map((frame) => frame.crop(area));
}

/** Any character can be a lit pixel, so any text would pass for art. Art has few kinds of character, and no words. */
export function looksLikeArt(text: string, file: string): boolean {
  if (/^\s*@(frame|lookup|width)\b/im.test(text)) return true;
  const rows = text.replace(/^\/\/ .*/gm, "");
  const hasWord = /([\p{L}\d])(?!\1)([\p{L}\d])(?!\1|\2)[\p{L}\d]/u.test(rows.replace(/[012]/g, "0"));
  const kinds = new Set(rows.replace(/\s/g, ""));
  const letters = [...kinds].filter((character) => /[\p{L}\d]/u.test(character));
  const isForArt = /(^|[\\/])[^.\\/]*(\.(txt|art|text|sprite))?$|\.txt$/i.test(file);
  return !hasWord && !/["={};]/.test(kinds.size > 3 ? rows : "") && (isForArt ? letters.length <= 6 : kinds.size <= 3);
}
