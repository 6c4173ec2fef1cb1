import { GlyphcError } from "../base/error.js";
import { literalBytes } from "../formats/c-source/escapes.js";
import type { Found } from "./found.js";
import { foundInMessage } from "./printf.js";

/** The parser keeps no line numbers and knows few escapes. So it is given each string as its line's number instead. */
function withNumbersForStrings(source: string): { numbered: string; strings: Map<number, string> } {
  const strings = new Map<number, string>();
  const lines = source.split("\n").map((raw, index) => {
    const line = raw.trim();
    if (line === "" || line.startsWith("#")) return line.startsWith("#,") ? line : "";
    const [, keyword = "", body] = /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*"(.*)"$/s.exec(line) ?? [];
    if (body === undefined) {
      throw new GlyphcError('expected msgid "...", msgstr "..." or a quoted line that carries one on', {
        line: index + 1,
      });
    }
    strings.set(index + 1, body);
    // With the space no id is empty, so the parser looks for no header.
    return `${keyword} "${body && index + 1} "`;
  });
  return { numbered: lines.join("\n"), strings };
}

/** Gettext shows a message's translation, or its id where that is empty or fuzzy. */
export async function scanPo(source: string): Promise<Found[]> {
  // It is an ES module, which not every Node can require.
  const { po } = await import("gettext-parser");
  const { numbered, strings } = withNumbersForStrings(source);
  const linesIn = (texts: readonly (string | undefined)[]): number[] =>
    (texts.join("").match(/\d+/g) ?? []).map(Number);
  const entries = Object.values(po.parse(numbered).translations).flatMap((context) => Object.values(context));
  const shown = entries.flatMap(({ msgid, msgid_plural, msgstr = [], comments }) => {
    const [ids, translations] = [linesIn([msgid, msgid_plural]), linesIn(msgstr)];
    const isFuzzy = /\bfuzzy/.test(comments?.flag ?? "");
    return ids.length === 0 ? [] : isFuzzy || translations.length === 0 ? [...ids, ...translations] : translations;
  });
  return shown
    .sort((a, b) => a - b)
    .flatMap((line) => foundInMessage(new TextDecoder().decode(literalBytes(strings.get(line) ?? "", "narrow")), line));
}
