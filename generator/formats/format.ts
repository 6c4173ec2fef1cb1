import type { Font } from "../font/font.js";

/** The user's choices about how a file is read. Each format takes those that apply to it. */
export interface ReadOptions {
  /** The character set of the font's codes; `raw` keeps the codes as they are. */
  readonly encoding?: string | undefined;
}

export interface ReadContext {
  readonly options: ReadOptions;
  warn(message: string, line?: number): void;
}

/** What detection sees of a file. */
export interface Sample {
  readonly bytes: Uint8Array;
  /** The start of the file, as text. */
  readonly head: string;
}

export type Reader = (bytes: Uint8Array, context: ReadContext) => Font | Promise<Font>;
