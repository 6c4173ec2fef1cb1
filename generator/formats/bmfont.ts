// AngelCode BMFont: a description in text, XML or binary form, and its pages as pictures beside it.
import type { Bitmap } from "../font/bitmap.js";
import { LAST_CODE_POINT } from "../font/characters.js";
import { blaming, GlyphcError, quote } from "../font/error.js";
import { type Font, type Glyph, type KerningPair, kerningFrom } from "../font/font.js";
import { checkMetric, GlyphBudget } from "../font/limits.js";
import { ByteReader, damaged, startsWith } from "./binary.js";
import { fontFromCells } from "./cells.js";
import { toUnicode, UNSTATED } from "./charsets.js";
import type { ReadContext } from "./format.js";
import { decodePicture, type Picture } from "./picture/decode.js";
import { inkOf } from "./picture/ink.js";
import { decodeLenient } from "./text.js";

/** A line of the text form, an element of the XML form, or a record of the binary one. */
interface Tag {
  readonly name: string;
  readonly values: Readonly<Record<string, string | number | undefined>>;
  readonly line?: number;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const MOST_PAGES = 256;

function textTags(text: string): Tag[] {
  const isXml = text.trimStart().startsWith("<");
  let line = 1;
  return text.split(isXml ? "<" : "\n").map((piece) => {
    const pairs = [...piece.matchAll(/\b(\w{1,20})=(?:"([^"]*)"|'([^']*)'|([^\s/>]*))/g)].map(
      ([, key = "", ...forms]) => {
        const value = forms.find((form) => form !== undefined) ?? "";
        return [
          key.toLowerCase(),
          isXml ? value.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole) : value,
        ];
      },
    );
    const tag = { name: /^\s*(\w*)/.exec(piece)?.[1]?.toLowerCase() ?? "", values: Object.fromEntries(pairs), line };
    line += isXml ? piece.split("\n").length - 1 : 1;
    return tag;
  });
}

function binaryTags(bytes: Uint8Array): Tag[] {
  const file = new ByteReader(bytes, true).seek(4);
  const tags: Tag[] = [];
  const add = (name: string, values: Tag["values"]): number => tags.push({ name, values });
  while (file.remaining > 0) {
    const type = file.u8();
    const block = new ByteReader(file.take(file.u32()), true);
    const strings = (): string[] => new TextDecoder().decode(block.take(block.remaining)).split("\0").slice(0, -1);
    if (type === 1)
      add("info", { unicode: Number((block.seek(2).u8() & 0x42) !== 0), face: block.seek(14) && strings()[0] });
    if (type === 2)
      add("common", {
        lineheight: block.u16(),
        base: block.u16(),
        packed: Number(block.seek(10).u8() !== 0),
        alphachnl: block.u8(),
        redchnl: block.u8(),
      });
    if (type === 3) for (const [id, name] of strings().entries()) add("page", { id, file: name });
    while (type === 4 && block.remaining > 0) {
      const place = { id: block.i32(), x: block.u16(), y: block.u16(), width: block.u16(), height: block.u16() };
      add("char", {
        ...place,
        xoffset: block.i16(),
        yoffset: block.i16(),
        xadvance: block.i16(),
        page: block.u8(),
        chnl: block.u8(),
      });
    }
    while (type === 5 && block.remaining > 0)
      add("kerning", { first: block.u32(), second: block.u32(), amount: block.i16() });
  }
  return tags;
}

function numberIn({ name, values, line }: Tag, key: string, otherwise?: number): number {
  const value = values[key] === undefined || values[key] === "" ? otherwise : Math.round(Number(values[key]));
  if (value !== undefined && Number.isFinite(value)) return value;
  throw new GlyphcError(
    `this ${name} needs a number for ${key}; add it, or get a fresh copy if the file is cut short`,
    { line },
  );
}

/** One channel as the picture's alpha. */
function channelOf({ width, height, data }: Picture, offset: number): Picture {
  return { width, height, data: data.map((_, at) => (at % 4 === 3 ? (data[at - 3 + offset] as number) : 0)) };
}

/** Which of red, green, blue and alpha holds the glyph, if the description singles one out. */
function channelFor(common: Tag, char: Tag): number | undefined {
  if (numberIn(common, "packed", 0)) return { 4: 0, 2: 1, 1: 2, 8: 3 }[numberIn(char, "chnl", 15)];
  const holdsOutline = [1, 2].includes(numberIn(common, "alphachnl", 0));
  return holdsOutline && numberIn(common, "redchnl", 4) === 0 ? 0 : undefined;
}

async function readPage(
  page: Tag | undefined,
  char: Tag,
  channel: number | undefined,
  context: ReadContext,
): Promise<Bitmap> {
  const file = String(page?.values.file ?? "");
  if (!file)
    throw new GlyphcError("this char is on a page that the file does not list; add the page", { line: char.line });
  if (!context.sibling)
    throw new GlyphcError(`a BMFont needs its page ${quote(file)} beside it, so give it as a file on disk`);
  const bytes = context.sibling(file);
  const picture = await blaming({ file }, () => decodePicture(bytes));
  return channel === undefined
    ? inkOf(picture, context.options)
    : inkOf(channelOf(picture, channel), { ...context.options, ink: "alpha" });
}

export async function readBmfont(bytes: Uint8Array, context: ReadContext): Promise<Font> {
  const tags = startsWith(bytes, "BMF") ? binaryTags(bytes) : textTags(decodeLenient(bytes));
  const all = (name: string): Tag[] => tags.filter((tag) => tag.name === name);
  const [[info], [common], [stated], pages, chars] = [
    all("info"),
    all("common"),
    all("chars"),
    all("page"),
    all("char"),
  ];
  // Some writers state one more than they write.
  if (!common || chars.length === 0 || (stated && chars.length + 1 < numberIn(stated, "count", 0)))
    throw damaged("the BMFont description is incomplete");
  if (pages.length > MOST_PAGES) throw damaged(`the description lists ${pages.length} pages`);

  const glyphs = new Map<number, Glyph>();
  const unencoded: Glyph[] = [];
  const budget = new GlyphBudget();
  const sheetOf = (char: Tag): number => 5 * numberIn(char, "page", 0) + (channelFor(common, char) ?? 4);
  let current: { key: number; sheet: Bitmap } | undefined;
  // Page by page, so that only one is in memory.
  for (const char of chars.toSorted((a, b) => sheetOf(a) - sheetOf(b))) {
    const get = (key: string): number => numberIn(char, key);
    if (current?.key !== sheetOf(char)) {
      const page = pages.find((tag) => numberIn(tag, "id") === numberIn(char, "page", 0));
      current = { key: sheetOf(char), sheet: await readPage(page, char, channelFor(common, char), context) };
    }
    const area = { x: get("x"), y: get("y"), width: get("width"), height: get("height") };
    budget.take(area.width, area.height, char.line);
    if (
      area.width * area.height > 0 &&
      (area.x + area.width > current.sheet.width || area.y + area.height > current.sheet.height)
    ) {
      throw new GlyphcError(
        `char ${get("id")} lies outside its page; check that the picture belongs to this description`,
        { line: char.line },
      );
    }
    const metric = (key: string): number => checkMetric(key, get(key), char.line);
    const glyph = {
      advance: metric("xadvance"),
      left: metric("xoffset"),
      top: -metric("yoffset"),
      bitmap: current.sheet.crop(area),
    };
    if (get("id") < 0 || get("id") > LAST_CODE_POINT) unencoded.push(glyph);
    else glyphs.set(get("id"), glyph);
  }
  const kerning = kerningFrom(
    all("kerning").map(
      (tag): KerningPair => [numberIn(tag, "first"), numberIn(tag, "second"), numberIn(tag, "amount")],
    ),
  );
  const parts = {
    name: String(info?.values.face ?? ""),
    glyphs,
    unencoded,
    kerning,
    ascent: checkMetric("base", numberIn(common, "base")),
  };
  const isUnicode = !info || numberIn(info, "unicode", 1) !== 0 || [...glyphs.keys()].some((code) => code > 0xff);
  return toUnicode(
    fontFromCells(parts, checkMetric("lineHeight", numberIn(common, "lineheight"))),
    isUnicode ? undefined : UNSTATED,
    context,
  );
}
