import { GlyphcError } from "../base/error.js";
import { readCsv } from "../formats/csv.js";
import type { Found } from "./found.js";
import { scanLines } from "./text.js";

export function scanCsv(source: string): Found[] {
  try {
    return readCsv(source).flatMap(({ cells, line }) => {
      let next = line;
      return cells.flatMap((cell) => {
        const first = next;
        next += cell.split("\n").length - 1;
        return scanLines(cell, first);
      });
    });
  } catch (error) {
    // As with a quote that is never closed. Taking the file as plain text loses no character.
    if (error instanceof GlyphcError) return scanLines(source.replace(/^sep=.(?=\n)/i, ""));
    throw error;
  }
}
