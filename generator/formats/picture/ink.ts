import { Bitmap, DARK, LIT, TRANSPARENT } from "../../font/bitmap.js";
import { joinBytes } from "../binary.js";
import type { InkOptions } from "../format.js";
import type { Picture } from "./picture.js";

const HALF = 128;

/** Of the red, green and blue at `at`, as the eye weighs them. */
export function lightness(data: Uint8Array, at: number): number {
  return Math.round(0.299 * (data[at] as number) + 0.587 * (data[at + 1] as number) + 0.114 * (data[at + 2] as number));
}

export function colourAt({ data }: Picture, pixel: number): number {
  return ((data[4 * pixel] as number) << 16) | ((data[4 * pixel + 1] as number) << 8) | (data[4 * pixel + 2] as number);
}

export function hasAlpha({ data }: Picture): boolean {
  for (let at = 3; at < data.length; at += 4) if ((data[at] as number) < HALF) return true;
  return false;
}

/** 1 where a level reaches the threshold. Dithering hands each pixel's error on to its neighbours (Floyd and Steinberg). */
function reaches(levels: Uint8Array, width: number, threshold: number, dither: boolean | undefined): Uint8Array {
  if (!dither) return levels.map((level) => Number(level >= threshold));
  const errors = new Float32Array(levels.length + width + 2);
  return levels.map((level, at) => {
    const wanted = level + (errors[at] as number);
    const error = (wanted - (wanted >= threshold ? 255 : 0)) / 16;
    const hand = (to: number, share: number): void => {
      errors[to] = (errors[to] as number) + error * share;
    };
    const [hasLeft, hasRight] = [at % width > 0, at % width < width - 1];
    hand(at + 1, hasRight ? 7 : 0);
    hand(at + width - 1, hasLeft ? 3 : 0);
    hand(at + width, 5);
    hand(at + width + 1, hasRight ? 1 : 0);
    return Number(wanted >= threshold);
  });
}

/** The background is whichever side most of the edge is on; if the edge is mixed, most of the picture. */
function isBackgroundLight(light: Uint8Array, width: number): boolean {
  const share = (pixels: Uint8Array): number => pixels.reduce((sum, value) => sum + value, 0) / pixels.length;
  const edge = share(
    light.filter((_, at) => at < width || at >= light.length - width || at % width === 0 || at % width === width - 1),
  );
  return (Math.abs(edge - 0.5) > 0.2 ? edge : share(light)) > 0.5;
}

function midway(levels: Uint8Array): number {
  const [darkest, lightest] = [
    levels.reduce((a, b) => Math.min(a, b), 255),
    levels.reduce((a, b) => Math.max(a, b), 0),
  ];
  return darkest === lightest ? HALF : Math.ceil((darkest + lightest) / 2);
}

/** Whether what is opaque is a drawing in light and dark, which lighting all of it would wipe out. */
function hasBlackAndWhite(levels: Uint8Array, alpha: Uint8Array, width: number): boolean {
  const counts = { all: 0, dark: 0, light: 0, lightAtEdge: 0 };
  const isClear = (at: number): boolean => (alpha[at] ?? 255) < HALF;
  levels.forEach((level, at) => {
    if (isClear(at)) return;
    counts.all++;
    if (level < HALF / 2) counts.dark++;
    if (level <= 1.25 * HALF) return;
    counts.light++;
    if ([-1, 1, -width, width].some((step) => isClear(at + step))) counts.lightAtEdge++;
  });
  const { all, dark, light, lightAtEdge } = counts;
  // A dark shape that was smoothed against white has a pale fringe, with greys inside it.
  const isFringe = 2 * lightAtEdge > light && all - dark - light > all / 10;
  return Math.min(dark, light) > all / 50 && !isFringe;
}

function findInk(picture: Picture, { ink = "auto", key, threshold, dither }: InkOptions): Uint8Array {
  const { width, height, data } = picture;
  const keyColour = key === undefined ? -1 : Number.parseInt(key.replace("#", ""), 16);
  const perPixel = (value: (pixel: number) => number): Uint8Array =>
    new Uint8Array(width * height).map((_, pixel) => value(pixel));
  const alpha = perPixel((pixel) => (colourAt(picture, pixel) === keyColour ? 0 : (data[4 * pixel + 3] as number)));
  const isCutOut = key !== undefined || hasAlpha(picture);
  const levels = perPixel((pixel) => lightness(data, 4 * pixel));
  const isShape =
    ink === "auto" &&
    isCutOut &&
    (dither || (key ?? threshold) !== undefined || !hasBlackAndWhite(levels, alpha, width));
  if (ink === "alpha" || isShape) return reaches(alpha, width, threshold ?? HALF, dither);

  const light = reaches(levels, width, threshold ?? (dither || isCutOut ? HALF : midway(levels)), dither);
  // A dithered picture is a photograph, whose light parts should be light.
  const litSide =
    ink === "auto" ? Number(dither || isCutOut || !isBackgroundLight(light, width)) : Number(ink === "light");
  return light.map((side, pixel) =>
    (alpha[pixel] as number) < HALF ? TRANSPARENT : side === litSide ? LIT : isCutOut ? DARK : TRANSPARENT,
  );
}

/** Swaps lit and dark pixels; in a picture with no dark ones, lit and transparent. */
export function inverted(bitmap: Bitmap): Bitmap {
  const other = bitmap.includes(DARK) ? DARK : TRANSPARENT;
  return Bitmap.adopt(
    bitmap.width,
    bitmap.height,
    bitmap.pixels.map((pixel) => (pixel === LIT ? other : pixel === other ? LIT : pixel)),
  );
}

export function toOneBit(picture: Picture, options: InkOptions): Bitmap {
  const bitmap = Bitmap.adopt(picture.width, picture.height, findInk(picture, options));
  return options.invert ? inverted(bitmap) : bitmap;
}

/** Judged as one picture, so that all frames agree on what the background is. */
export function framesToOneBit(frames: readonly Picture[], options: InkOptions): Bitmap[] {
  const { width, height } = frames[0] as Picture;
  if (frames.some((frame) => frame.width !== width || frame.height !== height))
    return frames.map((frame) => toOneBit(frame, options));
  const all = toOneBit(
    { width, height: height * frames.length, data: joinBytes(frames.map(({ data }) => data)) },
    options,
  );
  return frames.map((_, index) => all.crop({ x: 0, y: index * height, width, height }));
}
