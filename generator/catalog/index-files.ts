// X11's fonts.dir, fonts.scale and fonts.alias.
import { quote } from "../base/error.js";
import { decodeLenient, Lines } from "../formats/text.js";

export interface IndexLine {
  readonly file: string;
  readonly name: string;
}

export type Complain = (message: string, line: number) => void;

/** A count, and then a file and a name on each line. A file with spaces in its name stands in quotes. */
export function parseIndex(bytes: Uint8Array, complain: Complain): IndexLine[] {
  const lines = new Lines(decodeLenient(bytes));
  const entries: IndexLine[] = [];
  let stated: number | undefined;
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const [, quoted, plain, name] = /^(?:"([^"]+)"|(\S+))\s+(.+)$/.exec(line) ?? [];
    if (name !== undefined) entries.push({ file: (quoted ?? plain) as string, name });
    else if (stated === undefined && entries.length === 0 && /^\d+$/.test(line)) stated = Number(line);
    else
      complain(`expected a file and a font's name, not ${quote(line)}; run 'glyphc index' on the folder`, lines.number);
  }
  if (entries.length < (stated ?? 1))
    complain(
      `${stated === undefined ? "the index is empty" : `the index has only ${entries.length} of its ${stated} fonts`}; run 'glyphc index' on the folder`,
      1,
    );
  return entries;
}

export function formatIndex(entries: readonly IndexLine[]): string {
  return `${entries.length}\n${entries.map(({ file, name }) => `${/\s/.test(file) ? `"${file}"` : file} ${name}\n`).join("")}`;
}

/** An alias and a pattern on each line, in quotes if they hold spaces. A line that starts with ! is a comment. */
export function parseAliases(bytes: Uint8Array, complain: Complain): { name: string; pattern: string }[] {
  const lines = new Lines(decodeLenient(bytes));
  const aliases: { name: string; pattern: string }[] = [];
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (line.startsWith("!") || line === "FILE_NAMES_ALIASES") continue;
    const [name, pattern, extra] = (line.match(/"[^"]*"|(?:\\.|[^\s\\])+/g) ?? []).map((word) =>
      word.replace(/^"|"$/g, "").replace(/\\(.)/g, "$1"),
    );
    if (name && pattern && extra === undefined) aliases.push({ name, pattern });
    else complain("expected an alias and a pattern; put quotes around one that holds spaces", lines.number);
  }
  return aliases;
}
