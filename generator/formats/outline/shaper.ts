// HarfBuzz chooses and places a word's glyphs, and FreeType draws them.
import { GlyphBudget } from "../../base/limits.js";
import { Bitmap } from "../../font/bitmap.js";
import type { Glyph, ShapedCluster, Shaper } from "../../font/font.js";
import type { Face } from "./freetype.js";
import type { Variant } from "./kerning.js";

interface Positioned {
  readonly id: number;
  readonly cluster: number;
  /** In font units, from the start of the word. */
  readonly pen: number;
  readonly xOffset: number;
  readonly yOffset: number;
  readonly xAdvance: number;
}

/** Each glyph that moves the pen, with the marks on it. HarfBuzz lists those after it in the order of reading. */
function withTheirMarks(cluster: readonly Positioned[], isRightToLeft: boolean): Positioned[][] {
  const groups: Positioned[][] = [];
  for (const glyph of isRightToLeft ? cluster.toReversed() : cluster) {
    const last = groups.at(-1);
    if (last && (glyph.xAdvance === 0 || last.every(({ xAdvance }) => xAdvance === 0))) last.push(glyph);
    else groups.push([glyph]);
  }
  return isRightToLeft ? groups.reverse() : groups;
}

/** `face` is set to `size`. */
export async function openShaper(
  sfnt: Uint8Array,
  face: Face,
  { fontIndex, coordinates }: Variant,
  size: number,
  flags: number,
): Promise<Shaper> {
  const { Blob, Buffer: Run, BufferFlag, Direction, Face: Tables, Font, shape, Variation } = await import("harfbuzzjs");
  const tables = new Tables(new Blob(sfnt), fontIndex);
  const [font, run, budget] = [new Font(tables), new Run(), new GlyphBudget()];
  font.setVariations(coordinates.map(([tag, value]) => new Variation(tag, value)));
  const pixels = (units: number): number => Math.round((units * size) / tables.upem);
  const known = new Map<string, Glyph>();

  const glyphOfGroup = (group: readonly Positioned[]): Glyph => {
    const base = group.find(({ xAdvance }) => xAdvance !== 0) ?? (group[0] as Positioned);
    const places = group.map(({ id, pen, xOffset, yOffset }) => ({
      id,
      x: pixels(pen - base.pen + xOffset),
      y: pixels(yOffset),
    }));
    // Hinting moves a glyph's edges with its advance, and letters that join must meet there.
    const change = base.xAdvance === 0 ? undefined : pixels(base.xAdvance - font.glyphHAdvance(base.id));
    const name = `${places.map(({ id, x, y }) => `${id}@${x},${y}`).join("+")}/${change ?? ""}`;
    let glyph = known.get(name);
    if (glyph) return glyph;
    const drawn = places.map((place) => ({ ...place, own: face.render(place.id, flags, budget) }));
    const layers = drawn.flatMap(({ own, x, y }) =>
      own && own.bitmap.width > 0 ? [{ bitmap: own.bitmap, x: x + own.left, y: -y - own.top }] : [],
    );
    const { x, y, bitmap } = layers.length > 0 ? Bitmap.stack(layers) : { x: 0, y: 0, bitmap: Bitmap.EMPTY };
    const advance = change === undefined ? 0 : (drawn[group.indexOf(base)]?.own?.advance ?? 0) + change;
    glyph = { name, advance: Math.max(advance, 0), left: x, top: 0 - y, bitmap };
    known.set(name, glyph);
    return glyph;
  };

  return (word, isRightToLeft, language) => {
    run.reset();
    run.addCodePoints([...word]);
    run.setDirection(isRightToLeft ? Direction.RTL : Direction.LTR);
    run.setLanguage(language.replaceAll("_", "-"));
    run.setFlags(BufferFlag.REMOVE_DEFAULT_IGNORABLES);
    run.guessSegmentProperties();
    shape(font, run);
    const [byCluster, positions] = [new Map<number, Positioned[]>(), run.getGlyphPositions()];
    let pen = 0;
    run.getGlyphInfos().forEach(({ codepoint: id, cluster }, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
      byCluster.set(cluster, [...(byCluster.get(cluster) ?? []), { id, cluster, pen, xAdvance, xOffset, yOffset }]);
      pen += xAdvance;
    });
    return [...byCluster]
      .sort(([a], [b]) => a - b)
      .map(
        ([start, glyphs]): ShapedCluster => ({
          start,
          glyphs: withTheirMarks(glyphs, isRightToLeft).map(glyphOfGroup),
          isMissing: glyphs.some(({ id }) => id === 0),
        }),
      );
  };
}
