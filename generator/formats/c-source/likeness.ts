// Tells letters from noise, so that an array which says nothing about itself is read only in a way that gives letters.
import { type Bitmap, LIT } from "../../font/bitmap.js";

const [COLUMNS, ROWS] = [3, 5];
/** Characters that look much the same in every font, and unlike their own mirror images. */
const MODELS = Object.entries({
  "2": "### ..# .#. #.. ###",
  "3": "### ..# .## ..# ###",
  "4": "..# .## #.# ### ..#",
  "5": "### #.. ### ..# ###",
  "7": "### ..# .#. .#. #..",
  C: "### #.. #.. #.. ###",
  E: "### #.. ##. #.. ###",
  F: "### #.. ##. #.. #..",
  H: "#.# #.# ### #.# #.#",
  L: "#.. #.. #.. #.. ###",
  P: "### #.# ### #.. #..",
  T: "### .#. .#. .#. .#.",
  U: "#.# #.# #.# #.# ###",
  V: "#.# #.# #.# .#. .#.",
}).map(([character, art]) => ({
  code: character.charCodeAt(0),
  shades: [...art.replaceAll(" ", "")].map((pixel) => Number(pixel === "#")),
}));

const FEWEST_MODELS = 4;
/** Real fonts reach 0.55 to 0.9 when they are read rightly. */
export const LIKE_LETTERS = 0.5;

function shadesOf(bitmap: Bitmap): number[] {
  const ink = bitmap.crop(bitmap.inkBox());
  const shades = new Array<number>(COLUMNS * ROWS).fill(0);
  // Each pixel is cut into parts, which fall evenly into the model's cells.
  for (let y = 0; y < ROWS * ink.height; y++)
    for (let x = 0; x < COLUMNS * ink.width; x++)
      if (ink.at(Math.floor(x / COLUMNS), Math.floor(y / ROWS)) === LIT)
        (shades[COLUMNS * Math.floor(y / ink.height) + Math.floor(x / ink.width)] as number)++;
  return shades;
}

function correlation(a: readonly number[], b: readonly number[]): number {
  const centred = (values: readonly number[]): number[] => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value - mean);
  };
  const dot = (p: number[], q: number[]): number => p.reduce((sum, value, at) => sum + value * (q[at] as number), 0);
  const [p, q] = [centred(a), centred(b)];
  return dot(p, q) / Math.sqrt(dot(p, p) * dot(q, q)) || 0;
}

/** From -1 to 1; undefined if the font has too few letters and digits to tell. */
export function likenessToLetters(glyphFor: (code: number) => Bitmap | undefined): number | undefined {
  const scores = MODELS.flatMap(({ code, shades }) => {
    const bitmap = glyphFor(code);
    return bitmap ? [correlation(shadesOf(bitmap), shades)] : [];
  });
  return scores.length < FEWEST_MODELS ? undefined : scores.reduce((sum, score) => sum + score) / scores.length;
}
