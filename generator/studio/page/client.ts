import type { Calls } from "../api.js";

export async function post(path: string, body: BodyInit): Promise<Response> {
  const response = await fetch(`api/${path}`, { method: "POST", body }).catch(() => {
    throw new Error("the studio has stopped; run 'glyphc studio' again");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function call<K extends keyof Calls>(name: K, question: Calls[K][0]): Promise<Calls[K][1]> {
  return (await post(name, JSON.stringify(question))).json();
}

/** Keeps the last answer, and has one question under way at a time, however fast the user types. */
export class Asker<K extends keyof Calls> {
  answer: Calls[K][1] | Error | undefined;
  private asked = "";
  private isBusy = false;

  constructor(
    private readonly name: K,
    private readonly question: () => Calls[K][0] | undefined,
    private readonly onAnswer: () => void,
  ) {}

  get isStale(): boolean {
    const question = this.question();
    return question !== undefined && JSON.stringify(question) !== this.asked;
  }

  async refresh(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    while (this.isStale) {
      const question = this.question() as Calls[K][0];
      this.answer = await call(this.name, question).catch((error: Error) => error);
      this.asked = JSON.stringify(question);
      this.onAnswer();
    }
    this.isBusy = false;
  }
}
