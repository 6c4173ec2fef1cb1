// Shows the reference renderer's pixels as a panel would.
import { type Bitmap, LIT } from "../../font/bitmap.js";
import { previewText } from "../../render/preview.js";
import { describeCode, isVisible } from "../../unicode/characters.js";
import { type Specimen, unpackFont } from "../api.js";
import { displaySettings, sampleText, scene } from "./settings.js";

type Colour = readonly [red: number, green: number, blue: number];

const BLUE: Colour = [92, 200, 255];
const YELLOW: Colour = [255, 214, 74];
const UNLIT: Colour = [5, 7, 10];
const COLOURS: Readonly<Record<string, Colour>> = { white: [240, 244, 255], yellow: YELLOW, green: [110, 240, 140] };
/** A two-tone panel has a yellow band along its top. */
const BAND_ROWS = 16;

/** One canvas pixel for each of the bitmap's, enlarged by the style. */
export function paint(canvas: HTMLCanvasElement, bitmap: Bitmap, zoom: number, colour: string): void {
  const image = new ImageData(Math.max(bitmap.width, 1), Math.max(bitmap.height, 1));
  for (let y = 0; y < bitmap.height; y++) {
    const lit = colour === "two-tone" && y < BAND_ROWS ? YELLOW : (COLOURS[colour] ?? BLUE);
    for (let x = 0; x < bitmap.width; x++) {
      const at = 4 * (y * bitmap.width + x);
      image.data.set(bitmap.at(x, y) === LIT ? lit : UNLIT, at);
      image.data[at + 3] = 255;
    }
  }
  Object.assign(canvas, { width: image.width, height: image.height });
  canvas.style.width = `${image.width * zoom}px`;
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

export function showSample(canvas: HTMLCanvasElement, { font }: Specimen, zoom: number): void {
  paint(canvas, previewText(unpackFont(font), sampleText(), scene()).picture, zoom, displaySettings().colour);
}

export const costOf = ({ bytes }: Specimen): string => `${bytes.toLocaleString("en")} bytes`;

export function lackOf({ missing, missingCount }: Specimen): string {
  const shown = missing.map((code) => (isVisible(code) ? String.fromCodePoint(code) : describeCode(code)));
  return missingCount === 0
    ? ""
    : `Lacks ${missingCount}: ${shown.join(" ")}${missingCount > shown.length ? " …" : ""}`;
}
