import { GlyphcError } from "./error.js";

const MIB = 1024 * 1024;

/** Every limit on input. docs/limits.md lists them for users. */
export const LIMITS = {
  fileBytes: 64 * MIB,
  unpackedBytes: 64 * MIB,
  /** Width or height of a glyph while it is read or edited; firmware holds up to 255. */
  glyphSide: 1024,
  glyphCount: 131_072,
  /** The pixels of all glyphs of one font. */
  fontPixels: 128 * MIB,
  /** Ascent, descent, bearings and advances. */
  metric: 4096,
  picturePixels: 16 * MIB,
  yamlBytes: 4 * MIB,
  configBytes: MIB / 2,
  configDepth: 32,
} as const;

function mebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`;
}

export function checkFileSize(size: number, file?: string, limit: number = LIMITS.fileBytes): void {
  if (size > limit)
    throw new GlyphcError(`the file is larger than the limit of ${mebibytes(limit)}; use a smaller one`, { file });
}

export function checkUnpackedSize(size: number): void {
  if (size > LIMITS.unpackedBytes)
    throw new GlyphcError(
      `the file unpacks to more than the limit of ${mebibytes(LIMITS.unpackedBytes)}; use a smaller one`,
    );
}

export function checkMetric(what: string, value: number, line?: number): number {
  if (Math.abs(value) <= LIMITS.metric) return value;
  throw new GlyphcError(`${what} is ${value} pixels; the limit is ${LIMITS.metric}. Correct it in the font`, { line });
}

export function checkPictureSize(width: number, height: number): void {
  if (width * height <= LIMITS.picturePixels) return;
  throw new GlyphcError(
    `a picture of ${width}x${height} passes the limit of ${LIMITS.picturePixels} pixels; make it smaller`,
  );
}

/** Counts a font's glyphs as they are made, so that a small file cannot ask for endless memory. */
export class GlyphBudget {
  private glyphs = 0;
  private pixels = 0;

  take(width: number, height: number, line?: number): void {
    if (!(width >= 0 && height >= 0 && width <= LIMITS.glyphSide && height <= LIMITS.glyphSide)) {
      const sides = `0 to ${LIMITS.glyphSide}`;
      throw new GlyphcError(`a glyph is ${width}x${height} pixels; each side must be ${sides}`, { line });
    }
    this.pixels += width * height;
    if (++this.glyphs > LIMITS.glyphCount || this.pixels > LIMITS.fontPixels) {
      const limit = `${LIMITS.glyphCount} glyphs or ${LIMITS.fontPixels} pixels`;
      throw new GlyphcError(`the font passes the limit of ${limit}; use a smaller part of it`, { line });
    }
  }
}
