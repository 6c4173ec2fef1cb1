// Writes a message out once for each choice of plural forms, since each has lines of its own.
import { checkCount } from "../base/limits.js";
import type { Tree } from "../encode/message-model.js";
import { tableIndexOf } from "./plurals.js";
import { isPlural, type Parts, type Placeholder, type Plural } from "./syntax.js";

export interface Variant {
  readonly parts: readonly (string | Placeholder)[];
  /** Such as `n: few`. */
  readonly labels: readonly string[];
  /** What the arguments must be for firmware to choose it. A number is written with its sign and a point. */
  readonly conditions: readonly { readonly name: string; holds(number: string): boolean }[];
}

/** `indexOf` gives an argument's place in the list. */
export function variantsOf(whole: Parts, indexOf: (name: string) => number): Tree<Variant> {
  let count = 0;
  const expand = (parts: Parts, labels: Variant["labels"], conditions: Variant["conditions"]): Tree<Variant> => {
    const at = parts.findIndex(isPlural);
    if (at < 0) {
      checkCount("messageForms", ++count);
      return { leaf: { parts, labels, conditions } };
    }
    const { name, rule, forms } = parts[at] as Plural;
    const argument = indexOf(name);
    const branch = (
      key: string,
      given: Variant["conditions"],
      holds: Variant["conditions"][number]["holds"],
    ): Tree<Variant> =>
      expand(
        parts.toSpliced(at, 1, ...(forms.get(key) as Parts)),
        [...labels, `${name}: ${key}`],
        [...given, { name, holds }],
      );
    const fork = ([exact, ...others]: readonly string[], given: Variant["conditions"]): Tree<Variant> => {
      if (exact !== undefined) {
        const test = Number(exact.slice(1));
        const equals = (number: string): boolean => Number(number) === test;
        const rest = fork(others, [...given, { name, holds: (number) => !equals(number) }]);
        return { argument, test, branches: [branch(exact, given, equals), rest] };
      }
      const table = rule.table.map((form) => (forms.has(form) ? form : "other"));
      const used = [...forms.keys()].filter((key) => table.includes(key));
      const branches = used.map((key) =>
        branch(key, given, (number) => table[tableIndexOf(number.replace("-", ""))] === key),
      );
      return used.length === 1
        ? (branches[0] as Tree<Variant>)
        : { argument, test: table.map((key) => used.indexOf(key)), branches };
    };
    return fork(
      [...forms.keys()].filter((key) => key.startsWith("=")),
      conditions,
    );
  };
  return expand(whole, [], []);
}
