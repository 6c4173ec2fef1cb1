// The fonts that the studio offers: the catalogue's, and those dropped on the page, which stay in memory.
import { basename } from "node:path";
import { GlyphcError, quote } from "../base/error.js";
import { checkFileSize } from "../base/limits.js";
import { isServerName } from "../base/notation.js";
import { looseOrigin } from "../build/plan.js";
import type { CatalogEntry } from "../catalog/catalog.js";
import { catalogName, facesIn } from "../catalog/survey.js";
import { Inputs } from "../disk/inputs.js";
import { isScalableName } from "../font/pattern.js";
import { parseXlfd } from "../font/xlfd.js";
import { type Origin, PLAIN_ORIGIN } from "../load/origin.js";
import type { Offer } from "./api.js";

const MOST_DROPPED_BYTES = 256 * 2 ** 20;
const MOST_DROPPED_FILES = 1000;
/** Where the user is told to put a dropped file. */
const DROP_FOLDER = "fonts/";
const GOES_WITHOUT_SAYING = ["medium", "regular", "normal", "0", "iso10646-1"];

export interface Shelved extends CatalogEntry {
  readonly origin: Origin;
  readonly isDropped?: boolean;
}

function titleOf({ name, nickname, source, isDropped }: Shelved): string {
  const fields = parseXlfd(name);
  if (nickname !== undefined || !fields) return nickname ?? name;
  const slant = { i: "italic", o: "oblique" }[fields.SLANT];
  const { FAMILY_NAME, FOUNDRY, WEIGHT_NAME, SETWIDTH_NAME, ADD_STYLE_NAME, PIXEL_SIZE } = fields;
  const charset = `${fields.CHARSET_REGISTRY}-${fields.CHARSET_ENCODING}`;
  const words = [FAMILY_NAME || FOUNDRY, WEIGHT_NAME, slant, SETWIDTH_NAME, ADD_STYLE_NAME, PIXEL_SIZE, charset];
  const title = words.filter((word) => word && !GOES_WITHOUT_SAYING.includes(word)).join(" ");
  return isDropped ? `${title} (${basename(source)})` : title;
}

export class Shelf {
  private readonly fonts = new Map<number, Shelved>();
  private readonly dropped = new Map<string, Uint8Array>();
  private nextId = 0;

  constructor(entries: readonly CatalogEntry[]) {
    for (const entry of entries) {
      const path = isServerName(entry.source) ? entry.source : undefined;
      this.fonts.set(this.nextId++, { ...entry, origin: looseOrigin({ path }, new Inputs()) });
    }
  }

  /** Dropped fonts first, the newest at the top. */
  get offers(): Offer[] {
    const all = [...this.fonts];
    return [...all.filter(([, font]) => font.isDropped).reverse(), ...all.filter(([, font]) => !font.isDropped)].map(
      ([id, font]) => ({ id, name: font.name, title: titleOf(font), isScalable: isScalableName(font.name) }),
    );
  }

  get(id: number): Shelved {
    const font = this.fonts.get(id);
    if (!font) throw new GlyphcError("the studio no longer has this font; reload the page");
    return font;
  }

  async drop(fileName: string, bytes: Uint8Array): Promise<void> {
    if (!/^(?!\.+$)[^\\/\p{Cc}]{1,255}$/u.test(fileName))
      throw new GlyphcError(`${quote(fileName)} is no file name; rename the file`);
    checkFileSize(bytes.length, fileName);
    const others = [...this.dropped].filter(([name]) => name !== fileName);
    const total = others.reduce((sum, [, { length }]) => sum + length, bytes.length);
    if (total > MOST_DROPPED_BYTES || others.length >= MOST_DROPPED_FILES)
      throw new GlyphcError("the studio holds all the dropped files that it can; start it again with --path");
    this.dropped.set(fileName, bytes);

    const source = DROP_FOLDER + fileName;
    const used = new Set<string>();
    // A file that names others, as BMFont does, finds only what was dropped too.
    const read = (path: string): Uint8Array => {
      const found = this.dropped.get(basename(path));
      if (!found) throw new GlyphcError(`it needs ${quote(basename(path))}; drop the two files in together`);
      used.add(DROP_FOLDER + basename(path));
      return found;
    };
    const origin = { ...PLAIN_ORIGIN, read };
    // One that cannot be read stays on offer, where it shows why: it may only need a key such as sheet.
    const names = await facesIn(source, false, origin).then(
      (faces) => faces.map(catalogName),
      (error: unknown) => (error instanceof GlyphcError ? [fileName] : Promise.reject(error)),
    );
    for (const [id, font] of this.fonts) if (font.isDropped && used.has(font.source)) this.fonts.delete(id);
    for (const [index, name] of [...names.entries()].reverse()) {
      const select = index > 0 ? String(index) : undefined;
      this.fonts.set(this.nextId++, { name, source, select, origin, isDropped: true });
    }
  }
}
