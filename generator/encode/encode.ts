import { DARK, LIT, TRANSPARENT } from "../font/bitmap.js";
import { isInvisibleIn } from "../font/coverage.js";
import { everyCode, type Font, type Glyph, mapGlyphs, sortedCodes } from "../font/font.js";
import { placeholderOf } from "../font/placeholder.js";
import { subsetFont } from "../font/subset.js";
import { isDrawable } from "../unicode/characters.js";
import { type Layer, LayerEncoder } from "./layer.js";
import type { Goal, Layout } from "./layout.js";
import { withCheapestLifts } from "./lifts.js";
import { assignSlots } from "./slots.js";

export interface EncodedFont {
  readonly lit: Layer;
  /** Dark pixels are a second font, drawn first. */
  readonly dark: Layer | undefined;
  /** Whether marks join the character before them. */
  readonly composes: boolean;
  /** Flash bytes: the arrays, and the pointers to them on a 16-bit chip. */
  readonly size: number;
}

/** What linking each layout's decoder adds on an ATmega328P. A test holds these to the compiler's figures. */
export const DECODER_BYTES: Record<Layout, number> = { plain: 328, cells: 294, repeats: 404, coded: 184, edges: 2600 };

/** A decoder is linked once for all fonts, and a firmware has about this many. */
const FONTS_TO_A_DECODER = 3;

/** Repeats draw about a fifth slower than plain columns, so a fast font takes them only for a real saving. */
const WORTHWHILE_SAVING = { bytes: 400, share: 0.15 };

/** Lifted glyphs draw more slowly at the top of the screen, and the search for lifts holds each glyph up to 8 times. */
const WORTHWHILE_LIFT = { bytes: 128, share: 0.045, mostGlyphs: 10_000, highest: 32 };

/** Edges never pay for their decoder in a lower font, and are slow to try. */
const LOWEST_FOR_EDGES = 24;

const FONT_STRUCT_BYTES = 8;
export const EXTRAS_STRUCT_BYTES = 6;

function chooseLayout(encoder: LayerEncoder, goal: Goal): Layout {
  const cost = (layout: Layout): number => encoder.sizeAs(layout) + DECODER_BYTES[layout] / FONTS_TO_A_DECODER;
  if (goal === "size") {
    const tried: Layout[] = ["plain", "repeats", "coded", encoder.height < LOWEST_FOR_EDGES ? "cells" : "edges"];
    const layouts = tried.filter((layout) => encoder.fits(layout));
    const costs = layouts.map(cost);
    return layouts[costs.indexOf(Math.min(...costs))] as Layout;
  }
  const plain = cost("plain");
  if (encoder.fits("cells") && cost("cells") <= plain) return "cells";
  const saving = plain - cost("repeats");
  return saving >= Math.max(WORTHWHILE_SAVING.bytes, plain * WORTHWHILE_SAVING.share) ? "repeats" : "plain";
}

function repaint(font: Font, paint: (glyph: Glyph) => Glyph["bitmap"]): Font {
  const change = (glyph: Glyph): Glyph => ({ ...glyph, bitmap: paint(glyph) });
  return { ...mapGlyphs(font, change), placeholder: change(placeholderOf(font)) };
}

/** `forced` overrides the choice of layout, where the font allows it. */
export function encodeFont(whole: Font, goal: Goal, forced?: Layout): EncodedFont {
  const isKept = (code: number): boolean => isDrawable(code) && !isInvisibleIn(whole, code);
  const font = everyCode(whole, isKept) ? whole : subsetFont(whole, isKept);
  const hasDark = [...font.glyphs.values(), font.placeholder].some((glyph) => glyph?.bitmap.includes(DARK));
  const slots = hasDark ? assignSlots(sortedCodes(font), goal === "size", "in the direct range") : undefined;
  const encodeLayer = (layer: Font): Layer => {
    const encoder = new LayerEncoder(layer, goal, slots);
    const usual = encoder.encode(forced && encoder.fits(forced) ? forced : chooseLayout(encoder, goal));
    const { bytes, share, mostGlyphs, highest } = WORTHWHILE_LIFT;
    if (usual.layout !== "coded" || layer.glyphs.size > mostGlyphs || encoder.height > highest) return usual;
    const lifted = new LayerEncoder(layer, goal, slots, withCheapestLifts).encode("coded");
    return usual.size - lifted.size >= Math.max(bytes, share * usual.size) ? lifted : usual;
  };
  const lit = encodeLayer(hasDark ? repaint(font, ({ bitmap }) => bitmap.replace(DARK, TRANSPARENT)) : font);
  const darkAsLit = ({ bitmap }: Glyph): Glyph["bitmap"] => bitmap.replace(LIT, TRANSPARENT).replace(DARK, LIT);
  const dark = hasDark
    ? encodeLayer({ ...repaint(font, darkAsLit), kerning: new Map(), compositions: undefined })
    : undefined;
  const composes = font.compositions !== undefined;
  const extras = lit.kerning !== "none" || composes || dark ? EXTRAS_STRUCT_BYTES : 0;
  return {
    lit,
    dark,
    composes,
    size: lit.size + FONT_STRUCT_BYTES + extras + (dark ? dark.size + FONT_STRUCT_BYTES : 0),
  };
}
