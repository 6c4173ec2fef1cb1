// A message once it is laid out: what the encoder stores, and the reference renderer draws.

/** A character's code, or an argument by its place in the message's list. */
export type Item = number | { readonly argument: number };

export interface MessageLine {
  /** What the text has between the line before and this one. */
  readonly joint: "" | " " | "\n";
  readonly y: number;
  /** Where it starts; or, with `align`, the room that it is aligned in once its arguments are known. */
  readonly x: number;
  readonly align?: "right" | "center" | undefined;
  /** From left to right. */
  readonly items: readonly Item[];
}

/** One wording of a message. */
export interface Wording {
  readonly lines: readonly MessageLine[];
  /** The text as it was translated. */
  readonly spelling: readonly Item[];
  /** Whether the lines are where the line ends of a string would put them. */
  readonly isFlowing: boolean;
  /** Whether drawing it needs no clip. */
  readonly isWithinBox: boolean;
}

export interface Fork<Leaf> {
  readonly argument: number;
  /** A number, which takes the first branch and leaves the second to all others; or a branch for each place of a plural table. */
  readonly test: number | readonly number[];
  readonly branches: readonly Tree<Leaf>[];
}

export type Tree<Leaf> = Fork<Leaf> | { readonly leaf: Leaf };

export const leavesOf = <Leaf>(tree: Tree<Leaf>): Leaf[] =>
  "leaf" in tree ? [tree.leaf] : tree.branches.flatMap(leavesOf);

export function mapLeaves<From, To>(tree: Tree<From>, change: (leaf: From) => To): Tree<To> {
  return "leaf" in tree
    ? { leaf: change(tree.leaf) }
    : { ...tree, branches: tree.branches.map((branch) => mapLeaves(branch, change)) };
}
