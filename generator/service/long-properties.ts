// X11's own clients crash on a string property of 512 bytes, so a licence travels in parts: NOTICE, NOTICE__2 and so on.
import type { Font } from "../font/font.js";

type Properties = Font["properties"];

const PART_BYTES = 500;
const MOST_PARTS = 256;

const partName = (name: string, index: number): string => (index === 0 ? name : `${name}__${index + 1}`);

function partsOf(text: string): string[] {
  const parts = [""];
  let room = PART_BYTES;
  for (const character of text) {
    const size = Buffer.byteLength(character);
    if (size > room) {
      if (parts.length === MOST_PARTS) break;
      parts.push("");
      room = PART_BYTES;
    }
    parts[parts.length - 1] += character;
    room -= size;
  }
  return parts;
}

/** Also puts each on one line, since fstobdf writes it into a BDF as it comes. */
export function splitLongProperties(properties: Properties): Properties {
  return new Map(
    [...properties].flatMap(([name, value]) => {
      const parts = typeof value === "string" ? partsOf(value.replace(/[\r\n]+/g, " ")) : [value];
      return parts.map((part, index) => [partName(name, index), part] as const);
    }),
  );
}

export function joinLongProperties(properties: Properties): Map<string, string | number> {
  const joined = new Map(properties);
  for (const name of joined.keys()) {
    for (let index = 1; joined.has(partName(name, index)); index++) {
      joined.set(name, `${joined.get(name)}${joined.get(partName(name, index))}`);
      joined.delete(partName(name, index));
    }
  }
  return joined;
}
