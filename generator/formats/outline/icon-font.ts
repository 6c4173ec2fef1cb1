// An outline font as a source of icons: its glyphs by name, and drawn to stay clear at a few pixels.
import { GlyphBudget } from "../../base/limits.js";
import type { Glyph } from "../../font/font.js";
import { FINENESS, fitToGrid } from "../../font/grid-fit.js";
import { isPrivate } from "../../unicode/characters.js";
import type { ReadOptions } from "../format.js";
import { chooseFace } from "./faces.js";
import { type Face, LOAD, openFaces, withoutTraps } from "./freetype.js";
import { isPixelFont } from "./size.js";
import { unwrap } from "./woff.js";

export interface IconFont {
  /** Whether most of its characters are in the private use areas. */
  readonly isOfIcons: boolean;
  readonly iconCount: number;
  /** Not if it is made of pixels already. */
  readonly isDrawnInOutlines: boolean;
  readonly isVariable: boolean;
  /** The names that the font gives its glyphs. */
  readonly names: ReadonlyMap<string, number>;
  /** The one glyph that the font makes of `text`, if it does. */
  ligature(text: string): number | undefined;
  indexOf(code: number): number | undefined;
  /** As FreeType draws it with `flags`. */
  render(index: number, size: number, flags: number): Promise<Glyph | undefined>;
  /** With its edges moved to the pixels'. */
  fit(index: number, size: number): Promise<Glyph | undefined>;
  /** The top and the foot of the usual icon, in ems above the baseline. */
  extent(): { top: number; bottom: number };
}

/** Names that only number a glyph. */
const NO_NAME = /^(\.notdef|(gid|glyph|cid|i)\d+|uni?[0-9A-F]{4,6})?$/;

function fitted(face: Face, index: number, size: number): Glyph | undefined {
  face.setSize(size * FINENESS);
  const large = face.render(index, LOAD.targetMono | LOAD.noHinting | LOAD.noBitmap, new GlyphBudget());
  if (!large) return undefined;
  // The drawing starts on a pixel's corner, so that the result keeps its place.
  const [left, top] = [Math.floor(large.left / FINENESS), Math.ceil(large.top / FINENESS)];
  const [x, y] = [left * FINENESS - large.left, large.top - top * FINENESS];
  const placed = fitToGrid(large.bitmap.crop({ x, y, width: large.bitmap.width - x, height: large.bitmap.height - y }));
  return {
    advance: Math.round(large.advance / FINENESS),
    left: left + placed.x,
    top: top - placed.y,
    bitmap: placed.bitmap,
  };
}

async function open(bytes: Uint8Array, select: string | undefined): Promise<IconFont> {
  const sfnt = await unwrap(bytes);
  const face = chooseFace(await openFaces(sfnt), { select });
  const { Blob, Buffer: Run, Face: Tables, Font: Shaper, shape } = await import("harfbuzzjs");
  const tables = new Tables(new Blob(sfnt), face.index & 0xffff);
  const shaper = new Shaper(tables);
  const codes = [...tables.collectUnicodes()];
  const names = new Map<string, number>();
  for (let index = face.facts.glyphCount - 1; index > 0; index--) {
    const name = shaper.glyphName(index);
    if (!NO_NAME.test(name)) names.set(name, index);
  }
  const icons = codes.filter(isPrivate);
  return {
    isOfIcons: 2 * icons.length > codes.length,
    iconCount: icons.length,
    isDrawnInOutlines: face.facts.isScalable && face.facts.strikes.length === 0 && !isPixelFont(face),
    isVariable: Object.keys(tables.getAxisInfos()).length > 0,
    names,
    ligature(text) {
      const run = new Run();
      run.addText(text);
      run.guessSegmentProperties();
      shape(shaper, run);
      const [glyph, another] = run.getGlyphInfos();
      return another ? undefined : glyph?.codepoint || undefined;
    },
    indexOf: (code) => face.glyphIndex(code) || undefined,
    render: (index, size, flags) =>
      withoutTraps(() => face.setSize(size) && face.render(index, flags, new GlyphBudget())),
    fit: (index, size) => withoutTraps(() => fitted(face, index, size)),
    extent() {
      const boxes = icons.flatMap((code) => shaper.glyphExtents(face.glyphIndex(code)) ?? []);
      const most = (values: number[], share: number): number =>
        (values.sort((a, b) => a - b)[Math.floor(share * values.length)] ?? 0) / tables.upem;
      return {
        top: most(
          boxes.map(({ yBearing }) => yBearing),
          0.75,
        ),
        bottom: most(
          boxes.map(({ yBearing, height }) => yBearing + height),
          0.25,
        ),
      };
    },
  };
}

/** A project takes many icons from one font, and a large one needs a second to unpack. */
let opened: { bytes: Uint8Array; select: string | undefined; font: IconFont }[] = [];
const MOST_KEPT_OPEN = 3;

export async function openIconFont(bytes: Uint8Array, { select }: ReadOptions): Promise<IconFont> {
  const known = opened.find((one) => one.select === select && Buffer.compare(one.bytes, bytes) === 0);
  const own = known ?? { bytes, select, font: await withoutTraps(() => open(bytes, select)) };
  opened = [own, ...opened.filter((one) => one !== own)].slice(0, MOST_KEPT_OPEN);
  return own.font;
}
