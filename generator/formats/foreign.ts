// Files that people bring and glyphc does not read. Each is refused by its name, with the way forward.
import { magic, magicAt, phrase } from "./detect.js";
import type { Sample } from "./format.js";

const AS_PNG = "save it as PNG";
const UNPACK = "unpack it, and give the file that is inside";
const SOURCE = "give the TTF or BDF that it was made from";
const MONOBIT = "turn it into BDF or yaff with monobit";

const FOREIGN: readonly (readonly [detect: (sample: Sample) => boolean, what: string, advice: string])[] = [
  [magicAt(8, "WEBP"), "a WebP picture", AS_PNG],
  [magic("II*\0"), "a TIFF picture", AS_PNG],
  [magic("MM\0*"), "a TIFF picture", AS_PNG],
  [magicAt(4, "ftyp"), "an AVIF or HEIC picture, or a video", `${AS_PNG} or GIF`],
  [magic("\0\0\x01\0\0\0"), "a Mac font suitcase (dfont)", "turn it into TTF or BDF with FontForge"],
  [magic("\0\0\x01\0"), "a Windows icon", AS_PNG],
  [magic("8BPS"), "a Photoshop file", AS_PNG],
  [magic("gimp xcf"), "a GIMP file", AS_PNG],
  [magicAt(4, "\xe0\xa5"), "an Aseprite file", `${AS_PNG} or GIF`],
  [magic("%PDF"), "a PDF", `${AS_PNG} or SVG`],
  [magic("PK\x03\x04"), "a zip archive", UNPACK],
  [magic("7z\xbc\xaf"), "a 7-Zip archive", UNPACK],
  [magic("\xfd7zXZ"), "an xz archive", UNPACK],
  [magic("BZh"), "a bzip2 archive", UNPACK],
  [magicAt(34, "LP"), "an Embedded OpenType font", "give the WOFF2 or TTF that comes with it"],
  [magicAt(4, "head"), "an LVGL font in its binary form", `${SOURCE}, or its C file`],
  [magic("Playdate FNT"), "a compiled Playdate font", SOURCE],
  [magic("LX\0\0"), "an OS/2 font", MONOBIT],
  [magic("flf2a"), "a FIGlet font", MONOBIT],
  [magic("\0\0\x03\xf3"), "an Amiga font", MONOBIT],
  [magic("\xffFONT"), "a DOS code page file", MONOBIT],
  [phrase(/^SplineFontDB/), "a FontForge project", "generate a TTF or BDF from it"],
  [phrase(/^version https:\/\/git-lfs/), "a Git LFS pointer", "fetch the file itself with 'git lfs pull'"],
  [phrase(/^\s*<(!DOCTYPE html|html[\s>])/i), "a web page", "download the raw file, not the page that shows it"],
  [
    phrase(/^(--metrics=|tracking\s*=\s*-?\d+\s*$|space\t+\d+\s*$)/m),
    "a Playdate font",
    `${SOURCE}, or its picture of glyphs with --sheet "{ cell: WxH, rows: [...] }"`,
  ],
];

export function nameOfForeign(sample: Sample): string | undefined {
  const [, what, advice] = FOREIGN.find(([detect]) => detect(sample)) ?? [];
  return what && `this is ${what}, which glyphc does not read; ${advice}`;
}
