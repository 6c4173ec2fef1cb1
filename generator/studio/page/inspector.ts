// The chosen font: large, with its edits, and ready to take away.
import type { Offer, Order, Specimen } from "../api.js";
import { Chart } from "./chart.js";
import { Asker, post } from "./client.js";
import { byId, make, say } from "./dom.js";
import { costOf, lackOf, showSample } from "./oled.js";
import { keysFor } from "./patches.js";
import { displaySettings, editedOrder, plainOrder } from "./settings.js";

export class Inspector {
  private offer: Offer | undefined;
  private readonly asker = new Asker(
    "specimen",
    () => this.order(),
    () => this.draw(),
  );
  private readonly chart = new Chart(
    () => this.offer && editedOrder(this.offer, {}),
    () => this.refresh(),
  );

  constructor() {
    this.copies("copy-entry", "the entry for glyphc.yaml", ({ entry }) => entry);
    this.copies("copy-command", "the command", ({ command }) => command);
    this.copies("copy-name", "the font's name", () => this.fontName ?? "");
    byId("download").onclick = () => this.download().catch((error: Error) => say(error.message));
  }

  /** An outline font's has the size that is shown. */
  get fontName(): string | undefined {
    if (!this.offer?.isScalable) return this.offer?.name;
    return this.offer.name
      .split("-")
      .with(7, String((!this.asker.isStale && this.specimen?.size) || plainOrder(this.offer).options.size))
      .join("-");
  }

  get hasPatches(): boolean {
    return this.chart.hasPatches;
  }

  show(offer: Offer | undefined): void {
    this.offer = offer;
    byId("inspector").style.visibility = offer ? "" : "hidden";
    this.refresh();
  }

  refresh(): void {
    if (!this.offer) return;
    const { size, hinting } = plainOrder(this.offer).options;
    this.chart.turnTo(`${this.offer.id} ${size} ${hinting}`);
    this.draw();
    this.asker.refresh();
    this.chart.refresh();
  }

  private get specimen(): Specimen | undefined {
    return this.asker.answer instanceof Error ? undefined : this.asker.answer;
  }

  private order(): Order | undefined {
    return this.offer && editedOrder(this.offer, keysFor(this.chart.patches));
  }

  private draw(): void {
    const [{ specimen }, { answer, isStale }] = [this, this.asker];
    const display = byId<HTMLCanvasElement>("display");
    byId("inspector").ariaBusy = String(isStale);
    byId("title").textContent = this.offer?.title ?? "";
    byId("name").textContent = this.fontName ?? "";
    byId("entry").textContent = specimen?.entry ?? "";
    for (const button of byId("take").querySelectorAll("button")) button.disabled = !specimen || isStale;
    const { width, zoom } = displaySettings();
    document.body.style.setProperty("--display-width", `${width * zoom}px`);
    if (specimen) showSample(display, specimen, zoom);
    else display.getContext("2d")?.reset();
    const facts = specimen && [
      `${costOf(specimen)} of flash`,
      `${specimen.glyphCount.toLocaleString("en")} glyph${specimen.glyphCount === 1 ? "" : "s"}`,
      `lines ${specimen.font.lineHeight} px high`,
    ];
    byId("facts").textContent = facts?.join(" · ") ?? "";
    const notes = answer instanceof Error ? [answer.message] : answer ? [lackOf(answer), ...answer.warnings] : [];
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
    const order = this.order();
    const href = URL.createObjectURL(await (await post("files", JSON.stringify(order))).blob());
    make("a", { href, download: `${order?.name ?? "ui"}.zip` }).click();
    URL.revokeObjectURL(href);
  }
}
