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
