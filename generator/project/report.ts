import type { Warning } from "../font/error.js";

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

export interface SpriteReport {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly frames: number;
  readonly bytes: number;
  readonly layout: string;
}

export interface BuildReport {
  readonly out: string;
  readonly fonts: readonly FontReport[];
  readonly sprites: readonly SpriteReport[];
  /** Of all fonts and sprites. */
  readonly bytes: number;
  /** The names of the C files and headers in `out`. */
  readonly files: readonly string[];
  /** Those that were written or deleted; with `check`, those that would be. */
  readonly changed: readonly string[];
  readonly warnings: readonly Warning[];
}
