// Answers the page's questions about a font, with the same code as `glyphc build`.

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import * as v from "valibot";
import type { Warning } from "../base/error.js";
import { asList, isServerName } from "../base/notation.js";
import { build } from "../build/build.js";
import { loadFontEntry } from "../build/load-font.js";
import { type FontEntry, loosePlan } from "../build/plan.js";
import { CHOICE_OPTIONS, EDIT_OPTIONS, READ_OPTIONS, STORE_OPTIONS } from "../config/options.js";
import { parseValue } from "../config/parse.js";
import { keys, validate } from "../config/validate.js";
import { Inputs } from "../disk/inputs.js";
import { checkCName } from "../emit/c-text.js";
import { encodeFont } from "../encode/encode.js";
import { isScalableName } from "../font/pattern.js";
import { subsetFont } from "../font/subset.js";
import { Usage } from "../scan/usage.js";
import { codesOf, isControl, parseRange, spansInclude } from "../unicode/characters.js";
import { type ChartPage, type Order, packFont, type Specimen } from "./api.js";
import { commandFor, entryFor } from "./recipe.js";
import type { Shelf } from "./shelf.js";

const GLYPHS_A_PAGE = 128;
const MOST_MISSING_SHOWN = 200;
/** A box needs these beside the text's own: a tab is spaces, and an ellipsis may be dots. */
const FOR_BOXES = " .…";

/** No key that names a file: the page reaches nothing outside the catalogue. */
const { range, chars, fold } = CHOICE_OPTIONS;
const PAGE_OPTIONS = keys({ ...READ_OPTIONS, range, chars, fold, ...EDIT_OPTIONS, ...STORE_OPTIONS });

export const ORDER = v.object({
  id: v.number(),
  options: v.record(v.string(), v.unknown()),
  more: v.optional(v.string()),
  sample: v.string(),
  name: v.optional(v.string()),
  page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)), 0),
});

function entryOf(shelf: Shelf, { id, options: chosen, more = "", sample, name = "ui" }: Order): FontEntry {
  checkCName(name);
  const font = shelf.get(id);
  const typed = validate(PAGE_OPTIONS, parseValue("more", `\n${more}`.replaceAll("\n", "\n  ")) ?? {});
  const options = validate(PAGE_OPTIONS, { ...chosen, ...typed });
  const spans = asList(options.range).flatMap((item) => parseRange(String(item)));
  const beyond = [...new Set(codesOf(sample))].filter((code) => !isControl(code) && !spansInclude(spans, code));
  const chars = asList(options.chars).join("") + beyond.map((code) => String.fromCodePoint(code)).join("");
  const { size, hinting, ...forAnyFont } = options;
  const all = {
    source: isServerName(font.source) ? font.name : font.source,
    select: font.select,
    ...(isScalableName(font.name) ? { size, hinting } : { size: typed.size, hinting: typed.hinting }),
    ...forAnyFont,
    chars: chars || undefined,
  };
  return {
    name,
    options: Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)) as typeof all,
    placeOf: () => ({}),
    originOf: () => font.origin,
  };
}

/** The page shows missing characters itself, and a font that has none of them is still worth a look. */
const quietly = (entry: FontEntry): FontEntry => ({
  ...entry,
  options: { ...entry.options, missing: "ignore" },
  usage: new Usage(),
});

export async function makeSpecimen(shelf: Shelf, order: Order): Promise<Specimen> {
  const entry = entryOf(shelf, order);
  const warnings: Warning[] = [];
  const { font, missing } = await loadFontEntry(quietly(entry), new Inputs(), (warning) => warnings.push(warning));
  const shown = new Set(codesOf(order.sample + FOR_BOXES));
  return {
    font: packFont(subsetFont(font, (code) => shown.has(code))),
    size: entry.options.size,
    glyphCount: font.glyphs.size,
    bytes: encodeFont(font, entry.options.optimize ?? "speed").size,
    missing: missing.slice(0, MOST_MISSING_SHOWN),
    missingCount: missing.length,
    warnings: warnings.map(({ message }) => message),
    entry: entryFor(entry),
    command: commandFor(entry),
  };
}

export async function makeChartPage(shelf: Shelf, order: Order & { page: number }): Promise<ChartPage> {
  const entry = entryOf(shelf, order);
  const unedited = Object.entries(entry.options).filter(([key]) => key === "remap" || !(key in EDIT_OPTIONS));
  const options = { ...Object.fromEntries(unedited), source: entry.options.source, fold: false };
  const { font } = await loadFontEntry(quietly({ ...entry, options }), new Inputs(), () => {});
  const codes = [...font.glyphs.keys()].sort((a, b) => a - b);
  const pages = Math.max(Math.ceil(codes.length / GLYPHS_A_PAGE), 1);
  const first = Math.min(order.page, pages - 1) * GLYPHS_A_PAGE;
  const shown = new Set(codes.slice(first, first + GLYPHS_A_PAGE));
  return { font: packFont(subsetFont(font, (code) => shown.has(code))), pages };
}

/** A real build, so that the files cannot differ from the command's. */
export async function makeArchive(shelf: Shelf, order: Order): Promise<Uint8Array> {
  const fonts = [entryOf(shelf, order)];
  const out = mkdtempSync(join(tmpdir(), "glyphc-studio-"));
  try {
    const { report } = await build(loosePlan({ out }, { fonts }), new Inputs(), false);
    return zipSync(Object.fromEntries(report.files.map((name) => [name, readFileSync(join(out, name))])));
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
