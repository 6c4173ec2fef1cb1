import type { Warning } from "../base/error.js";
import { type OptionsOf, READ_OPTIONS } from "../config/options.js";
import { keys, validate } from "../config/validate.js";
import type { Font } from "../font/font.js";
import { readFont } from "../formats/read.js";

export type LoadOptions = OptionsOf<typeof READ_OPTIONS> & {
  readonly onWarning?: ((warning: Warning) => void) | undefined;
};

/** Arguments may come from a program that has no types, so they meet the same schema as a config. */
export function checkedReading({ onWarning, ...options }: LoadOptions): LoadOptions {
  return { ...validate(keys(READ_OPTIONS), options), onWarning };
}

/** Reads a font of any format from a file's content. */
export async function parseFont(content: Uint8Array | ArrayBuffer | string, options: LoadOptions = {}): Promise<Font> {
  return readFont(
    typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content),
    checkedReading(options),
  );
}
