// Gettext's PO files, with the line of each string.
import { GlyphcError } from "../base/error.js";
import { literalBytes } from "./c-source/escapes.js";

/** A string, which may go on over several lines. */
export type PoString = readonly { readonly text: string; readonly line: number }[];

export interface PoEntry {
  readonly line: number;
  readonly context: PoString;
  /** The singular, and the plural if there is one. The header's is empty. */
  readonly ids: readonly PoString[];
  readonly translations: readonly PoString[];
  readonly flags: readonly string[];
}

export const joined = (string: PoString = []): string => string.map(({ text }) => text).join("");

/** What may stand before each keyword. The parser would take anything. */
const MAY_FOLLOW: Readonly<Record<string, RegExp>> = {
  msgctxt: /^(msgstr.*)?$/,
  msgid: /^(msgstr.*|msgctxt)?$/,
  msgid_plural: /^msgid$/,
  msgstr: /^msgid$/,
  "msgstr[0]": /^msgid_plural$/,
};

/** The parser keeps no line numbers and knows few escapes. So it is given each string as its line's number instead. */
function withNumbersForStrings(source: string): { numbered: string; strings: Map<number, string> } {
  const strings = new Map<number, string>();
  let before = "";
  const lines = source.split("\n").map((raw, index) => {
    const [text, line] = [raw.trim(), index + 1];
    if (text === "" || text.startsWith("#")) return text.startsWith("#,") ? text : "";
    const [, keyword = "", body] = /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*"(.*)"$/s.exec(text) ?? [];
    if (body === undefined || (keyword || before) === "")
      throw new GlyphcError('expected msgid "...", msgstr "..." or a quoted line that carries one on', { line });
    const isInOrder =
      MAY_FOLLOW[keyword]?.test(before) ?? before === keyword.replace(/\d+/, (form) => `${Number(form) - 1}`);
    if (keyword && !isInOrder)
      throw new GlyphcError(`${keyword} cannot follow ${before || "the start"}; add the line that is missing`, {
        line,
      });
    before = keyword || before;
    strings.set(line, body);
    // With the number no id is empty, so the parser looks for no header.
    return `${keyword} "${line} "`;
  });
  return { numbered: lines.join("\n"), strings };
}

export async function readPo(source: string): Promise<PoEntry[]> {
  // It is an ES module, which not every Node can require.
  const { po } = await import("gettext-parser");
  const { numbered, strings } = withNumbersForStrings(source);
  const stringOf = (numbers = ""): PoString => {
    const decoder = new TextDecoder();
    return (numbers.match(/\d+/g) ?? []).map(Number).map((line, index, all) => ({
      line,
      text: decoder.decode(literalBytes(strings.get(line) ?? "", "narrow"), { stream: index < all.length - 1 }),
    }));
  };
  return Object.values(po.parse(numbered).translations)
    .flatMap((context) => Object.values(context))
    .map(({ msgctxt, msgid, msgid_plural, msgstr = [], comments }) => ({
      line: Number.parseInt(msgid, 10),
      context: stringOf(msgctxt),
      ids: [msgid, ...(msgid_plural ? [msgid_plural] : [])].map((id) => stringOf(id)),
      translations: msgstr.map((translation) => stringOf(translation)),
      flags: comments?.flag?.split(/[\s,]+/) ?? [],
    }))
    .sort((a, b) => a.line - b.line);
}
