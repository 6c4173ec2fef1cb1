// X Logical Font Descriptions: the fourteen-part names of X11, for fonts of every format.
import { type Font, type Glyph, isBlank, trimGlyph } from "./font.js";

export const XLFD_FIELDS = [
  "FOUNDRY",
  "FAMILY_NAME",
  "WEIGHT_NAME",
  "SLANT",
  "SETWIDTH_NAME",
  "ADD_STYLE_NAME",
  "PIXEL_SIZE",
  "POINT_SIZE",
  "RESOLUTION_X",
  "RESOLUTION_Y",
  "SPACING",
  "AVERAGE_WIDTH",
  "CHARSET_REGISTRY",
  "CHARSET_ENCODING",
] as const;

export type XlfdField = (typeof XLFD_FIELDS)[number];
export type Xlfd = Readonly<Record<XlfdField, string>>;

const NUMERIC: readonly XlfdField[] = ["PIXEL_SIZE", "POINT_SIZE", "RESOLUTION_X", "RESOLUTION_Y", "AVERAGE_WIDTH"];
export const USUAL_RESOLUTION = 75;
/** X counts points as printers do, and sizes in tenths of one. */
export const DECIPOINTS_AN_INCH = 722.7;

export function parseXlfd(name: string): Xlfd | undefined {
  const [start, ...parts] = name.split("-");
  if (start !== "" || parts.length !== XLFD_FIELDS.length) return undefined;
  return Object.fromEntries(XLFD_FIELDS.map((field, index) => [field, parts[index]])) as Xlfd;
}

export function formatXlfd(fields: Xlfd): string {
  return XLFD_FIELDS.map((field) => `-${fields[field]}`).join("");
}

/** C for cells that hold all ink, M for one width with overhangs, P for the rest. */
function spacingOf(glyphs: readonly Glyph[]): string {
  if (new Set(glyphs.map(({ advance }) => advance).filter(Boolean)).size > 1) return "P";
  return glyphs
    .map(trimGlyph)
    .every((ink) => isBlank(ink) || (ink.left >= 0 && ink.left + ink.bitmap.width <= ink.advance))
    ? "C"
    : "M";
}

/** The font's properties, with all that X11 expects: from its name where that has them, and otherwise worked out. */
export function x11Properties(font: Font): Map<string, string | number> {
  const properties = new Map(font.properties);
  const named = parseXlfd(font.name);
  const glyphs = [...font.glyphs.values()];
  const number = (field: XlfdField): number => Number(properties.get(field));
  const workedOut: Partial<Record<XlfdField, () => string | number>> = {
    FOUNDRY: () => "Misc",
    FAMILY_NAME: () => font.name || "Unnamed",
    WEIGHT_NAME: () => "Medium",
    SLANT: () => "R",
    SETWIDTH_NAME: () => "Normal",
    RESOLUTION_X: () => USUAL_RESOLUTION,
    RESOLUTION_Y: () => USUAL_RESOLUTION,
    PIXEL_SIZE: () => font.ascent + font.descent,
    POINT_SIZE: () =>
      Math.round((number("PIXEL_SIZE") * DECIPOINTS_AN_INCH) / (number("RESOLUTION_Y") || USUAL_RESOLUTION)),
    SPACING: () => spacingOf(glyphs),
    AVERAGE_WIDTH: () =>
      Math.round((10 * glyphs.reduce((sum, { advance }) => sum + advance, 0)) / (glyphs.length || 1)),
  };
  for (const [field, workOut] of Object.entries(workedOut) as [XlfdField, () => string | number][]) {
    const isNumeric = NUMERIC.includes(field);
    const stated = [properties.get(field), named?.[field]].find(
      (value) => value !== undefined && (!isNumeric || Number(value) > 0),
    );
    properties.set(field, stated === undefined ? workOut() : isNumeric ? Number(stated) : stated);
  }
  const [registry, ...encoding] = (font.charset ?? (isAsLabelled(font) ? "" : "ISO10646-1")).split("-");
  if (registry) properties.set("CHARSET_REGISTRY", registry).set("CHARSET_ENCODING", encoding.join("-"));
  return properties.set("FONT_ASCENT", font.ascent).set("FONT_DESCENT", font.descent);
}

/** Latin-1 is the one character set whose codes stay right when a font is moved to Unicode. */
function isAsLabelled({ properties, glyphs }: Font): boolean {
  const label = `${properties.get("CHARSET_REGISTRY")}-${properties.get("CHARSET_ENCODING")}`;
  return /^iso8859-1$/i.test(label) && [...glyphs.keys()].every((code) => code <= 0xff);
}

/** The font's own name if that is an XLFD, and otherwise one made from its properties. */
export function xlfdOf(font: Font): string {
  if (parseXlfd(font.name)) return font.name;
  const properties = x11Properties(font);
  return XLFD_FIELDS.map(
    (field) =>
      `-${String(properties.get(field) ?? "")
        .replace(/[-*?,"\p{Cc}]/gu, " ")
        .trim()}`,
  )
    .join("")
    .toLowerCase();
}

/** A glyph's advance in thousandths of the point size. `properties` come from x11Properties. */
export function scalableWidthOf(glyph: Glyph, properties: ReadonlyMap<string, string | number>): number {
  return (
    glyph.scalableWidth ??
    Math.round(
      (glyph.advance * 1000 * DECIPOINTS_AN_INCH) /
        (Number(properties.get("POINT_SIZE")) * Number(properties.get("RESOLUTION_X"))),
    )
  );
}
