// A font as the protocol sees it.
import type { CatalogEntry } from "../catalog/catalog.js";
import { openFile } from "../catalog/open.js";
import type { Rectangle } from "../font/bitmap.js";
import { type Font, type Glyph, noticesOf } from "../font/font.js";
import { packRows } from "../font/grid.js";
import { pixelSizeOf } from "../font/pattern.js";
import { parseXlfd, x11Properties } from "../font/xlfd.js";
import { charsetTable, isUnicode } from "../formats/charsets.js";
import { paddedRowBytes, reorderRows } from "../formats/pcf-layout.js";
import {
  boundsOfMetrics,
  charMetrics,
  codeRange,
  codesInRange,
  isInkInside,
  mostOverlap,
} from "../formats/x11-metrics.js";
import { type Span, spansInclude, spansOf } from "../unicode/characters.js";
import { splitLongProperties } from "./long-properties.js";
import { type BitmapFormat, extentsFrom, type FontInfo, LAST_CODE } from "./protocol.js";

export interface WantedFont extends CatalogEntry {
  /** The only codes of an outline font that have to be drawn. */
  readonly subset?: readonly Span[] | undefined;
}

export interface ServedFont {
  readonly glyphs: ReadonlyMap<number, Glyph>;
  readonly info: FontInfo;
  /** About the bytes of memory that it takes. */
  readonly weight: number;
}

const BYTES_A_GLYPH = 400;
const BYTES_A_PROPERTY = 150;

const breathe = (): Promise<void> => new Promise(setImmediate);

export const weightOfInfo = ({ properties }: FontInfo): number =>
  [...properties.values()].reduce<number>((sum, value) => sum + BYTES_A_PROPERTY + String(value).length, 0);

/** An index may list one Unicode file under several encodings; a font that is in the named one already keeps its codes. */
async function inCharset(entry: WantedFont, size: number | undefined, charset: string | undefined): Promise<Font> {
  const table = charset === undefined || /^iso10646/.test(charset) ? undefined : await charsetTable(charset);
  const subset = entry.subset ?? [[0, LAST_CODE]];
  const wanted = table
    ? spansOf([...table].flatMap(([code, unicode]) => (spansInclude(subset, code) ? [unicode] : [])))
    : subset;
  const font = await openFile(entry.source, {
    size,
    select: entry.select,
    encoding: "raw",
    breathe,
    ...(size && { wanted }),
  });
  if (!table || (font.charset !== undefined && !(isUnicode(font.charset) && font.charset.toLowerCase() !== charset)))
    return font;
  const glyphs = [...table].flatMap(([code, unicode]) =>
    font.glyphs.has(unicode) ? [[code, font.glyphs.get(unicode) as Glyph] as const] : [],
  );
  return { ...font, glyphs: new Map(glyphs), charset };
}

export async function loadServedFont(entry: WantedFont): Promise<ServedFont> {
  const { isScaled } = entry;
  const fields = parseXlfd(entry.name);
  const font = await inCharset(
    entry,
    isScaled ? pixelSizeOf(entry.name) : undefined,
    fields && `${fields.CHARSET_REGISTRY}-${fields.CHARSET_ENCODING}`,
  );
  await breathe();
  const glyphs = new Map([...font.glyphs].filter(([code]) => code <= LAST_CODE));
  const properties = x11Properties({ ...font, glyphs }).set("FONT", entry.name);
  for (const key of isScaled && fields ? (["POINT_SIZE", "RESOLUTION_X", "RESOLUTION_Y"] as const) : [])
    properties.set(key, Number(fields?.[key]));
  // A client has no other way to get the licence that a BDF keeps in its comments.
  if (font.comments.length > 0 && !properties.has("LICENSE"))
    properties.set("LICENSE", noticesOf({ ...font, properties: new Map() }).join(" "));
  const defaultCode = Number(properties.get("DEFAULT_CHAR") ?? LAST_CODE) & LAST_CODE;
  for (const key of ["FONT_ASCENT", "FONT_DESCENT", "DEFAULT_CHAR"]) properties.delete(key);

  await breathe();
  const all = [...glyphs.values()].map(charMetrics);
  const [tight, { least, most }] = [codeRange(glyphs.keys()), boundsOfMetrics(all)];
  // fstobdf finds the wrong glyphs in a font of several rows unless each has all 256 columns.
  const range = tight.firstHigh === tight.lastHigh ? tight : { ...tight, firstLow: 0, lastLow: 0xff };
  const info: FontInfo = {
    allCharactersExist: codesInRange(range).length === glyphs.size,
    inkInside: isInkInside(all, font),
    overlaps: mostOverlap(all) > least[0],
    firstCode: (range.firstHigh << 8) | range.firstLow,
    lastCode: (range.lastHigh << 8) | range.lastLow,
    defaultCode,
    minBounds: extentsFrom(least),
    maxBounds: extentsFrom(most),
    ascent: font.ascent,
    descent: font.descent,
    properties: splitLongProperties(properties),
  };
  return {
    glyphs,
    info,
    weight: [...glyphs.values()].reduce(
      (sum, { bitmap }) => sum + BYTES_A_GLYPH + bitmap.pixels.length,
      weightOfInfo(info),
    ),
  };
}

/** The part of the glyph's bitmap that `format` asks for, which may reach outside it. */
function imageArea(
  { left, top, bitmap }: Glyph,
  { minBounds, maxBounds, ascent, descent }: FontInfo,
  { rectangle }: BitmapFormat,
): Rectangle {
  const [from, to] = [Math.min(minBounds.left, 0), Math.max(maxBounds.right, maxBounds.advance)];
  const [up, down] = [Math.max(ascent, maxBounds.ascent), Math.max(descent, maxBounds.descent)];
  return {
    ...(rectangle === "min" ? { x: 0, width: bitmap.width } : { x: from - left, width: to - from }),
    ...(rectangle === "max" ? { y: top - up, height: up + down } : { y: 0, height: bitmap.height }),
  };
}

export function imageSize(glyph: Glyph | undefined, info: FontInfo, format: BitmapFormat): number {
  if (!glyph) return 0;
  const { width, height } = imageArea(glyph, info, format);
  return paddedRowBytes(width, format.pad) * height;
}

export function imageOf(glyph: Glyph, info: FontInfo, format: BitmapFormat): Uint8Array {
  const bitmap = glyph.bitmap.crop(imageArea(glyph, info, format));
  return reorderRows(packRows(bitmap, 8 * paddedRowBytes(bitmap.width, format.pad)), format);
}
