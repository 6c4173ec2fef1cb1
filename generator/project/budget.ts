import { LARGEST_AVR_ARRAY } from "../encode/layout.js";
import { GlyphcError, type Place } from "../font/error.js";
import type { Plan } from "./plan.js";

export interface Cost {
  readonly name: string;
  readonly bytes: number;
  readonly maxBytes: number | undefined;
  readonly place: Place;
}

/** The flash that a sketch may fill, less 2 KB for the renderer. */
const FLASH_FOR_FONTS = { avr: 32256 - 2048, "avr-mega": 253952 - 2048, esp8266: 1044464 - 2048, "32-bit": Infinity };

/** An AVR's ordinary pointers reach 64 KB, and the firmware needs some of that for its own PROGMEM. */
const NEAR_FLASH_FOR_FONTS = 48 * 1024;

const MEND = "take fewer characters, or try optimize: size";

export function checkBudget(plan: Plan, costs: readonly Cost[]): void {
  for (const { name, bytes, maxBytes, place } of costs) {
    if (maxBytes !== undefined && bytes > maxBytes) {
      throw new GlyphcError(`${name} takes ${bytes} bytes, ${bytes - maxBytes} more than max-bytes; ${MEND}`, place);
    }
  }
  const total = costs.reduce((sum, { bytes }) => sum + bytes, 0);
  const takes = `${costs.map(({ name, bytes }) => `${name} (${bytes})`).join(", ")} take${costs.length > 1 ? "" : "s"} ${total} bytes`;
  if (plan.maxBytes !== undefined && total > plan.maxBytes) {
    throw new GlyphcError(`${takes}, ${total - plan.maxBytes} more than max-bytes; ${MEND}`, plan.placeOf("max-bytes"));
  }
  if (plan.target && total > FLASH_FOR_FONTS[plan.target]) {
    const larger = plan.target === "avr" ? ". For an AVR with more than 32 KB, the target is avr-mega" : "";
    throw new GlyphcError(
      `${takes}, and target ${plan.target} has room for ${FLASH_FOR_FONTS[plan.target]}; ${MEND}${larger}`,
      plan.placeOf("target"),
    );
  }
}

/** Which fonts must lie in an AVR's far flash, so that the rest fit the near. The largest go first. */
export function farNames(costs: readonly Cost[]): Set<string> {
  const far = new Set<string>();
  let near = 0;
  for (const { name, bytes } of costs.toSorted((a, b) => a.bytes - b.bytes)) {
    if (bytes <= LARGEST_AVR_ARRAY) near += bytes;
    if (near > NEAR_FLASH_FOR_FONTS) far.add(name);
  }
  return far;
}
