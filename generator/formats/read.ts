import { blaming, GlyphcError, type Warning } from "../font/error.js";
import type { Font } from "../font/font.js";
import { checkFileSize } from "../font/limits.js";
import { isGenerated } from "../font/marker.js";
import type { Hints, ReadOptions } from "./format.js";
import { inflate, isGzip } from "./gzip.js";
import { FORMATS, type Format } from "./table.js";
import { headOf } from "./text.js";

export type ParseOptions = ReadOptions &
  Hints & {
    /** The name that messages give the file. */
    readonly file?: string | undefined;
    readonly onWarning?: ((warning: Warning) => void) | undefined;
  };

export function detectFormat(bytes: Uint8Array): Format | undefined {
  const sample = { bytes, head: headOf(bytes) };
  return FORMATS.find(({ detect }) => detect(sample));
}

/** Reads a font file of any format, which is told by its content. */
export function readFont(content: Uint8Array, options: ParseOptions = {}): Promise<Font> {
  const { file, onWarning } = options;
  const warn = (message: string, line?: number): void => onWarning?.({ file, line, message });
  return blaming({ file }, async () => {
    checkFileSize(content.length);
    const bytes = isGzip(content) ? await inflate(content, "gzip") : content;
    if (isGenerated(bytes)) throw new GlyphcError("this is glyphc's own output; give the font that it was made from");
    const format = detectFormat(bytes);
    if (!format) {
      const found = bytes.length === 0 ? "the file is empty" : "this is not a font that glyphc reads";
      throw new GlyphcError(`${found}; give it one of ${FORMATS.flatMap(({ title }) => title ?? []).join(", ")}`);
    }
    const read = await format.reader();
    const font = await read(bytes, { ...options, options, warn });
    if (options.size !== undefined && format.name !== "outline") {
      warn(
        `size does nothing to a bitmap font, and this one is ${font.lineHeight} pixels high; enlarge makes one larger`,
      );
    }
    return options.kerning === false ? { ...font, kerning: new Map() } : font;
  });
}
