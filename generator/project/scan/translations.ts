// Translation files. Keys, comments and punctuation of the file's own are not text for the screen.
import { GlyphcError } from "../../font/error.js";
import { literalBytes } from "../../formats/c-source/escapes.js";
import { lineCounter } from "../../formats/text.js";
import type { Found } from "./found.js";
import { withConversions } from "./printf.js";

const message = (text: string, line: number): Found[] => (text === "" ? [] : withConversions(text, line, "unknown"));

export function scanText(source: string, firstLine = 1): Found[] {
  return source.split("\n").flatMap((text, index) => message(text, firstLine + index));
}

export function scanJson(source: string): Found[] {
  const lineAt = lineCounter(source);
  const found: Found[] = [];
  for (const match of source.matchAll(/("[^"\\\n]*(?:\\.[^"\\\n]*)*")(\s*:)?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|["']/g)) {
    const [whole, literal, colon] = match;
    if (colon || whole.startsWith("/")) continue;
    const line = lineAt(match.index);
    let text: string;
    try {
      text = JSON.parse(literal?.replaceAll("\t", "\\t") ?? "");
    } catch {
      throw new GlyphcError('this is not a JSON string; close it with " on the same line, and check its backslashes', {
        line,
      });
    }
    for (const item of message(text, line)) found.push(item);
  }
  return found;
}

export async function scanYaml(source: string): Promise<Found[]> {
  const { parseYaml, valuesOf } = await import("../yaml.js");
  const found: Found[][] = [];
  let linesBefore = 0;
  for (const part of source.split(/^(?=---(?:\s|$))/m)) {
    for (const { text, line, keepsLines } of valuesOf(parseYaml(part, linesBefore)))
      found.push(keepsLines ? scanText(text, line) : message(text, line));
    linesBefore += part.split("\n").length - 1;
  }
  return found.flat();
}

/** Gettext shows a message's translation, or its id where that is empty or fuzzy. */
export function scanPo(source: string): Found[] {
  const entries: { ids: Found[]; translations: Found[]; fuzzy: boolean }[] = [];
  let target: Found[] = [];
  let [fuzzy, inTranslation] = [false, true];
  source.split("\n").forEach((raw, index) => {
    const line = raw.trim();
    if (/^#,.*\bfuzzy/.test(line)) fuzzy = true;
    if (line === "" || line.startsWith("#")) return;
    const [, keyword, body] = /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*"(.*)"$/s.exec(line) ?? [];
    if (body === undefined)
      throw new GlyphcError('expected msgid "...", msgstr "..." or a quoted line that carries one on', {
        line: index + 1,
      });
    if (keyword) {
      const translates = keyword.startsWith("msgstr");
      if ((inTranslation && !translates) || entries.length === 0) {
        entries.push({ ids: [], translations: [], fuzzy });
        fuzzy = false;
      }
      inTranslation = translates;
      const entry = entries.at(-1) as (typeof entries)[number];
      target = keyword === "msgctxt" ? [] : translates ? entry.translations : entry.ids;
    }
    if (body !== "") target.push({ text: new TextDecoder().decode(literalBytes(body, "narrow")), line: index + 1 });
  });
  return entries
    .flatMap(({ ids, translations, fuzzy }) =>
      ids.length === 0 ? [] : fuzzy || translations.length === 0 ? [...ids, ...translations] : translations,
    )
    .flatMap(({ text, line }) => message(text, line));
}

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
  return stated ?? (2 * agreement(best) > filled ? best : "\n");
}

export function scanCsv(source: string): Found[] {
  const separator = separatorOf(source).replace(/[^\w\s]/, "\\$&");
  const body = source.replace(/^sep=.(?=\n)/i, "");
  const lineAt = lineCounter(body);
  const cells = body.matchAll(new RegExp(`"([^"]*(?:""[^"]*)*)"|[^${separator}\\n]+`, "g"));
  const found: Found[] = [];
  for (const cell of cells)
    for (const item of scanText(cell[1]?.replaceAll('""', '"') ?? cell[0], lineAt(cell.index))) found.push(item);
  return found;
}
