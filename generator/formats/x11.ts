import { checkMetric } from "../base/limits.js";
import { createFont, type Font } from "../font/font.js";
import { toUnicode } from "./charsets.js";
import type { ReadContext } from "./format.js";

type Parts = Pick<Font, "name" | "glyphs" | "unencoded" | "properties" | "comments" | "isPartial">;

export function charsetOf({ name, properties }: Pick<Font, "name" | "properties">): string | undefined {
  const registry = String(properties.get("CHARSET_REGISTRY") ?? "");
  if (registry) return [registry, properties.get("CHARSET_ENCODING") ?? ""].join("-").replace(/-$/, "");
  const fields = name.split("-");
  return fields.length === 15 && fields[13] ? fields.slice(13).join("-") : undefined;
}

/** What BDF and PCF share: metrics and a character set that are stated as X11 properties. */
export function fontFromX11(parts: Parts, context: ReadContext): Promise<Font> {
  const stated = (key: string): number | undefined => {
    const value = Number.parseInt(String(parts.properties.get(key)), 10);
    return Number.isNaN(value) ? undefined : checkMetric(key, value);
  };
  const [ascent, descent] = [stated("FONT_ASCENT"), stated("FONT_DESCENT")];
  // Icon exporters write 0 for both when they do not know.
  const known = ascent !== undefined && ascent > 0;
  const font = createFont({ ...parts, ...(known && { ascent, descent: descent && Math.abs(descent) }) });
  return toUnicode(font, charsetOf(parts), context);
}
