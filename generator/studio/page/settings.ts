// Reads the page's controls. They are its only state, beside the chosen font and its patches.
import { numbersIn } from "../../base/notation.js";
import type { Box } from "../../render/box.js";
import type { Scene } from "../../render/preview.js";
import type { Mode } from "../../render/screen.js";
import type { Offer, Order } from "../api.js";
import { formFieldsOf } from "./dom.js";

export const sampleText = (): string => (formFieldsOf("shared").sample ?? "").replaceAll("\r", "");

export function displaySettings(): { width: number; height: number; zoom: number; colour: string } {
  const { screen = "", zoom, colour = "" } = formFieldsOf("shared");
  const [width, height] = numbersIn(screen);
  return { width, height, zoom: Number(zoom), colour };
}

export function scene(): Scene {
  const { width, height } = displaySettings();
  const { align, valign, wrap, ellipsis, mode, background } = formFieldsOf("own");
  return {
    screen: { width, height },
    mode: mode as Mode,
    background: background as Scene["background"],
    box: { align, valign, wrap: wrap !== undefined, ellipsis: ellipsis !== undefined } as Box,
  };
}

/** The font as it is. Only the sample's distinct characters count, so most keystrokes need no new answer. */
export function plainOrder({ id, isScalable }: Offer): Order {
  const { range, size = 14, hinting, optimize } = formFieldsOf("shared");
  const sample = [...new Set(sampleText())].sort().join("");
  return { id, sample, options: { ...(isScalable && { size: Number(size), hinting }), range, optimize } };
}

export function editedOrder(offer: Offer, patches: object): Order {
  const { glow, shadow, spacing, bold, "equal-digits": equalDigits, name, more } = formFieldsOf("own");
  const order = plainOrder(offer);
  const edits = { bold: bold && true, "equal-digits": equalDigits && true, spacing: Number(spacing) || undefined };
  return { ...order, name, more, options: { ...order.options, ...edits, glow, shadow, ...patches } };
}
