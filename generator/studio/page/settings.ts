// Reads the controls that say how the sample is shown.
import { numbersIn } from "../../base/notation.js";
import type { Box } from "../../render/box.js";
import type { Scene } from "../../render/preview.js";
import type { Mode } from "../../render/screen.js";
import type { Offer, Order } from "../api.js";
import { drafts } from "./drafts.js";
import { valueOfField } from "./fields.js";

export const sampleText = (): string => valueOfField("sample").replaceAll("\r", "");

export function displaySettings(): { width: number; height: number; zoom: number; colour: string } {
  const [width, height] = numbersIn(valueOfField("screen"));
  return { width, height, zoom: Number(valueOfField("zoom")), colour: valueOfField("colour") };
}

export function scene(): Scene {
  const { width, height } = displaySettings();
  const [align, valign, wrap, ellipsis, mode, background] = [
    "align",
    "valign",
    "wrap",
    "ellipsis",
    "mode",
    "background",
  ].map(valueOfField);
  return {
    screen: { width, height },
    mode: mode as Mode,
    background: (background || undefined) as Scene["background"],
    box: { align, valign, wrap: wrap !== "", ellipsis: ellipsis !== "" } as Box,
  };
}

/** The font as it is, for its card. */
export const plainOrder = (offer: Offer): Order => ({
  ...drafts.current.plainOrder(offer, sampleText()),
  revision: drafts.revision,
});

export function editedOrder(patches?: object): Order | undefined {
  const order = drafts.current.order(sampleText(), patches);
  return order && { ...order, revision: drafts.revision };
}
