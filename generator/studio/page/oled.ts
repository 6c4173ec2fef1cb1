// Shows the reference renderer's pixels as a panel would.

import { asList } from "../../base/notation.js";
import { type Bitmap, LIT } from "../../font/bitmap.js";
import { macroFor } from "../../prepare/icons.js";
import { previewText } from "../../render/preview.js";
import { describeCode, isVisible } from "../../unicode/characters.js";
import { type Specimen, unpackFont } from "../api.js";
import { make } from "./dom.js";
import { drafts } from "./drafts.js";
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

export function canvasFor(bitmap: Bitmap, zoom: number): HTMLCanvasElement {
  const canvas = make("canvas");
  paint(canvas, bitmap, zoom, "white");
  return canvas;
}

/** An icon with frames shows its first. */
export const iconCodeIn = ({ icons }: Specimen, name: string): number | undefined =>
  icons[macroFor(name)] ?? icons[macroFor(`${name}_0`)];

export function showSample(canvas: HTMLCanvasElement, specimen: Specimen, zoom: number): void {
  const text = drafts.current.withIcons(sampleText(), (name) =>
    String.fromCodePoint(...asList(iconCodeIn(specimen, name))),
  );
  paint(canvas, previewText(unpackFont(specimen.font), text, scene()).picture, zoom, displaySettings().colour);
}

export const costOf = ({ bytes }: { readonly bytes: number }): string => `${bytes.toLocaleString("en")} bytes`;

export function lackOf({ missing, missingCount }: Specimen): string {
  const shown = missing.map((code) => (isVisible(code) ? String.fromCodePoint(code) : describeCode(code)));
  return missingCount === 0
    ? ""
    : `Lacks ${missingCount}: ${shown.join(" ")}${missingCount > shown.length ? " …" : ""}`;
}
