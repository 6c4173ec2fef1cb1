// Translations as plain text, JSON and YAML. Keys, comments and punctuation of the file's own are not text for the screen.
import { GlyphcError } from "../base/error.js";
import { lineCounter } from "../formats/text.js";
import type { Found } from "./found.js";
import { foundInMessage } from "./printf.js";

export function scanText(source: string, firstLine = 1): Found[] {
  return source.split("\n").flatMap((text, index) => foundInMessage(text, firstLine + index));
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
    for (const item of foundInMessage(text, line)) found.push(item);
  }
  return found;
}

export async function scanYaml(source: string): Promise<Found[]> {
  const { parseYaml, valuesOf } = await import("../config/yaml.js");
  const found: Found[][] = [];
  let linesBefore = 0;
  for (const part of source.split(/^(?=---(?:\s|$))/m)) {
    for (const { text, line, keepsLines } of valuesOf(parseYaml(part, linesBefore)))
      found.push(keepsLines ? scanText(text, line) : foundInMessage(text, line));
    linesBefore += part.split("\n").length - 1;
  }
  return found.flat();
}
