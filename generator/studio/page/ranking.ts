// Puts first the fonts that have the sample's characters, and among them those in which it fits the screen.
import { Bitmap } from "../../font/bitmap.js";
import { createFont } from "../../font/font.js";
import { measureBox } from "../../render/box.js";
import type { Facts, Offer } from "../api.js";
import { call } from "./client.js";
import { drafts } from "./drafts.js";
import { displaySettings, plainOrder, sampleText } from "./settings.js";

const USUAL_HEIGHT = 13;
const ANY_OFFER: Offer = { id: 0, name: "", title: "", isScalable: true };

/** With its lines as they are typed, or else wrapped. Lower is better. */
function misfitOf({ lineHeight, advances }: NonNullable<Facts["font"]>): number {
  const glyphs = new Map(advances.map(([code, advance]) => [code, { advance, left: 0, top: 0, bitmap: Bitmap.EMPTY }]));
  const [font, { width, height }] = [
    createFont({ glyphs, ascent: lineHeight, descent: 0, lineHeight }),
    displaySettings(),
  ];
  const text = drafts.current.withIcons(sampleText(), () => "");
  const layout = measureBox(font, { width }, text);
  return layout.height > height ? 2 : Number(layout.lines.length > text.split("\n").length);
}

/** The server reads the fonts a few at a time, so a long list is in order only after a while. */
export class Ranking {
  private offers: readonly Offer[] = [];
  private readonly known = new Map<number, Facts & { readonly asked: string }>();
  private answered = "";
  private isBusy = false;

  constructor(private readonly onFacts: () => void) {}

  private get question(): string {
    return JSON.stringify(plainOrder(ANY_OFFER));
  }

  /** Whether the first fonts have been looked at for the sample as it is now. */
  get isReady(): boolean {
    return this.answered === this.question;
  }

  get waiting(): number[] {
    const { question } = this;
    return this.offers.filter(({ id }) => this.known.get(id)?.asked !== question).map(({ id }) => id);
  }

  factsOf({ id }: Offer): Facts | undefined {
    return this.known.get(id);
  }

  /** A font that was just dropped stays at the top. */
  inOrder(offers: readonly Offer[]): Offer[] {
    const rankOf = (offer: Offer): number => {
      const facts = this.factsOf(offer);
      if (offer.isDropped) return -1;
      if (!facts?.font) return facts ? Infinity : 2.5;
      // The user's own fonts keep their order, before the built-in ones.
      const oddness = offer.isBuiltin ? (1 + Math.abs(facts.font.lineHeight - USUAL_HEIGHT)) / 100 : 0;
      return 3 * facts.font.lacking + misfitOf(facts.font) + oddness;
    };
    const ranks = new Map(offers.map((offer) => [offer, rankOf(offer)]));
    return offers.toSorted((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number) || 0);
  }

  async refresh(offers: readonly Offer[]): Promise<void> {
    this.offers = offers;
    if (this.isBusy) return;
    this.isBusy = true;
    for (let ids = this.waiting; ids.length > 0; ids = this.waiting) {
      const asked = this.question;
      const facts = await call("facts", { ...plainOrder(ANY_OFFER), ids }).catch(() => ids.map((id) => ({ id })));
      for (const one of facts) this.known.set(one.id, { ...one, asked });
      this.answered = asked;
      this.onFacts();
    }
    this.isBusy = false;
  }
}
