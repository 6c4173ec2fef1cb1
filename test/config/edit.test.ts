import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { withValue } from "../../generator/config/edit.ts";
import { sample } from "../support/random.ts";

const ART = ".#.\n# #\n";

test.each([
  ["a value", "a:\n    b: 1   # one\n    c: 2\n", ["a", "b"], 5, "a:\n    b: 5   # one\n    c: 2\n"],
  [
    "a new key",
    "a:\n    b: 1 # one\n\n# next\nc: 2",
    ["a", "d"],
    "007",
    'a:\n    b: 1 # one\n    d: "007"\n\n# next\nc: 2',
  ],
  ["in braces", "a: { b: 1 } # one\n", ["a", "c"], "x, y", 'a: { b: 1, c: "x, y" } # one\n'],
  ["art in braces", "a: { b: 1 }\n", ["a", "c"], ART, 'a: { b: 1, c: ".#.\\n# #\\n" }\n'],
  ["out of braces", "a: { b: 1, c: 2 }\n", ["a", "c"], undefined, "a: { b: 1 }\n"],
  [
    "a key with comments",
    "a: 1\nb: # why\n  # more\n  c: |\n    #.#\nd: 2\n",
    ["b"],
    undefined,
    "a: 1\n# why\n# more\nd: 2\n",
  ],
  ["a source alone", "ui: a.bdf # small\n", ["ui", "source"], "b.bdf", "ui: b.bdf # small\n"],
  [
    "a source that gains a key",
    "f:\n  ui: a.bdf # small\n",
    ["f", "ui", "bold"],
    true,
    "f:\n  # small\n  ui:\n    source: a.bdf\n    bold: true\n",
  ],
  ["an empty key", "fonts: # none\nout: a\n", ["fonts", "ui"], "a.bdf", "# none\nfonts:\n  ui: a.bdf\nout: a\n"],
  ["a file of comments", "# empty", ["fonts", "ui"], "a.bdf", "# empty\nfonts:\n  ui: a.bdf\n"],
  ["a list", "a:\n- x # one\n- y\n", ["a", 2], "z", "a:\n- x # one\n- y\n- z\n"],
])("%s", (_, before, path, value, after) => expect(withValue(before, path, value)).toBe(after));

const key = fc.constantFrom("a", "b", "c", "1", "U+0041");
const leaf = fc.constantFrom(1, true, "x", "a: b", "#", ART, "", [1, "y"]);
const keys = (inner) => fc.dictionary(key, inner, { minKeys: 1, noNullPrototype: true });

test("any edit gives the wanted values, and keeps every comment", () => {
  const cases = fc.tuple(
    keys(keys(fc.oneof(leaf, keys(leaf)))),
    key,
    fc.option(fc.oneof(leaf, keys(leaf)), { nil: undefined }),
    fc.boolean(),
  );
  for (const [whole, inner, value, isFlow] of sample(cases, 300)) {
    const [outer] = Object.keys(whole);
    let count = 0;
    const plain = stringify(whole, {
      indent: 4,
      aliasDuplicateObjects: false,
      doubleQuotedAsJSON: true,
      ...(isFlow && { collectionStyle: "flow" }),
    });
    const before = isFlow ? plain : plain.replace(/^ *\S+:.*$/gm, (line) => `${line} # note ${count++}`);
    const after = withValue(before, [outer, inner], value);
    const wanted = JSON.parse(JSON.stringify({ ...whole, [outer]: { ...whole[outer], [inner]: value } }));
    const read = parse(after);
    expect({ ...read, [outer]: read[outer] ?? {} }, after).toEqual(wanted);
    expect((after.match(/# note \d+/g) ?? []).length, after).toBe(count);
  }
});
