// A card for each font. Only those in sight are fetched and drawn, so a thousand cost no more than a dozen.
import type { Offer } from "../api.js";
import { Asker } from "./client.js";
import { byId, make, radio, removeButton } from "./dom.js";
import { costOf, lackOf, showSample } from "./oled.js";
import { displaySettings, plainOrder } from "./settings.js";

/** Few, so that the chosen font's answers never wait behind many others. */
const FETCHERS = 2;
const CARD_MARGIN = 30;
const NARROWEST_CARD = 180;

/** Half the chosen zoom, or less where a card would cut the display off. */
function cardZoom(): number {
  const { zoom, width } = displaySettings();
  return Math.max(Math.min(Math.ceil(zoom / 2), Math.floor((byId("cards").clientWidth - CARD_MARGIN) / width)), 1);
}

class Card {
  readonly element: HTMLLabelElement;
  readonly choice: HTMLInputElement;
  readonly asker: Asker<"specimen">;
  private readonly canvas = make("canvas", { height: 0 });
  private readonly cost = make("span");
  private readonly note = make("span", { className: "note" });

  constructor(
    readonly offer: Offer,
    onChoose: (offer: Offer) => void,
    onRemove: (offer: Offer) => void,
  ) {
    this.choice = radio("font", offer.title, () => onChoose(offer));
    this.asker = new Asker(
      "specimen",
      () => plainOrder(offer),
      () => this.draw(),
    );
    const panel = make("div", { className: "panel" }, this.canvas);
    const parts = [panel, make("b", {}, offer.title), this.cost, this.note, this.choice];
    this.element = make("label", { className: "card", title: offer.name }, ...parts);
    if (offer.isDropped) this.element.append(removeButton(offer.title, () => onRemove(offer)));
  }

  draw(): void {
    const { answer } = this.asker;
    if (!answer) return;
    const hasFailed = answer instanceof Error;
    this.note.textContent = hasFailed ? answer.message : lackOf(answer);
    this.cost.textContent = hasFailed ? "" : costOf(answer);
    this.canvas.style.visibility = hasFailed ? "hidden" : "";
    if (!hasFailed) showSample(this.canvas, answer, cardZoom());
  }
}

export class Cards {
  private readonly cards = new Map<Element, Card>();
  private readonly byOffer = new Map<string, Card>();
  private readonly inSight = new Set<Card>();
  private readonly fetching = new Set<Card>();
  private readonly observer = new IntersectionObserver((changes) => this.notice(changes), {
    root: byId("cards").parentElement,
    rootMargin: "200px",
  });

  constructor(
    private readonly onChoose: (offer: Offer) => void,
    private readonly onRemove: (offer: Offer) => void,
  ) {}

  private cardFor(offer: Offer): Card {
    const key = JSON.stringify(offer);
    const card = this.byOffer.get(key) ?? new Card(offer, this.onChoose, this.onRemove);
    if (!this.byOffer.has(key)) this.observer.observe(card.element);
    this.byOffer.set(key, card);
    this.cards.set(card.element, card);
    return card;
  }

  show(offers: readonly Offer[], chosen: Offer | undefined): void {
    const [list, elements] = [byId("cards"), offers.map((offer) => this.cardFor(offer).element)];
    if (elements.length !== list.children.length || elements.some((element, at) => element !== list.children[at])) {
      const focused = document.activeElement as HTMLElement;
      list.replaceChildren(...elements);
      if (list.contains(focused)) focused.focus();
    }
    if (chosen) this.cardFor(chosen).choice.checked = true;
    byId("none").hidden = offers.length > 0;
    for (const card of this.inSight) if (!card.element.isConnected) this.inSight.delete(card);
    this.redraw();
  }

  redraw(): void {
    const { width, height } = displaySettings();
    const { style } = byId("cards");
    style.setProperty("--card-width", `${Math.max(width * cardZoom() + CARD_MARGIN, NARROWEST_CARD)}px`);
    style.setProperty("--card-height", `${height * cardZoom()}px`);
    for (const card of this.inSight) card.draw();
    this.fetchMore();
  }

  private notice(changes: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of changes) {
      const card = this.cards.get(target);
      if (card && isIntersecting) this.inSight.add(card);
      else if (card) this.inSight.delete(card);
    }
    this.redraw();
  }

  private fetchMore(): void {
    for (const card of this.inSight) {
      if (this.fetching.size >= FETCHERS) return;
      if (this.fetching.has(card) || !card.asker.isStale) continue;
      this.fetching.add(card);
      card.asker.refresh().then(() => {
        this.fetching.delete(card);
        this.fetchMore();
      });
    }
  }
}
