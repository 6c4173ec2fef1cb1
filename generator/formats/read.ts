import { blaming, GlyphcError, type Warning } from "../font/error.js";
import type { Font } from "../font/font.js";
import { checkFileSize } from "../font/limits.js";
import type { ReadOptions } from "./format.js";
import { inflate, isGzip } from "./gzip.js";
import { FORMATS } from "./table.js";
import { headOf } from "./text.js";

export interface ParseOptions extends ReadOptions {
  /** The name that messages give the file. */
  readonly file?: string | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** Reads a font file of any format, which is told by its content. */
export function parseFont(content: Uint8Array, options: ParseOptions = {}): Promise<Font> {
  const { file, onWarning } = options;
  return blaming({ file }, async () => {
    checkFileSize(content.length);
    const bytes = isGzip(content) ? await inflate(content, "gzip") : content;
    const sample = { bytes, head: headOf(bytes) };
    const format = FORMATS.find(({ detect }) => detect(sample));
    if (!format) {
      const found = bytes.length === 0 ? "the file is empty" : "this is not a font that glyphc reads";
      throw new GlyphcError(`${found}; give it one of ${FORMATS.map(({ title }) => title).join(", ")}`);
    }
    const read = await format.reader();
    return read(bytes, { options, warn: (message, line) => onWarning?.({ file, line, message }) });
  });
}
