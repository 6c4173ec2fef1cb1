// The search field, and a menu for each field of a font's name.
import { matchesPattern } from "../../font/pattern.js";
import { parseXlfd, XLFD_FIELDS, type Xlfd, type XlfdField } from "../../font/xlfd.js";
import type { Offer } from "../api.js";
import { byId, formFieldsOf, make } from "./dom.js";

const LABELS: Xlfd = {
  FOUNDRY: "Foundry",
  FAMILY_NAME: "Family",
  WEIGHT_NAME: "Weight",
  SLANT: "Slant",
  SETWIDTH_NAME: "Width",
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
const naturally = new Intl.Collator("en", { numeric: true }).compare;

export class Filters {
  private readonly menus = new Map(XLFD_FIELDS.map((field) => [field, make("select", {}, new Option(ANY))]));
  private fonts: { offer: Offer; fields: Xlfd | undefined }[] = [];

  constructor() {
    for (const [field, menu] of this.menus) {
      menu.ariaLabel = LABELS[field];
      byId("filters").append(make("label", {}, LABELS[field], menu));
    }
  }

  /** Clears every filter, so that a font just added is in sight. */
  setOffers(offers: readonly Offer[]): void {
    this.fonts = offers.map((offer) => ({ offer, fields: parseXlfd(offer.name) }));
    byId<HTMLFormElement>("filters").reset();
  }

  get pattern(): string {
    return [...this.menus.values()].map(({ value }) => `-${value}`).join("");
  }

  /** Finds the fonts that match, and leaves each menu the values that the other choices allow. */
  apply(): Set<Offer> {
    const { search = "" } = formFieldsOf("filters");
    const pattern = /[*?]/.test(search) ? search : `*${search.trim()}*`;
    const found = this.fonts.filter(({ offer }) =>
      [offer.name, offer.title].some((name) => matchesPattern(pattern, name)),
    );
    const chosen = [...this.menus].flatMap(([field, { value }]) => (value === ANY ? [] : [{ field, value }]));
    const matching = (except?: XlfdField): typeof found =>
      found.filter(({ fields }) => chosen.every(({ field, value }) => field === except || fields?.[field] === value));
    for (const [field, menu] of this.menus) {
      const current = menu.value;
      const values = new Set([current, ...matching(field).flatMap(({ fields }) => fields?.[field] ?? [])]);
      values.delete(ANY);
      menu.replaceChildren(
        ...[ANY, ...[...values].sort(naturally)].map((value) => new Option(value || "(none)", value)),
      );
      menu.value = current;
    }
    const offers = new Set(matching().map(({ offer }) => offer));
    byId("count").textContent = `${offers.size} of ${this.fonts.length}`;
    return offers;
  }
}
