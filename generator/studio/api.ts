// What the page and its server say to each other. Private to the two, which always come from one release.
import { Bitmap } from "../font/bitmap.js";
import { createFont, type Font, type Glyph, type KerningPair, kerningFrom, kerningPairs } from "../font/font.js";

/** A font on offer. The page knows it only by `id`, so it cannot ask for any other file. */
export interface Offer {
  readonly id: number;
  readonly name: string;
  readonly title: string;
  readonly isScalable: boolean;
}

export interface Opening {
  readonly offers: readonly Offer[];
  readonly sample: string;
  /** For outline fonts, from the pattern. */
  readonly size: number | undefined;
  readonly ranges: readonly string[];
}

export interface Order {
  readonly id: number;
  /** As in glyphc.yaml. */
  readonly options: Readonly<Record<string, unknown>>;
  /** Further keys, as the user typed them in YAML. */
  readonly more?: string | undefined;
  /** Characters of the sample, which the font takes on top of its range. */
  readonly sample: string;
  /** Its name in C. */
  readonly name?: string | undefined;
}

type PackedGlyph = readonly [advance: number, left: number, top: number, rows: readonly string[]];

export interface PackedFont extends Pick<Font, "name" | "ascent" | "descent" | "lineHeight"> {
  readonly glyphs: readonly (readonly [code: number, glyph: PackedGlyph])[];
  readonly placeholder: PackedGlyph | undefined;
  readonly kerning: readonly KerningPair[];
}

export interface Specimen {
  /** Only the glyphs that the sample needs. */
  readonly font: PackedFont;
  /** What an outline font was drawn at, which More keys may have changed. */
  readonly size: number | undefined;
  readonly glyphCount: number;
  readonly bytes: number;
  readonly missing: readonly number[];
  readonly missingCount: number;
  readonly warnings: readonly string[];
  readonly entry: string;
  readonly command: string;
}

export interface ChartPage {
  /** As read, since patches apply before every other edit. */
  readonly font: PackedFont;
  readonly pages: number;
}

export interface Calls {
  open: [Record<string, never>, Opening];
  specimen: [Order, Specimen];
  chart: [Order & { readonly page: number }, ChartPage];
  quit: [{ readonly name: string }, Record<string, never>];
}

const packGlyph = ({ advance, left, top, bitmap }: Glyph): PackedGlyph => [advance, left, top, bitmap.toRows()];

function unpackGlyph([advance, left, top, rows]: PackedGlyph): Glyph {
  return { advance, left, top, bitmap: Bitmap.fromRows(rows) };
}

export function packFont(font: Font): PackedFont {
  const { name, ascent, descent, lineHeight, placeholder } = font;
  return {
    ...{ name, ascent, descent, lineHeight },
    glyphs: [...font.glyphs].map(([code, glyph]) => [code, packGlyph(glyph)]),
    placeholder: placeholder && packGlyph(placeholder),
    kerning: kerningPairs(font),
  };
}

export function unpackFont({ glyphs, placeholder, kerning, ...metrics }: PackedFont): Font {
  return createFont({
    ...metrics,
    glyphs: new Map(glyphs.map(([code, glyph]) => [code, unpackGlyph(glyph)])),
    placeholder: placeholder && unpackGlyph(placeholder),
    kerning: kerningFrom(kerning),
  });
}
