import type { CatalogEntry } from "../catalog/catalog.js";
import { loadServedFont, type ServedFont } from "./served-font.js";

/** Loads at the same time each hold a whole file, so only so many run at once. */
const MOST_LOADING = 4;

/** Loaded fonts, up to a weight; the one used longest ago goes first. Clients hold only entries, so nothing pins one. */
export class FontCache {
  private readonly limit: number;
  private readonly loaded = new Map<string, ServedFont>();
  private readonly loading = new Map<string, Promise<ServedFont>>();

  constructor(limit: number) {
    this.limit = limit;
  }

  get weight(): number {
    return [...this.loaded.values()].reduce((sum, font) => sum + font.weight, 0);
  }

  clear(): void {
    this.loaded.clear();
  }

  async get(entry: CatalogEntry): Promise<ServedFont> {
    const key = `${entry.source}\0${entry.name}`;
    const known = (): ServedFont | Promise<ServedFont> | undefined => this.loaded.get(key) ?? this.loading.get(key);
    while (!known() && this.loading.size >= MOST_LOADING) await Promise.race(this.loading.values()).catch(() => {});
    if (!known())
      this.loading.set(
        key,
        loadServedFont(entry).finally(() => this.loading.delete(key)),
      );
    const font = await (known() as ServedFont | Promise<ServedFont>);
    this.loaded.delete(key);
    this.loaded.set(key, font);
    let { weight } = this;
    for (const [oldest, { weight: freed }] of this.loaded) {
      if (weight <= this.limit || oldest === key) break;
      this.loaded.delete(oldest);
      weight -= freed;
    }
    return font;
  }
}
