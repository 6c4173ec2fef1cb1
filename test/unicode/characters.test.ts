import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeSpans, parseRange, spansInclude } from "../../generator/unicode/characters.ts";

test("numbers in every spelling, spans and names", () => {
  expect(parseRange("65, 0x41,U+0041,0101,0X30 - u+39,Digits,")).toEqual([
    [65, 65],
    [65, 65],
    [65, 65],
    [65, 65],
    [48, 57],
    [48, 57],
  ]);
});

test.each([
  ["", /empty/],
  ["9-1", /backwards/],
  ["0x110000", /U\+10FFFF/],
  ["a-z", /use chars/],
  ["089", /not a range/],
  ["1-2-3", /not a range/],
  ["constructor", /not a range/],
])("%j is refused", (range, message) => {
  expect(() => parseRange(range)).toThrow(message);
});

test("merged spans hold the codes of the spans that they came from", () => {
  const span = fc.tuple(fc.nat(60), fc.nat(9)).map(([first, more]) => [first, first + more]);
  const holds = (spans, code) =>
    spansInclude(mergeSpans(spans), code) === spans.some(([first, last]) => code >= first && code <= last);
  fc.assert(fc.property(fc.array(span), fc.nat(70), holds), { seed: 1 });
});
