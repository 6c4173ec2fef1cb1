// Reads the frames of an icon or a sprite, from whatever kind of file it is.

import { blaming, GlyphcError, type Warning } from "../base/error.js";
import { checkPictureSize } from "../base/limits.js";
import { asList, numbersIn } from "../base/notation.js";
import { isBuiltin } from "../catalog/open.js";
import type { PictureOptions } from "../config/options.js";
import { pathIn } from "../disk/glob.js";
import { type Bitmap, DARK, LIT, TRANSPARENT } from "../font/bitmap.js";
import { boundsOf, trimGlyph } from "../font/font.js";
import { readArtSprite } from "../formats/art/sprite.js";
import { isBmp, isPng } from "../formats/binary.js";
import { isGzip } from "../formats/gzip.js";
import { decodePicture } from "../formats/picture/decode.js";
import { inverted, toOneBit } from "../formats/picture/ink.js";
import { isXbm, readXbm } from "../formats/picture/xbm.js";
import { detectFormat } from "../formats/read.js";
import { decodeStrict, headOf } from "../formats/text.js";
import { codesIn, describeCode, spansOf } from "../unicode/characters.js";
import { openFont } from "./font.js";
import type { Origin } from "./origin.js";

export interface PictureSource extends PictureOptions {
  readonly source?: string | readonly string[] | undefined;
  readonly art?: string | undefined;
}

export interface PictureContext {
  readonly origin: Origin;
  /** The height of an SVG, and the size of an outline font, that are given none. */
  readonly defaultSize?: number;
  warn(warning: Warning): void;
}

export interface Frames {
  readonly frames: Bitmap[];
  /** For the characters of a font: the rows from its baseline up to their top. */
  readonly top?: number | undefined;
}

const asAsked = (bitmap: Bitmap, { invert }: PictureOptions): Bitmap => (invert ? inverted(bitmap) : bitmap);

/** Each character is a frame. They share one box, so that they stay in line. */
async function framesFromFont(
  source: string,
  options: PictureOptions,
  { origin, defaultSize, warn }: PictureContext,
): Promise<Frames> {
  const codes = codesIn(options.char as string);
  const font = await openFont(
    source,
    {
      size: options.size,
      select: options.select,
      hinting: options.hinting,
      wanted: spansOf(codes),
      defaultSize,
      onWarning: warn,
    },
    origin,
  );
  const glyphs = codes.map((code) => {
    const glyph = font.glyphs.get(code);
    if (!glyph)
      throw new GlyphcError(`${source} has no ${describeCode(code)}; 'glyphc info --chart' shows what it has`);
    return trimGlyph(glyph);
  });
  const { left, right, top, bottom } = boundsOf(glyphs);
  const frames = glyphs.map((glyph) =>
    asAsked(
      glyph.bitmap.crop({ x: left - glyph.left, y: glyph.top - top, width: right - left, height: top - bottom }),
      options,
    ),
  );
  return { frames, top };
}

async function framesFromBytes(
  bytes: Uint8Array,
  options: PictureOptions,
  defaultSize: number | undefined,
): Promise<Bitmap[]> {
  if (isPng(bytes) || isBmp(bytes)) {
    if (options.size)
      throw new GlyphcError(
        "size is for SVG files and fonts, as scaling would blur a PNG or BMP; resize the picture itself",
      );
    return [toOneBit(await decodePicture(bytes), options)];
  }
  const head = headOf(bytes);
  if (/<svg[\s>]/i.test(head))
    return [
      toOneBit(await (await import("./svg.js")).drawSvg(decodeStrict(bytes), options.size ?? defaultSize), options),
    ];
  if (isXbm(head)) return [asAsked(readXbm(decodeStrict(bytes)), options)];
  if (detectFormat(bytes) || isGzip(bytes))
    throw new GlyphcError("this is a font; say which of its characters to take with char");
  if (head.includes("\0"))
    throw new GlyphcError("this is not a picture that glyphc reads; give it PNG, BMP, SVG, XBM or text art");
  return readArtSprite(decodeStrict(bytes), options.lookup).map((frame) => asAsked(frame, options));
}

function cutIntoFrames(whole: Bitmap, frames: number | string): Bitmap[] {
  const [width, height] = typeof frames === "number" ? [whole.width / frames, whole.height] : numbersIn(frames);
  if (!Number.isInteger(width) || whole.width % width !== 0 || whole.height % height !== 0) {
    throw new GlyphcError(
      `a picture of ${whole.width}x${whole.height} does not divide into frames: ${frames}; give a count or a size that does`,
    );
  }
  const columns = whole.width / width;
  return Array.from({ length: (columns * whole.height) / height }, (_, index) =>
    whole.crop({ x: (index % columns) * width, y: Math.floor(index / columns) * height, width, height }),
  );
}

function warnIfPlain(frames: readonly Bitmap[], mayBeSolid: boolean, warn: (message: string) => void): void {
  const advice = "check ink, threshold, key and invert, or lookup for text art";
  if (!frames.some((frame) => frame.includes(LIT))) warn(`the picture comes out with nothing lit; ${advice}`);
  else if (!mayBeSolid && !frames.some((frame) => frame.includes(TRANSPARENT) || frame.includes(DARK)))
    warn(`the picture comes out all lit; ${advice}`);
}

export async function loadFrames(picture: PictureSource, context: PictureContext): Promise<Frames> {
  const { origin, defaultSize, warn } = context;
  if ((picture.art === undefined) === (picture.source === undefined))
    throw new GlyphcError("a picture needs either source or art; give one of them");
  let frames = readArtSprite(picture.art ?? "", picture.lookup).map((frame) => asAsked(frame, picture));
  let top: number | undefined;
  for (const source of asList(picture.source)) {
    if (picture.char !== undefined) {
      const characters = await framesFromFont(source, picture, context);
      frames = frames.concat(characters.frames);
      top ??= characters.top;
    } else if (isBuiltin(source))
      throw new GlyphcError(`${source} is a font; say which of its characters to take with char`);
    else {
      const path = pathIn(origin.base, source);
      frames = frames.concat(
        await blaming({ file: origin.show(path) }, () => framesFromBytes(origin.read(path), picture, defaultSize)),
      );
    }
  }
  const [first] = frames;
  if (!first || first.width * first.height === 0) throw new GlyphcError("the picture has no pixels; draw some");
  const other = frames.find(({ width, height }) => width !== first.width || height !== first.height);
  if (other)
    throw new GlyphcError(
      `one frame is ${first.width}x${first.height} and another ${other.width}x${other.height}; make them one size`,
    );
  checkPictureSize(first.width, first.height * frames.length);
  // A font's character is cut to its ink, so a minus sign is rightly all lit.
  warnIfPlain(frames, top !== undefined, (message) => warn({ message }));
  const { frames: division } = picture;
  return division === undefined
    ? { frames, top }
    : { frames: frames.flatMap((frame) => cutIntoFrames(frame, division)) };
}
