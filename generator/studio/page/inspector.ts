// The chosen font: large, with its edits, and ready to take away.
import { parseXlfd } from "../../font/xlfd.js";
import type { Offer, Specimen } from "../api.js";
import { Chart } from "./chart.js";
import { Asker, post } from "./client.js";
import { byId, make, say } from "./dom.js";
import { drafts } from "./drafts.js";
import { valueOfField } from "./fields.js";
import type { Icons } from "./icons.js";
import { costOf, lackOf, showSample } from "./oled.js";
import { keysFor } from "./patches.js";
import type { Ranking } from "./ranking.js";
import { displaySettings, editedOrder } from "./settings.js";

export class Inspector {
  private areFieldsGood = true;
  private readonly asker = new Asker("specimen", editedOrder, () => this.draw());
  private readonly chart: Chart;

  constructor(
    private readonly ranking: Ranking,
    private readonly icons: Icons,
    private readonly costInProject: (name: string) => { bytes: number; glyphs: number } | undefined,
    onPatch: () => void,
  ) {
    const keepFont = (): void => {
      if (!drafts.current.entry) drafts.current.chosen = this.offer;
      onPatch();
    };
    byId<HTMLInputElement>("keep-patches").onchange = ({ target }) => {
      drafts.current.dropsPatches = !(target as HTMLInputElement).checked;
      onPatch();
    };
    this.chart = new Chart(() => editedOrder({}), keepFont);
    this.copies("copy-entry", "the entry for glyphc.yaml", ({ entry }) => entry);
    this.copies("copy-command", "the command", ({ command }) => command);
    this.copies("copy-name", "the font's name", () => this.fontName ?? "");
    byId("download").onclick = () => this.download().catch((error: Error) => say(error.message, true));
  }

  private get offer(): Offer | undefined {
    return drafts.current.offer;
  }

  /** An outline font's has the size that is shown. */
  get fontName(): string | undefined {
    if (!this.offer?.isScalable || !parseXlfd(this.offer.name)) return this.offer?.name;
    return this.offer.name
      .split("-")
      .with(7, String((!this.asker.isStale && this.specimen?.size) || valueOfField("size")))
      .join("-");
  }

  /** What Save should say before it writes. */
  get cautions(): string[] {
    const stray = drafts.all.filter(({ hasStrayPatches }) => hasStrayPatches);
    return [
      ...stray.map(({ name }) => `${name} keeps patches that were drawn for another font or size.`),
      ...(this.chart.hasLeftPatches ? ["Patches that you made for another font or size are not saved."] : []),
    ];
  }

  get hasPatches(): boolean {
    return this.chart.hasPatches;
  }

  refresh(areFieldsGood: boolean): void {
    const [{ offer }, { current }] = [this, drafts];
    this.areFieldsGood = areFieldsGood;
    byId("inspector").style.visibility = offer ? "" : "hidden";
    byId("saved-patches").hidden = !current.entry?.hasPatches;
    byId<HTMLInputElement>("keep-patches").checked = !current.dropsPatches;
    if (!offer) return;
    this.chart.turnTo(
      [offer.id, offer.name, ...(offer.isScalable ? ["size", "hinting"].map(valueOfField) : [])].join(),
    );
    current.patches = keysFor(this.chart.patches, current.entry?.hasPatches === true);
    this.draw();
    this.asker.refresh();
    this.chart.refresh();
  }

  private get specimen(): Specimen | undefined {
    return this.asker.answer instanceof Error ? undefined : this.asker.answer;
  }

  draw(): void {
    const [{ specimen }, { answer, isStale }] = [this, this.asker];
    const display = byId<HTMLCanvasElement>("display");
    byId("inspector").ariaBusy = String(isStale || !this.ranking.isReady);
    byId("title").textContent = this.offer?.title ?? "";
    byId("name").textContent = this.fontName ?? "";
    byId("entry").textContent = specimen?.entry ?? "";
    for (const button of byId("take").querySelectorAll("button"))
      button.disabled = !specimen || isStale || !this.areFieldsGood;
    const { width, zoom } = displaySettings();
    document.body.style.setProperty("--display-width", `${width * zoom}px`);
    if (specimen) showSample(display, specimen, zoom);
    else display.getContext("2d")?.reset();
    const isInProject = document.body.classList.contains("in-project");
    const cost = isInProject
      ? this.costInProject(drafts.current.name)
      : specimen && { ...specimen, glyphs: specimen.glyphCount };
    const facts = specimen && [
      ...(cost
        ? [`${costOf(cost)} of flash`, `${cost.glyphs.toLocaleString("en")} glyph${cost.glyphs === 1 ? "" : "s"}`]
        : []),
      `lines ${specimen.font.lineHeight} px high`,
    ];
    byId("facts").textContent = facts?.join(" · ") ?? "";
    const leftOut = String.fromCodePoint(
      ...(specimen?.leftOut.filter((code) => !specimen.missing.includes(code)) ?? []),
    );
    const unasked =
      leftOut.trim() && `Not in the build, as the project does not use them: ${[...leftOut.trim()].join(" ")}`;
    const notes = answer instanceof Error ? [answer.message] : answer ? [lackOf(answer), ...answer.warnings] : [];
    byId("unasked").textContent = unasked;
    this.icons.show(specimen);
    byId("notes").textContent = notes.filter(Boolean).join(". ");
  }

  private copies(id: string, what: string, textOf: (specimen: Specimen) => string): void {
    byId(id).onclick = () =>
      navigator.clipboard.writeText(textOf(this.specimen as Specimen)).then(
        () => say(`Copied ${what}.`),
        () => say("The browser refused the clipboard; allow it for this page."),
      );
  }

  private async download(): Promise<void> {
    const order = editedOrder();
    const href = URL.createObjectURL(await (await post("files", JSON.stringify(order))).blob());
    make("a", { href, download: `${order?.name ?? "ui"}.zip` }).click();
    URL.revokeObjectURL(href);
  }
}
