// A font server as an entry of the font path.
import { blaming } from "../font/error.js";
import type { Font, Glyph } from "../font/font.js";
import { checkMetric, GlyphBudget } from "../font/limits.js";
import { ByteReader, unpackRows } from "../formats/binary.js";
import type { ParseOptions } from "../formats/read.js";
import { fontFromX11 } from "../formats/x11.js";
import { codesInRange, rangeBetween } from "../formats/x11-metrics.js";
import { FontClient } from "./client.js";
import { joinLongProperties } from "./long-properties.js";

async function withClient<T>(server: string, use: (client: FontClient) => Promise<T>): Promise<T> {
  const client = await FontClient.connect(server);
  try {
    return await blaming({ file: server }, () => use(client));
  } finally {
    client.close();
  }
}

export function listRemoteFonts(server: string): Promise<string[]> {
  return withClient(server, (client) => client.listFonts());
}

export function fetchRemoteFont(server: string, name: string, options: ParseOptions): Promise<Font> {
  return withClient(server, async (client) => {
    const font = await client.openFont(name);
    const [info, extents, bitmaps] = [
      await client.queryInfo(font),
      await client.queryExtents(font),
      await client.queryBitmaps(font),
    ];
    const glyphs = new Map<number, Glyph>();
    const budget = new GlyphBudget();
    for (const [index, code] of codesInRange(rangeBetween(info.firstCode, info.lastCode)).entries()) {
      const metrics = extents[index];
      if (!metrics || Object.values(metrics).filter((value) => checkMetric("a glyph metric", value) !== 0).length === 0)
        continue;
      const { left, right, advance, ascent: top, descent } = metrics;
      const [width, height, stride] = [right - left, top + descent, Math.ceil((right - left) / 8)];
      budget.take(width, height);
      const rows = new ByteReader(bitmaps[index] ?? new Uint8Array(0), true).take(stride * height);
      glyphs.set(code, { advance, left, top, bitmap: unpackRows(rows, width, height, 8 * stride) });
    }
    const properties = joinLongProperties(info.properties)
      .set("FONT_ASCENT", info.ascent)
      .set("FONT_DESCENT", info.descent);
    const own = String(properties.get("FONT") ?? name);
    properties.delete("FONT");
    const warn = (message: string): void => options.onWarning?.({ file: server, message });
    return fontFromX11({ name: own, glyphs, unencoded: [], properties, comments: [] }, { options, warn });
  });
}
