import { CsvError, parse } from "csv-parse/sync";
import type { Found } from "./found.js";
import { scanLines } from "./text.js";

const NO_SEPARATOR = "\0";

/** The separator that the most rows have equally often. */
function separatorOf(source: string): string {
  const stated = /^sep=(.)$/im.exec(source.slice(0, 6))?.[1];
  const rows = source.replace(/"[^"]*"/g, "").split("\n");
  const agreement = (separator: string): number => {
    const rowsByCount = new Map<number, number>();
    for (const count of rows.map((row) => row.split(separator).length)) {
      if (count > 1) rowsByCount.set(count, (rowsByCount.get(count) ?? 0) + 1);
    }
    return [...rowsByCount.values()].reduce((most, count) => Math.max(most, count), 0);
  };
  const filled = rows.filter((row) => row.trim() !== "").length;
  const best = ["\t", ";", ",", "|"].reduce((a, b) => (agreement(b) > agreement(a) ? b : a));
  return stated ?? (2 * agreement(best) > filled ? best : NO_SEPARATOR);
}

export function scanCsv(source: string): Found[] {
  const body = source.replace(/^sep=.(?=\n)/i, "");
  const found: Found[] = [];
  let line = 1;
  try {
    const options = {
      delimiter: separatorOf(source),
      record_delimiter: "\n",
      relax_quotes: true,
      relax_column_count: true,
    };
    for (const row of parse(body, options)) {
      for (const cell of row) {
        for (const item of scanLines(cell, line)) found.push(item);
        line += cell.split("\n").length - 1;
      }
      line++;
    }
  } catch (error) {
    // As with a quote that is never closed. Taking the file as plain text loses no character.
    if (error instanceof CsvError) return scanLines(body);
    throw error;
  }
  return found;
}
