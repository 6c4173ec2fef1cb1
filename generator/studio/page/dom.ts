export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** Children given as strings become text, never markup. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A radio button that covers its label, so that a group is one tab stop and the arrow keys walk through it. */
export function radio(name: string, label: string, onChoose: () => void): HTMLInputElement {
  return make("input", { type: "radio", name, className: "unseen", ariaLabel: label, onchange: onChoose });
}

/** Fields that are empty or unticked are left out. */
export function formFieldsOf(id: string): Partial<Record<string, string>> {
  const entries = [...new FormData(byId<HTMLFormElement>(id))];
  return Object.fromEntries(entries.flatMap(([key, value]) => (value === "" ? [] : [[key, String(value)]])));
}

export function say(message: string): void {
  byId("status").textContent = message;
}
