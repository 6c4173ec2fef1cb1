// Reads all that an entry names, and hands it to prepare.ts.
import { resolve } from "node:path";
import { openFont } from "../catalog/source.js";
import { describeSpan, spansOf } from "../font/characters.js";
import { blaming, GlyphcError, someOf, type Warning } from "../font/error.js";
import type { Font } from "../font/font.js";
import { Choice } from "./choice.js";
import type { Inputs } from "./inputs.js";
import type { FontOptions } from "./options.js";
import type { Entry } from "./plan.js";
import { complaintsAbout, type Prepared, prepareFont } from "./prepare.js";
import { asList } from "./values.js";

export type Warn = (warning: Warning) => void;

async function choiceFor(entry: Entry<FontOptions>, inputs: Inputs, warn: Warn): Promise<Choice> {
  const { options } = entry;
  if (options.scan === undefined && options.calls !== undefined) {
    throw new GlyphcError("calls narrows a scan; say which files with scan", entry.placeOf("calls"));
  }
  const scan = async () => {
    const { scanFiles } = await import("./scan/scan.js");
    return scanFiles(options, resolve(entry.diskFor("scan").base), inputs, (warning) =>
      warn({ ...entry.placeOf("scan"), ...warning }),
    );
  };
  const usage = options.scan === undefined ? undefined : await scan();
  return blaming(entry.placeOf("range"), () => new Choice(options, usage));
}

function reportMissing(entry: Entry<FontOptions>, complaints: readonly Warning[], warn: Warn): void {
  const placed = complaints.map((complaint) => (complaint.file ? complaint : { ...entry.placeOf(), ...complaint }));
  const [first, ...others] = placed;
  if (entry.options.missing === "error" && first) {
    const more = others.map(({ file, line, message }) => `. ${file}:${line}: ${message}`).join("");
    throw new GlyphcError(`${first.message}${more}. Add a fallback font or fold, or set missing to warn`, first);
  }
  if (entry.options.missing !== "ignore") placed.forEach(warn);
}

export async function assembleFont(entry: Entry<FontOptions>, inputs: Inputs, warn: Warn): Promise<Prepared> {
  const { name, source, options } = entry;
  const choice = await choiceFor(entry, inputs, warn);
  const open = (key: string, reference: { source: string } & FontOptions): Promise<Font> =>
    blaming(entry.placeOf(key), () =>
      openFont(reference.source, { ...reference, onWarning: warn }, entry.diskFor(key)),
    );

  const font = await open("source", { ...options, source });
  const fallbacks: Font[] = [];
  for (const fallback of asList(options.fallback))
    fallbacks.push(await open("fallback", typeof fallback === "string" ? { source: fallback } : fallback));

  const prepared = await blaming(entry.placeOf(), () => prepareFont({ font, fallbacks }, choice, options));
  // A project that has no strings yet is no mistake.
  if (prepared.font.glyphs.size === 0 && options.scan === undefined) {
    const has = someOf(spansOf(font.glyphs.keys()).map(describeSpan), 6) || "no glyph with a code";
    throw new GlyphcError(`the font has none of these characters. It has ${has}`, entry.placeOf());
  }
  reportMissing(entry, complaintsAbout(prepared, choice, name), warn);
  return prepared;
}
