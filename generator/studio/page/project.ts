// The project's fonts and sprites with their flash, its warnings, and its messages.
import { Bitmap } from "../../font/bitmap.js";
import type { Calls, Overview, ProjectState } from "../api.js";
import { Asker } from "./client.js";
import { byId, make, radio } from "./dom.js";
import { type Draft, drafts } from "./drafts.js";
import { valueOfField } from "./fields.js";
import { showMessages } from "./messages.js";
import { canvasFor, costOf } from "./oled.js";
import { sampleText } from "./settings.js";

const row = (...parts: (Node | string)[]): HTMLElement => make("label", { className: "item" }, ...parts);
const cost = (part: { bytes: number } | undefined): HTMLElement => make("small", {}, part ? costOf(part) : "");

export class ProjectPane {
  private state: ProjectState | undefined;
  private listed = "";
  private readonly asker = new Asker(
    "project",
    () => this.question(),
    () => this.draw(),
  );

  constructor(
    private readonly onChoose: (draft: Draft) => void,
    private readonly onCosts: () => void,
  ) {}

  costOfFont(name: string): Overview["fonts"][number] | undefined {
    return this.overview?.fonts.find((font) => font.name === name);
  }

  /** What Save should say before it writes. */
  get cautions(): string[] {
    const { errors = [], languages = [] } = this.overview ?? {};
    const problems = languages.reduce((sum, one) => sum + one.problems, 0);
    return [
      ...errors.map((error) => `The build will fail: ${error}`),
      ...(problems > 0 ? [`${problems} of the messages would show wrongly.`] : []),
    ];
  }

  follow(state: ProjectState | undefined): void {
    this.state = state;
    document.body.classList.toggle("in-project", state !== undefined);
    byId("file").textContent = state?.file ?? "";
  }

  refresh(): void {
    if (!this.state) return;
    this.drawFonts();
    byId("messages").ariaBusy = byId("project").ariaBusy = String(this.asker.isStale);
    this.asker.refresh();
  }

  private question(): Calls["project"][0] | undefined {
    const page = Math.max(Math.floor(Number(valueOfField("message-page"))) - 1, 0);
    const about = { search: valueOfField("message"), page, revision: drafts.revision };
    return this.state && { ...about, drafts: drafts.orders(sampleText()) };
  }

  private get overview(): Calls["project"][1] | undefined {
    return this.asker.answer instanceof Error ? undefined : this.asker.answer;
  }

  private drawFonts(): void {
    const costFor = (draft: Draft) => this.costOfFont(draft.name);
    const listed = JSON.stringify(
      drafts.all.map((draft) => [draft.name, draft.isChanged, draft === drafts.current, costFor(draft)]),
    );
    if (listed === this.listed) return;
    this.listed = listed;
    const hadFocus = byId("entries").contains(document.activeElement);
    const rows = drafts.all.map((draft, at) => {
      const choice = radio("entry", draft.name, () => this.onChoose(drafts.all[at] as Draft));
      choice.checked = draft === drafts.current;
      const mark = make("em", {}, !draft.entry ? "new" : draft.isChanged ? "changed" : "");
      return row(make("b", {}, draft.name), mark, cost(costFor(draft)), choice);
    });
    byId("entries").replaceChildren(...rows);
    if (hadFocus) byId("entries").querySelector<HTMLElement>(":checked")?.focus();
  }

  private draw(): void {
    const [{ overview }, { answer }] = [this, this.asker];
    this.refresh();
    this.onCosts();
    const errors = this.state?.error
      ? [this.state.error]
      : answer instanceof Error
        ? [answer.message]
        : (overview?.errors ?? []);
    byId("errors").replaceChildren(...errors.map((text) => make("p", {}, text)));
    byId("messages").inert = errors.length > 0 && !overview?.languages.length;
    if (!overview) return;
    const { sprites, languages, warnings, warningCount } = overview;
    byId("total").textContent = errors.length > 0 ? "" : costOf(overview);
    byId("parts").replaceChildren(
      ...sprites.map((sprite) =>
        row(
          make("b", {}, sprite.name),
          make("em", {}, "sprite"),
          cost(sprite),
          make("div", { className: "frames" }, ...sprite.frames.map((rows) => canvasFor(Bitmap.fromRows(rows), 1))),
        ),
      ),
      ...languages.map((one) => {
        const progress = one.problems > 0 ? `${one.problems} wrong` : `${one.translated} of ${one.messages}`;
        const title = `${one.translated} of ${one.messages} messages are translated`;
        return row(
          make("b", {}, one.language),
          make("em", { title, className: one.problems > 0 ? "fault" : "" }, progress),
          cost(one),
        );
      }),
    );
    byId("warnings").hidden = warningCount === 0;
    byId("warnings").replaceChildren(
      make("summary", {}, `${warningCount} warning${warningCount === 1 ? "" : "s"}`),
      ...warnings.map((text) => make("p", { className: "note" }, text)),
    );
    if (languages.length > 0 || errors.length === 0) showMessages(overview);
  }
}
