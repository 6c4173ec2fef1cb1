// The filters: by what a font is and costs, by a search, and by each field of its X11 name.
import { matchesPattern } from "../../font/pattern.js";
import { parseXlfd, XLFD_FIELDS, type Xlfd, type XlfdField } from "../../font/xlfd.js";
import type { Offer } from "../api.js";
import { byId, make } from "./dom.js";
import { valueOfField } from "./fields.js";
import type { Ranking } from "./ranking.js";

const LABELS: Xlfd = {
  FOUNDRY: "Foundry",
  FAMILY_NAME: "Family",
  WEIGHT_NAME: "Weight",
  SLANT: "Slant",
  SETWIDTH_NAME: "Set width",
  ADD_STYLE_NAME: "Style",
  PIXEL_SIZE: "Pixel size",
  POINT_SIZE: "Point size",
  RESOLUTION_X: "Resolution x",
  RESOLUTION_Y: "Resolution y",
  SPACING: "Spacing class",
  AVERAGE_WIDTH: "Average width",
  CHARSET_REGISTRY: "Registry",
  CHARSET_ENCODING: "Encoding",
};
const ANY = "*";
/** So many fonts take long enough to read that the count says so. */
const MANY = 50;
const naturally = new Intl.Collator("en", { numeric: true }).compare;

export class Filters {
  private readonly menus = new Map(XLFD_FIELDS.map((field) => [field, make("select", {}, new Option(ANY))]));

  constructor(private readonly ranking: Ranking) {
    for (const [field, menu] of this.menus) {
      menu.ariaLabel = LABELS[field];
      byId("x11").append(make("label", {}, LABELS[field], menu));
    }
  }

  /** So that a font just added is in sight. */
  clear(): void {
    byId<HTMLFormElement>("filters").reset();
  }

  /** A font that has not been read yet passes only while these filters are off. */
  private suiting(): (offer: Offer) => boolean {
    const [complete, height, width, bytes] = ["complete", "height", "width", "bytes"].map((name) =>
      valueOfField(name).replace(/[\s,]/g, ""),
    );
    const [lowest = "", highest = lowest] = (height as string).split("-");
    return (offer) => {
      const { font } = this.ranking.factsOf(offer) ?? {};
      if (!font) return !(complete || height || width || bytes);
      return (
        (!complete || font.lacking === 0) &&
        font.lineHeight >= Number(lowest) &&
        font.lineHeight <= (Number(highest) || Infinity) &&
        (!width || font.isFixed === (width === "fixed")) &&
        (!bytes || font.bytes <= Number(bytes))
      );
    };
  }

  get pattern(): string {
    return [...this.menus.values()].map(({ value }) => `-${value}`).join("");
  }

  /** Finds the fonts that match, and leaves each menu the values that the other choices allow. */
  apply(all: readonly Offer[]): Set<Offer> {
    const search = valueOfField("search");
    const pattern = /[*?]/.test(search) ? search : `*${search.trim()}*`;
    const found = all
      .filter(this.suiting())
      .filter(({ name, title }) => matchesPattern(pattern, name) || matchesPattern(pattern, title))
      .map((offer) => ({ offer, fields: parseXlfd(offer.name) }));
    const chosen = [...this.menus].flatMap(([field, { value }]) => (value === ANY ? [] : [{ field, value }]));
    const matching = (except?: XlfdField): typeof found =>
      found.filter(({ fields }) => chosen.every(({ field, value }) => field === except || fields?.[field] === value));
    for (const [field, menu] of this.menus) {
      const current = menu.value;
      const values = new Set([current, ...matching(field).flatMap(({ fields }) => fields?.[field] ?? [])]);
      values.delete(ANY);
      const listed = [ANY, ...[...values].sort(naturally)];
      if (listed.join() === [...menu.options].map(({ value }) => value).join()) continue;
      menu.replaceChildren(...listed.map((value) => new Option(value || "(none)", value)));
      menu.value = current;
    }
    const offers = new Set(matching().map(({ offer }) => offer));
    const { length: unread } = this.ranking.waiting;
    byId("count").textContent = `${offers.size} of ${all.length}${unread > MANY ? `; reading ${unread}` : ""}`;
    return offers;
  }
}
