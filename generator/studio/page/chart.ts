// The chosen font's glyphs, a page at a time, and the patches made to them.

import { type Font, type Glyph, sortedGlyphs } from "../../font/font.js";
import { describeCode } from "../../unicode/characters.js";
import { type Order, unpackFont } from "../api.js";
import { Asker } from "./client.js";
import { byId, make, radio } from "./dom.js";
import { type Draft, drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { paint } from "./oled.js";
import { inCell, type Patch } from "./patches.js";

const LARGEST_DOUBLED = 20;

export class Chart {
  patches = new Map<number, Patch>();
  private readonly patchesByDraft = new WeakMap<Draft, Map<string, Map<number, Patch>>>();
  private readonly page = byId<HTMLInputElement>("page");
  private readonly asker: Asker<"chart">;
  private readonly editor = new Editor((glyph) => this.patch(glyph));
  private readonly cells = new Map<number, HTMLLabelElement>();
  private font: Font | undefined;
  private code = -1;

  constructor(
    order: () => Order | undefined,
    private readonly onPatch: () => void,
  ) {
    const question = (): (Order & { page: number }) | undefined => {
      const asked = order();
      return asked && { ...asked, page: Math.max(Math.floor(Number(this.page.value)) - 1, 0) };
    };
    this.asker = new Asker("chart", question, () => this.rebuild());
    this.page.oninput = () => this.refresh();
    byId("undo").onclick = () => this.patch(undefined);
  }

  get hasPatches(): boolean {
    return drafts.all.some((draft) =>
      [...(this.patchesByDraft.get(draft)?.values() ?? [])].some(({ size }) => size > 0),
    );
  }

  /** Whether a font has patches for another source or size than it has now. */
  get hasLeftPatches(): boolean {
    return drafts.all.some((draft) => {
      const patched = [...(this.patchesByDraft.get(draft)?.values() ?? [])].filter(({ size }) => size > 0);
      return patched.length > Number("glyphs" in draft.patches);
    });
  }

  refresh(): void {
    this.asker.refresh();
  }

  /** Patches fit one font at one size, and are there again when the user comes back to it. */
  turnTo(font: string): void {
    const byFont = this.patchesByDraft.get(drafts.current) ?? new Map<string, Map<number, Patch>>();
    if (byFont.get(font) === this.patches) return;
    this.patches = byFont.get(font) ?? new Map();
    this.patchesByDraft.set(drafts.current, byFont.set(font, this.patches));
    this.page.value = "1";
    this.choose(-1);
  }

  private shapeOf(code: number): Glyph | undefined {
    const glyph = this.patches.get(code)?.after ?? this.font?.glyphs.get(code);
    return glyph && inCell(glyph, this.font as Font);
  }

  private rebuild(): void {
    const answer = this.asker.answer instanceof Error ? undefined : this.asker.answer;
    this.font = answer && unpackFont(answer.font);
    this.page.max = String(answer?.pages ?? 1);
    byId("paging").hidden = this.page.max === "1";
    this.cells.clear();
    for (const [code] of this.font ? sortedGlyphs(this.font) : []) {
      const choice = radio("glyph", describeCode(code), () => this.choose(code));
      choice.checked = code === this.code;
      this.cells.set(code, make("label", { className: "glyph", title: describeCode(code) }, make("canvas"), choice));
      this.drawCell(code);
    }
    byId("chart").replaceChildren(...this.cells.values());
    this.choose(this.code);
  }

  private drawCell(code: number): void {
    const [cell, { bitmap }] = [this.cells.get(code) as HTMLElement, this.shapeOf(code) as Glyph];
    const zoom = (this.font as Font).lineHeight > LARGEST_DOUBLED ? 1 : 2;
    paint(cell.firstChild as HTMLCanvasElement, bitmap, zoom, "white");
    cell.classList.toggle("patched", this.patches.has(code));
  }

  private choose(code: number): void {
    this.code = code;
    byId<HTMLButtonElement>("undo").disabled = !this.patches.has(code);
    this.editor.show(this.cells.has(code) ? this.shapeOf(code) : undefined);
  }

  private patch(after: Glyph | undefined): void {
    if (after) this.patches.set(this.code, { before: this.font?.glyphs.get(this.code) as Glyph, after });
    else this.patches.delete(this.code);
    this.drawCell(this.code);
    this.choose(this.code);
    this.onPatch();
  }
}
