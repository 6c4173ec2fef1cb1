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

export const removeButton = (what: string, onclick: () => void): HTMLButtonElement =>
  make(
    "button",
    { type: "button", className: "remove", ariaLabel: `Remove ${what}`, title: `Remove ${what}`, onclick },
    "×",
  );

export function say(message: string, isFault = false): void {
  Object.assign(byId("status"), { textContent: message, className: isFault ? "fault" : "" });
}
