import { type Document, LineCounter, parseDocument, visit } from "yaml";
import { GlyphcError } from "../font/error.js";
import { checkFileSize, LIMITS } from "../font/limits.js";

const ADVICE: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "indent with spaces, not tabs",
  MULTIPLE_DOCS: "remove the --- line: the file is one document",
};

export interface YamlFile {
  readonly document: Document;
  lineAt(offset: number): number;
}

export function tooDeep(line: number): GlyphcError {
  return new GlyphcError(`this nests deeper than the limit of ${LIMITS.configDepth}; flatten it`, { line });
}

/** The parser recurses and is slow to give up, so depth is refused before it runs. */
function checkNesting(text: string, linesBefore: number): void {
  const deep = new RegExp(`(?:[[{]\\s{0,80}(?:\\w{1,80}: ?)?|[-?]\\s{1,80}){${LIMITS.configDepth + 1}}`).exec(text);
  if (deep) throw tooDeep(linesBefore + text.slice(0, deep.index).split("\n").length);
}

export function parseYaml(text: string, linesBefore = 0): YamlFile {
  checkFileSize(text.length, undefined, LIMITS.yamlBytes);
  checkNesting(text, linesBefore);
  const counter = new LineCounter();
  // The library's own check for doubled keys takes quadratic time.
  const document = parseDocument(text, {
    lineCounter: counter,
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: "error",
  });
  const lineAt = (offset: number): number => linesBefore + counter.linePos(offset).line;
  const [error] = document.errors;
  if (error) {
    const advice =
      ADVICE[error.code] ?? `${error.message}. Check the indents, and put quotes around text that holds * : # or [`;
    throw new GlyphcError(advice, { line: lineAt(error.pos[0]) });
  }
  return { document, lineAt };
}

/** Every value of a YAML file, as text, with the line that it starts on. */
export function valuesOf({ document, lineAt }: YamlFile): { text: string; line: number; keepsLines: boolean }[] {
  const values: ReturnType<typeof valuesOf> = [];
  visit(document, {
    Scalar(role, { source = "", range, type }) {
      const keepsLines = type === "BLOCK_LITERAL";
      if (role !== "key") values.push({ text: source, line: lineAt(range?.[0] ?? 0) + Number(keepsLines), keepsLines });
    },
  });
  return values;
}
