// An XLFD may end in the codes that the client needs, as in ...-iso10646-1[32_126 176]. A server may send more.
import { mergeSpans, type Span } from "../unicode/characters.js";
import { LAST_CODE, LONGEST_NAME, wireBytesOf } from "./protocol.js";

export function splitSubset(pattern: string): { name: string; subset: Span[] | undefined } {
  const [, name, list] = /^(.*)\[([\da-fx_ ]+)\]$/is.exec(pattern) ?? [];
  const items = list?.trim().split(/ +/) ?? [];
  const subset = items.map((item): Span => {
    const [first = Number.NaN, last = first] = item.split("_").map(Number);
    return [first, Math.min(last, LAST_CODE)];
  });
  if (name === undefined || !subset.every(([first, last]) => first <= last))
    return { name: pattern, subset: undefined };
  return { name, subset: mergeSpans(subset) };
}

/** Ever wider gaps in the merged `wanted` are closed until the name fits. Undefined if it never does. */
export function withSubset(name: string, wanted: readonly Span[]): string | undefined {
  for (let gap = 1; gap <= 2 * LAST_CODE; gap *= 2) {
    const spans: [number, number][] = [];
    for (const [first, last] of wanted.filter(([first]) => first <= LAST_CODE)) {
      const before = spans.at(-1);
      if (before && first - before[1] <= gap) before[1] = Math.min(last, LAST_CODE);
      else spans.push([first, Math.min(last, LAST_CODE)]);
    }
    const list = spans.map(([first, last]) => (first === last ? first : `${first}_${last}`)).join(" ");
    const named = `${name}[${list || 32}]`;
    if (wireBytesOf(named).length <= LONGEST_NAME) return named;
  }
  return undefined;
}
