// From the fonts as they were read to the font that firmware gets. Nothing here touches the disk.
import { describeCode, describeSpan, isDrawable, spansOf } from "../font/characters.js";
import { type Place, someOf, type Warning } from "../font/error.js";
import { withFallback } from "../font/fallback.js";
import { COMMONLY_FOLDED, foldInto, plainFormOf } from "../font/fold.js";
import type { Font } from "../font/font.js";
import { seatMarks } from "../font/marks.js";
import { subsetFont } from "../font/subset.js";
import type { Choice } from "./choice.js";
import type { FontOptions } from "./options.js";

export interface Ingredients {
  readonly font: Font;
  readonly fallbacks?: readonly Font[];
}

export interface Prepared {
  readonly font: Font;
  readonly missing: readonly number[];
}

function gather({ font, fallbacks = [] }: Ingredients, keep: (code: number) => boolean): Font {
  const cut = (whole: Font): Font => seatMarks(subsetFont(whole, keep));
  return fallbacks.map(cut).reduce(withFallback, cut(font));
}

export function prepareFont(ingredients: Ingredients, choice: Choice, options: FontOptions): Prepared {
  const all = choice.takesAllOf(ingredients.font);
  const chosen = (code: number): boolean => (all ? isDrawable(code) : choice.includes(code));
  let font = gather(ingredients, chosen);
  if (options.fold) {
    const lacking = choice.missingFrom(font);
    const plain = new Set(lacking.flatMap((code) => plainFormOf(code) ?? []));
    const common = COMMONLY_FOLDED.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, index) => first + index),
    );
    font = foldInto(
      gather(ingredients, (code) => chosen(code) || plain.has(code)),
      options.fold === "used" ? lacking : [...lacking, ...common],
    );
  }
  return { font, missing: choice.missingFrom(font) };
}

/** One complaint for what was asked for by name, and one for each line of the project that uses what is missing. */
export function complaintsAbout({ missing }: Prepared, choice: Choice, name: string): Warning[] {
  const asked = missing.filter((code) => !choice.usage.get(code));
  const lacking = new Set(missing);
  const byLine = new Map<string, { place: Place; codes: number[] }>();
  for (const [code, place] of choice.usage) {
    if (!place || !lacking.has(code)) continue;
    const key = `${place.line}:${place.file}`;
    const entry = byLine.get(key) ?? { place, codes: [] };
    entry.codes.push(code);
    byLine.set(key, entry);
  }
  return [
    ...(asked.length > 0 ? [{ message: `${name} lacks ${someOf(spansOf(asked).map(describeSpan))}` }] : []),
    ...[...byLine.values()].map(({ place, codes }) => ({
      ...place,
      message: `${name} lacks ${codes.map(describeCode).join(", ")}`,
    })),
  ];
}
