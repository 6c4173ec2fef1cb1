// What the user has changed in each font, and has not saved. Without a project there is one draft, of a new font.
import { ICON_IN_TEXT } from "../../prepare/icons.js";
import { type FoundIcon, type Offer, type Order, OWN_SOURCE, type ProjectEntry, type ProjectState } from "../api.js";
import { CONTROL_KEYS } from "../page-options.js";
import { setField, valueOfField } from "./fields.js";

const FIELDS = [...CONTROL_KEYS, "more", "name"];
const FOR_CARDS = ["range", "size", "hinting", "optimize"];
const OF_OUTLINES = ["size", "hinting"];
/** What a field shows where glyphc.yaml says nothing. */
const UNSAID: Readonly<Record<string, string>> = { size: "14", spacing: "0" };

function optionFrom(key: string, text: string): unknown {
  if (text === "" || (key === "spacing" && Number(text) === 0)) return null;
  return key === "size" || key === "spacing" ? Number(text) : text === "true" ? true : text;
}

export class Draft {
  /** Undefined until the user chooses, and for a font of the project until that is another. */
  chosen: Offer | undefined;
  /** The one that is shown. */
  offer: Offer | undefined;
  icons: FoundIcon[] = [];
  removedIcons: string[] = [];
  patches: object = {};
  /** What it was last seen with. */
  sample: string | undefined;
  dropsPatches = false;
  /** Set if it is there only because the project had no font. */
  isFiller = false;
  private moreBefore = "";
  private changed: Record<string, string> = {};

  constructor(
    public entry: ProjectEntry | undefined,
    private readonly start: Readonly<Record<string, string>> = {},
  ) {}

  get name(): string {
    return this.field("name");
  }

  /** A card for the source that the font has now. */
  get ownOffer(): Offer | undefined {
    if (!this.entry) return undefined;
    const { source, fields } = this.entry;
    const isScalable = fields.size !== undefined || /\.(ttf|otf|ttc|woff2?)$/i.test(source);
    return { id: OWN_SOURCE, name: source, title: `Now: ${source.replace(/^builtin:|.*\//, "")}`, isScalable };
  }

  get iconNames(): string[] {
    const kept = this.entry?.icons.filter((name) => !this.removedIcons.includes(name)) ?? [];
    return [...kept, ...this.icons.map(({ name }) => name)];
  }

  private saved(name: string): string {
    const fields = this.entry ? { ...this.entry.fields, name: this.entry.name } : this.start;
    return (fields as Record<string, string>)[name] ?? UNSAID[name] ?? "";
  }

  private field(name: string): string {
    return this.changed[name] ?? this.saved(name);
  }

  get isTouched(): boolean {
    return (
      Object.keys({ ...this.changed, ...this.patches }).length + this.icons.length > 0 || this.chosen !== undefined
    );
  }

  /** Whether its saved patches were drawn for another font or size. */
  get hasStrayPatches(): boolean {
    return (
      this.entry?.hasPatches === true && !this.dropsPatches && (this.chosen !== undefined || "size" in this.changed)
    );
  }

  readFields(): void {
    if (!("more" in this.changed)) this.moreBefore = this.saved("more");
    const values = FIELDS.map((name) => [name, valueOfField(name)] as const);
    this.changed = Object.fromEntries(values.filter(([name, value]) => value !== this.saved(name)));
  }

  /** With `keepsTyping`, a field that is in the middle of a change stays as it is. */
  showFields(keepsTyping = false): void {
    for (const name of FIELDS)
      if (!keepsTyping || valueOfField(name) !== this.field(name)) setField(name, this.field(name));
  }

  /** The sample with each of this font's icons replaced. */
  withIcons(sample: string, replace: (name: string) => string): string {
    return sample.replace(ICON_IN_TEXT, (whole, name: string) =>
      this.iconNames.includes(name) ? replace(name) : whole,
    );
  }

  private optionsFor({ id, isScalable }: Offer, keys: readonly string[]): Order["options"] {
    const isSent = (key: string): boolean =>
      OF_OUTLINES.includes(key)
        ? isScalable && (id !== OWN_SOURCE || key in this.changed)
        : !this.entry || key in this.changed;
    const options = keys.filter(isSent).map((key) => [key, optionFrom(key, this.field(key))]);
    return Object.fromEntries(options.filter(([, value]) => this.entry || value !== null));
  }

  /** Only the sample's distinct characters count, so most keystrokes need no new answer. */
  private orderFor(offer: Offer, keys: readonly string[], sample: string): Order {
    const distinct = [...new Set(this.withIcons(sample, () => ""))].sort().join("");
    return { id: offer.id, entry: this.entry?.name, sample: distinct, options: this.optionsFor(offer, keys) };
  }

  plainOrder(offer: Offer, sample: string): Order {
    return { ...this.orderFor(offer, FOR_CARDS, sample), isPlain: true };
  }

  order(sample: string, patches = this.patches): Order | undefined {
    if (!this.offer) return undefined;
    const order = this.orderFor(this.offer, CONTROL_KEYS, sample);
    return {
      ...order,
      options: { ...order.options, ...patches },
      name: this.name,
      more: this.changed.more,
      moreBefore: "more" in this.changed ? this.moreBefore : undefined,
      dropsPatches: this.dropsPatches,
      icons: this.icons.map(({ name, file, char }) => ({ name, file, char })),
      removedIcons: this.removedIcons,
    };
  }

  get isChanged(): boolean {
    const { id = OWN_SOURCE, options = {}, more } = this.order("") ?? {};
    const count = Object.keys(options).length + this.icons.length + this.removedIcons.length;
    return !this.entry || id !== OWN_SOURCE || more !== undefined || this.dropsPatches || count > 0;
  }
}

export class Drafts {
  all: Draft[] = [];
  current: Draft;
  /** The project's; a new one makes every question new. */
  revision = 0;
  /** Where the size of outline fonts starts. */
  size = "14";
  /** Of fonts that have left the file, and may come back. */
  private orphans: Draft[] = [];

  constructor() {
    this.current = this.blank();
  }

  blank(): Draft {
    const names = this.all.map(({ name }) => name);
    const name = ["ui", "big", "small"].find((one) => !names.includes(one)) ?? `font${names.length + 1}`;
    return new Draft(undefined, { name, range: "ascii", size: this.size });
  }

  /** Changes stay, on top of what the file has now. With `afresh`, they go. */
  follow(project: ProjectState | undefined, afresh: boolean): void {
    const [kept, { name }] = [afresh ? [] : [...this.all, ...this.orphans], this.current];
    this.revision = project?.revision ?? 0;
    if (project && !project.fonts && this.all.length > 0) return;
    const saved = (project?.fonts ?? []).map((entry) =>
      Object.assign(kept.find((draft) => draft.entry?.name === entry.name) ?? new Draft(entry), { entry }),
    );
    const isSpare = (draft: Draft): boolean => draft.isFiller && !draft.isTouched && saved.length > 0;
    this.all = [...saved, ...kept.filter((draft) => !draft.entry && !isSpare(draft))];
    this.orphans = kept.filter((draft) => draft.entry && !saved.some((other) => other === draft));
    if (this.all.length === 0) this.all.push(Object.assign(this.blank(), { isFiller: true }));
    if (!this.all.includes(this.current))
      this.current = this.all.find((draft) => draft.name === name) ?? (this.all[0] as Draft);
  }

  /** Gives the draft to go on with. */
  withoutCurrent(): Draft {
    const { current } = this;
    const fresh = current.entry ? [new Draft(current.entry)] : [];
    this.all = this.all.flatMap((draft) => (draft === current ? fresh : draft));
    if (this.all.length === 0) this.all.push(this.blank());
    return fresh[0] ?? (this.all[0] as Draft);
  }

  /** What Save would write. Only a new font takes the sample's characters. */
  orders(sample: string): Order[] {
    return this.all
      .filter(({ isChanged }) => isChanged)
      .flatMap((draft) => draft.order(draft.entry ? "" : draft === this.current ? sample : (draft.sample ?? "")) ?? []);
  }
}

export const drafts = new Drafts();
