import { DARK, LIT, TRANSPARENT } from "../font/bitmap.js";
import { isDrawable } from "../font/characters.js";
import { type Font, type Glyph, mapGlyphs } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";
import { subsetFont } from "../font/subset.js";
import { type Layer, LayerEncoder } from "./layer.js";
import type { Goal, Layout } from "./layout.js";

export interface EncodedFont {
  readonly lit: Layer;
  /** Dark pixels are a second font, drawn first. */
  readonly dark: Layer | undefined;
  /** Flash bytes: the arrays, and the pointers to them on a 16-bit chip. */
  readonly size: number;
}

/** What linking each layout's decoder adds on an ATmega328P. A test holds these to the compiler's figures. */
export const DECODER_BYTES: Record<Layout, number> = { plain: 0, cells: 166, repeats: 78, coded: 78 };

/** A decoder is linked once for all fonts, and a firmware has about this many. */
const FONTS_TO_A_DECODER = 3;

/** Repeats draw about a fifth slower than plain columns, so a fast font takes them only for a real saving. */
const WORTHWHILE_SAVING = { bytes: 400, share: 0.15 };

const FONT_STRUCT_BYTES = 6;
export const EXTRAS_STRUCT_BYTES = 6;

function chooseLayout(encoder: LayerEncoder, goal: Goal): Layout {
  const cost = (layout: Layout): number => encoder.sizeAs(layout) + DECODER_BYTES[layout] / FONTS_TO_A_DECODER;
  if (goal === "size") {
    const layouts: Layout[] = ["plain", "repeats", "coded", ...(encoder.fitsCells ? ["cells" as const] : [])];
    const costs = layouts.map(cost);
    return layouts[costs.indexOf(Math.min(...costs))] as Layout;
  }
  const plain = cost("plain");
  if (encoder.fitsCells && encoder.sizeAs("cells") <= plain) return "cells";
  const saving = plain - cost("repeats");
  return saving >= Math.max(WORTHWHILE_SAVING.bytes, plain * WORTHWHILE_SAVING.share) ? "repeats" : "plain";
}

function repaint(font: Font, paint: (glyph: Glyph) => Glyph["bitmap"]): Font {
  const change = (glyph: Glyph): Glyph => ({ ...glyph, bitmap: paint(glyph) });
  return { ...mapGlyphs(font, change), placeholder: change(placeholderOf(font)) };
}

/** `forced` overrides the choice of layout, where the font allows it. */
export function encodeFont(whole: Font, goal: Goal, forced?: Layout): EncodedFont {
  const font = [...whole.glyphs.keys()].every(isDrawable) ? whole : subsetFont(whole, isDrawable);
  const encodeLayer = (layer: Font): Layer => {
    const encoder = new LayerEncoder(layer, goal);
    return encoder.encode(forced && (forced !== "cells" || encoder.fitsCells) ? forced : chooseLayout(encoder, goal));
  };
  const hasDark = [...font.glyphs.values(), font.placeholder].some((glyph) => glyph?.bitmap.includes(DARK));
  const lit = encodeLayer(hasDark ? repaint(font, ({ bitmap }) => bitmap.replace(DARK, TRANSPARENT)) : font);
  const darkAsLit = ({ bitmap }: Glyph): Glyph["bitmap"] => bitmap.replace(LIT, TRANSPARENT).replace(DARK, LIT);
  const dark = hasDark ? encodeLayer({ ...repaint(font, darkAsLit), kerning: new Map() }) : undefined;
  const extras = lit.kerned || dark ? EXTRAS_STRUCT_BYTES : 0;
  return { lit, dark, size: lit.size + FONT_STRUCT_BYTES + extras + (dark ? dark.size + FONT_STRUCT_BYTES : 0) };
}
