import type { CatalogEntry } from "../catalog/catalog.js";
import { pixelSizeOf } from "../font/pattern.js";
import type { FontInfo } from "./protocol.js";
import { loadServedFont, type ServedFont, type WantedFont, weightOfInfo } from "./served-font.js";

/** Above this size, drawing a whole outline font may take seconds. */
const LARGEST_QUICK_SIZE = 32;
const MOST_QUICK_GLYPHS = 512;

/** Runs its jobs in order, a few at a time, since each holds a whole file. */
class Lane {
  private free: number;
  private readonly waiting: (() => void)[] = [];

  constructor(width: number) {
    this.free = width;
  }

  async run<T>(job: () => Promise<T>): Promise<T> {
    if (--this.free < 0) await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await job();
    } finally {
      this.free++;
      this.waiting.shift()?.();
    }
  }
}

const keyOf = ({ source, name, subset }: WantedFont): string => `${source}\0${name}\0${subset}`;

/** Loaded fonts, up to a weight; the one used longest ago goes first. Clients hold only entries, so nothing pins one. */
export class FontCache {
  weight = 0;
  private readonly limit: number;
  private readonly loaded = new Map<string, ServedFont>();
  private readonly loading = new Map<string, Promise<ServedFont>>();
  /** Apart, so that a cheap font never waits for a costly one. */
  private readonly lanes = { bitmap: new Lane(2), quick: new Lane(2), slow: new Lane(1) };

  constructor(limit: number) {
    this.limit = limit;
  }

  clear(): void {
    this.loaded.clear();
    this.weight = 0;
  }

  async get(entry: WantedFont): Promise<ServedFont> {
    return this.keep(keyOf(entry), await this.load(entry));
  }

  /** Keeps no glyphs, so that listing every font does not push out those in use. */
  async infoOf(entry: CatalogEntry): Promise<FontInfo> {
    const key = `${keyOf(entry)}\0info`;
    const { info } = this.loaded.get(key) ?? (await this.load(entry));
    return this.keep(key, { glyphs: new Map(), info, weight: weightOfInfo(info) }).info;
  }

  private laneFor({ isScaled, name, subset }: WantedFont): Lane {
    if (!isScaled) return this.lanes.bitmap;
    const glyphs = subset?.reduce((sum, [first, last]) => sum + last - first + 1, 0) ?? Infinity;
    return pixelSizeOf(name) <= LARGEST_QUICK_SIZE || glyphs <= MOST_QUICK_GLYPHS ? this.lanes.quick : this.lanes.slow;
  }

  private load(entry: WantedFont): ServedFont | Promise<ServedFont> {
    const key = keyOf(entry);
    const known = this.loaded.get(key) ?? this.loading.get(key);
    if (known) return known;
    const font = this.laneFor(entry)
      .run(() => loadServedFont(entry))
      .finally(() => this.loading.delete(key));
    this.loading.set(key, font);
    return font;
  }

  private keep(key: string, font: ServedFont): ServedFont {
    this.forget(key);
    this.loaded.set(key, font);
    this.weight += font.weight;
    for (const oldest of this.loaded.keys()) {
      if (this.weight <= this.limit || oldest === key) break;
      this.forget(oldest);
    }
    return font;
  }

  private forget(key: string): void {
    this.weight -= this.loaded.get(key)?.weight ?? 0;
    this.loaded.delete(key);
  }
}
