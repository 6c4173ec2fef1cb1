// Joins the languages' files into one list of messages, each with its style, its arguments and its variants.
import { GlyphcError, type Place, quote, someOf, type Warning } from "../base/error.js";
import { checkCount } from "../base/limits.js";
import type { Tree } from "../encode/message-model.js";
import { type Argument, argumentFor } from "./arguments.js";
import type { Written } from "./read/catalogue.js";
import { type MessageFiles, readCatalogues } from "./read/files.js";
import type { Style } from "./styles.js";
import { isPlural, type Parts, type Placeholder, parseMessage, placeholdersIn } from "./syntax.js";
import { namesInUse } from "./usage.js";
import { type Variant, variantsOf } from "./variants.js";

export interface Message {
  readonly key: string;
  /** MSG_ and its key. */
  readonly macro: string;
  readonly style: Style;
  readonly arguments: readonly Argument[];
  /** In the source language. */
  readonly text: string;
}

/** Something that would show wrongly. */
export interface Problem extends Warning {
  readonly key: string;
  readonly language: string;
  /** For a message that does not fit. */
  readonly pixelsOver?: number | undefined;
  readonly isAboutArguments?: boolean;
}

export interface Translation<Leaf> {
  readonly message: Message;
  /** That of the text, which is the source's where there is a gap. */
  readonly language: string;
  readonly isTranslated: boolean;
  readonly place: Place;
  readonly tree: Tree<Leaf>;
}

export interface Collection<Leaf> {
  /** In the order of their numbers: style by style. */
  readonly messages: readonly Message[];
  readonly languages: ReadonlyMap<string, readonly Translation<Leaf>[]>;
  readonly problems: readonly Problem[];
}

/** Sockets have macros of these names, on an ESP32 too. */
const TAKEN = /^MSG_(CONFIRM|DONTWAIT|EOR|FIN|MORE|NOSIGNAL|OOB|PEEK|TRUNC|WAITALL)$/;
const LONGEST_NAME = 60;

function macroOf(key: string): string {
  const words = key
    .replace(/%(\d\$)?[.\dl]*[dsiuf]/g, " ")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "_");
  const name = words.toUpperCase().slice(0, LONGEST_NAME).replace(/^_|_$/g, "");
  if (name === "") throw new GlyphcError(`the key ${quote(key)} gives no name in C; use Latin letters or digits in it`);
  return `MSG_${name}`;
}

/** Runs `work`, and pins a mistake on the message. */
function about<T>({ file, line, key }: Written, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GlyphcError) || error.file !== undefined) throw error;
    throw new GlyphcError(`${key.slice(0, 80)}: ${error.message}`, { file, line });
  }
}

interface Source {
  readonly written: Written;
  readonly parts: Parts;
  readonly message: Message;
}

export async function collectMessages(
  files: MessageFiles,
  styles: readonly Style[],
  isIcon: (font: string, name: string) => boolean,
): Promise<Collection<Variant>> {
  const { options, warn, placeOf } = files;
  const {
    source: [sourceLanguage, sourceFile],
    languages: catalogues,
  } = await readCatalogues(files);
  const parsed = (written: Written, language: string, counted?: string): Parts =>
    about(written, () =>
      parseMessage(written, {
        language,
        counted,
        warn: (message) => warn({ file: written.file, line: written.line, message: `${written.key}: ${message}` }),
      }),
    );
  const usesIn = (parts: Parts, { font }: Style): Placeholder[] =>
    placeholdersIn(parts).filter((part) => isPlural(part) || !isIcon(font, part.name));

  if (sourceFile.messages.size === 0)
    warn({ file: sourceFile.file, message: "this is the source language, and it has no messages; add them" });
  const used = namesInUse(files);
  const byMacro = new Map<string, Written>();
  const sources = [...sourceFile.messages.values()].flatMap((written): Source[] => {
    const { key, file, line } = written;
    const macro = about(written, () => macroOf(key));
    const twin = byMacro.get(macro);
    if (twin)
      throw new GlyphcError(
        `${quote(key)} and ${quote(twin.key)}, on line ${twin.line}, would both be ${macro} in C; rename one`,
        written,
      );
    byMacro.set(macro, written);
    if (used && !used.has(macro)) return [];
    if (TAKEN.test(macro))
      warn({
        file,
        line,
        message: `${key}: the socket headers define ${macro} too; rename the key if the firmware includes them`,
      });
    const style = styles.find(({ takes }) => takes(key));
    if (!style)
      throw new GlyphcError(`no style takes the key ${quote(key)}; add one with keys: "*" at the end`, written);
    const parts = parsed(written, sourceLanguage);
    const uses = usesIn(parts, style);
    const names = [...new Set(uses.map(({ name }) => name))];
    if (names.every((name) => /^(arg)?\d$/.test(name))) names.sort();
    about(written, () => checkCount("messageArguments", names.length));
    const argumentNamed = (name: string): Argument =>
      argumentFor(
        key,
        uses.filter((use) => use.name === name),
        options.arguments ?? {},
        (own) => placeOf("arguments", own),
      );
    return [
      {
        written,
        parts,
        message: { key, macro, style, arguments: names.map(argumentNamed), text: written.texts.at(-1) ?? "" },
      },
    ];
  });
  sources.sort((a, b) => styles.indexOf(a.message.style) - styles.indexOf(b.message.style));

  const problems: Problem[] = [];
  const translate = (source: Source, language: string, written: Written | undefined): Translation<Variant> => {
    const { message } = source;
    const expected = message.arguments.map(({ name }) => name);
    const from = (text: Written, parts: Parts, own: string, isTranslated: boolean): Translation<Variant> => ({
      message,
      language: own,
      isTranslated,
      place: { file: text.file, line: text.line },
      tree: about(text, () => variantsOf(parts, (name) => expected.indexOf(name))),
    });
    const fromSource = (isTranslated: boolean) => from(source.written, source.parts, sourceLanguage, isTranslated);
    // Translation tools write an empty text for a gap.
    if (language === sourceLanguage || !written?.texts.some(Boolean))
      return fromSource(language === sourceLanguage || source.written.isFixed === true || message.text === "");
    const parts = parsed({ ...written, key: message.key }, language, source.parts.find(isPlural)?.name);
    const uses = usesIn(parts, message.style);
    const strange = [...new Set(uses.map(({ name }) => name))].filter((name) => !expected.includes(name));
    const absent = expected.filter((name) => !uses.some((use) => use.name === name));
    const counted = uses.filter(
      (use) => isPlural(use) && message.arguments[expected.indexOf(use.name)]?.type === "text",
    );
    const braced = (names: readonly string[]): string => someOf(names.map((name) => `{${name}}`));
    const faults = [
      ...(strange.length > 0 ? [`has ${braced(strange)}, which ${sourceLanguage} has not`] : []),
      ...(absent.length > 0 ? [`lacks ${braced(absent)}, which ${sourceLanguage} has`] : []),
      ...counted.map(({ name }) => `counts {${name}}, which is a string`),
    ];
    const { file, line } = written;
    if (faults.length > 0)
      problems.push({
        file,
        line,
        key: message.key,
        language,
        message: `${message.key} ${faults.join(", and ")}; use the same arguments`,
        isAboutArguments: true,
      });
    return strange.length + counted.length > 0 ? fromSource(false) : from(written, parts, language, true);
  };

  const languages = new Map<string, Translation<Variant>[]>();
  for (const [language, { messages, file }] of catalogues) {
    const strays = [...messages.values()].filter(
      ({ id, texts }) => !sourceFile.messages.has(id) && texts.some(Boolean),
    );
    if (strays.length > 0)
      warn({
        file,
        line: strays[0]?.line,
        message: `${sourceLanguage} has no ${someOf(
          strays.map(({ key }) => quote(key)),
          5,
        )}, so that is left out; correct the key, or remove it`,
      });
    languages.set(
      language,
      sources.map((source) => translate(source, language, messages.get(source.written.id))),
    );
  }
  return { messages: sources.map(({ message }) => message), languages, problems };
}
