// Weights and widths: OpenType's numbers, and the names that X11 and people use.

/** X11 calls the ordinary weight "medium", so that name also stands for 400. */
const WEIGHTS: readonly (readonly [number, ...string[]])[] = [
  [100, "thin", "hairline"],
  [200, "extralight", "ultralight"],
  [300, "light"],
  [400, "medium", "regular", "normal", "book", "roman"],
  [600, "semibold", "demibold", "demi"],
  [700, "bold"],
  [800, "extrabold", "ultrabold"],
  [900, "black", "heavy"],
];

const WIDTHS = [
  "ultracondensed",
  "extracondensed",
  "condensed",
  "semicondensed",
  "normal",
  "semiexpanded",
  "expanded",
  "extraexpanded",
  "ultraexpanded",
];

export function weightName(weight: number): string {
  return WEIGHTS.reduce((a, b) => (Math.abs(b[0] - weight) < Math.abs(a[0] - weight) ? b : a))[1] as string;
}

export function widthName(widthClass: number): string {
  return WIDTHS[widthClass - 1] ?? "normal";
}

/** Steps from medium, which is 0: light is -2 and bold is 2. Undefined for a word that is no weight. */
export function weightStep(name: string): number | undefined {
  const word = name.toLowerCase().replace(/[^a-z]/g, "");
  if (word === "semilight" || word === "demilight") return -1;
  const index = WEIGHTS.findIndex((names) => names.includes(word));
  return index < 0 ? undefined : index - (index < 3 ? 4 : 3);
}
