// What `glyphc index` writes: fonts.dir, fonts.scale and encodings.dir, as mkfontscale does.
import { existsSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import { GlyphcError, type Warning } from "../font/error.js";
import type { Font } from "../font/font.js";
import { parseXlfd } from "../font/xlfd.js";
import { inflate, isGzip } from "../formats/gzip.js";
import { decodeLenient } from "../formats/text.js";
import { readFile } from "./disk.js";
import { covers, UNICODE_ENCODING, USUAL_ENCODINGS } from "./encodings.js";
import { formatIndex, type IndexLine, parseIndex } from "./index-files.js";
import { catalogName, isScalable, surveyFile } from "./survey.js";
import { isFolder, walk } from "./walk.js";

export interface IndexOptions {
  readonly bitmaps: boolean;
  readonly scalable: boolean;
  /** Whether a Unicode BDF or PCF is also listed under the encodings that it covers. */
  readonly reencode: boolean;
  readonly unicode: boolean;
  readonly excluded: readonly string[];
  readonly moreEncodings: readonly string[];
  readonly fuzz: number;
  warn(warning: Warning): void;
  progress?(done: number, of: number): void;
}

/** Of two files with one font name, the one whose kind is earlier here is listed. */
const PREFERRED = [".ttf", ".otf", ".pcf.gz", ".pcf", ".bdf.gz", ".bdf"];

const byText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

function filesIn(folder: string): string[] {
  if (!isFolder(folder)) throw new GlyphcError("this is no folder; check the path", { file: folder });
  return walk(folder, 1).files;
}

async function namesOf(font: Font, file: string, options: IndexOptions): Promise<string[]> {
  const isX11 = /\.(bdf|pcf)(\.gz)?$/i.test(file) && font.name !== "";
  const name = isX11 ? font.name.toLowerCase() : catalogName(font);
  const isSfnt = font.properties.has("FACE_COUNT");
  if (!name.endsWith(`-${UNICODE_ENCODING}`) || !parseXlfd(name) || !(isSfnt || (isX11 && options.reencode)))
    return [name];
  const names: string[] = [];
  for (const encoding of new Set([
    ...USUAL_ENCODINGS,
    ...options.moreEncodings,
    ...(options.unicode ? [UNICODE_ENCODING] : []),
  ])) {
    if (await covers(font, encoding, options.fuzz)) names.push(name.slice(0, -UNICODE_ENCODING.length) + encoding);
  }
  return names.length === 0 && options.unicode ? [name] : names;
}

export async function indexFolder(folder: string, options: IndexOptions): Promise<string> {
  const paths = filesIn(folder).filter(
    (path) =>
      !options.excluded.some((suffix) => path.toLowerCase().endsWith(`.${suffix.toLowerCase().replace(/^\./, "")}`)),
  );
  const scale = join(folder, "fonts.scale");
  // With outline fonts left out, their names come from fonts.scale, which may have been edited by hand.
  const lines: IndexLine[] =
    options.bitmaps && !options.scalable && existsSync(scale)
      ? parseIndex(readFile(scale), (message, line) => options.warn({ file: scale, line, message }))
      : [];
  for (const [done, path] of paths.entries()) {
    options.progress?.(done, paths.length);
    const [font] = await surveyFile(path, path, true, options.warn);
    const file = basename(path);
    if (!font || !(isScalable(font) ? options.scalable : options.bitmaps)) continue;
    if (/["\p{Cc}]/u.test(file + font.name))
      options.warn({
        file: path,
        message: "left out: an index cannot hold quotes or control characters in a name; rename it",
      });
    else lines.push(...(await namesOf(font, file, options)).map((name) => ({ file, name })));
  }
  const rank = ({ file }: IndexLine): number =>
    (PREFERRED.findIndex((extension) => file.toLowerCase().endsWith(extension)) + PREFERRED.length + 1) %
    (PREFERRED.length + 1);
  const byName = new Map(
    lines
      .toSorted((a, b) => rank(a) - rank(b))
      .toReversed()
      .map((line) => [line.name, line]),
  );
  return formatIndex([...byName.values()].sort((a, b) => byText(a.file, b.file) || byText(a.name, b.name)));
}

/** A folder of .enc files, and what stands before its path in encodings.dir if that path is relative. */
export interface EncodingFolder {
  readonly path: string;
  readonly prefix: string;
}

export async function indexEncodings(folders: readonly EncodingFolder[]): Promise<string> {
  const found = new Map<string, string>();
  for (const { path, prefix } of folders) {
    for (const file of filesIn(path).filter((name) => /\.enc(\.gz)?$/i.test(name))) {
      const bytes = readFile(file);
      const text = decodeLenient(isGzip(bytes) ? await inflate(bytes, "gzip") : bytes);
      const listedAs = `${isAbsolute(path) ? "" : prefix}${path.replace(/\/?$/, "/")}${basename(file)}`;
      for (const [, name = ""] of text.matchAll(/^(?:STARTENCODING|ALIAS)\s+(\S+)/gim))
        if (!found.has(name)) found.set(name, listedAs);
    }
  }
  return formatIndex([...found].sort((a, b) => byText(a[0], b[0])).map(([file, name]) => ({ file, name })));
}
