// Changes values in the text of a YAML file, and leaves every other byte as it is.
import { isCollection, isMap, isNode, isScalar, Lexer, type Node, stringify, type YAMLMap, type YAMLSeq } from "yaml";
import type { KeyPath } from "./validate.js";
import { parseYaml } from "./yaml.js";

type Collection = YAMLMap | YAMLSeq;

/** A pair of a map, or an item of a list. */
interface Member {
  readonly key: string | number;
  readonly value: unknown;
  /** At the key, or at a list's dash. */
  readonly start: number;
  readonly end: number;
}

const PLAINLY = { lineWidth: 0, aliasDuplicateObjects: false };

const spliced = (text: string, start: number, end: number, middle: string): string =>
  text.slice(0, start) + middle + text.slice(end);
const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf("\n") + 1;
const lineEnd = (text: string, at: number): number => `${text}\n`.indexOf("\n", at);
const indentAt = (text: string, at: number): string => " ".repeat(at - lineStart(text, at));
const nested = (path: KeyPath, value: unknown): unknown => path.reduceRight((inner, key) => ({ [key]: inner }), value);

/** Just after its last character that is neither space nor comment. */
function endOfNode(text: string, node: Node): number {
  if (isCollection(node) && !node.flow) return membersOf(text, node).at(-1)?.end ?? 0;
  return text.slice(0, node.range?.[1]).trimEnd().length;
}

function membersOf(text: string, collection: Collection): Member[] {
  if (isMap(collection))
    return collection.items.map(({ key, value }) => {
      const [start = 0, keyEnd = 0] = isNode(key) ? (key.range ?? []) : [];
      const isEmpty = !isNode(value) || value.range?.[0] === value.range?.[1];
      const end = isEmpty ? text.indexOf(":", keyEnd) + 1 : endOfNode(text, value);
      return { key: isScalar(key) ? (key.source ?? "") : "", value, start, end };
    });
  return (collection.items as Node[]).map((value, key) => {
    const at = value.range?.[0] ?? 0;
    return { key, value, start: collection.flow ? at : text.lastIndexOf("-", at - 1), end: endOfNode(text, value) };
  });
}

function commentsIn(text: string, start: number, end: number): string[] {
  const comments: string[] = [];
  let [at, isText] = [0, false];
  for (const lexeme of new Lexer().lex(text)) {
    // The lexer's marks take no room, and the last says that what follows is text, whatever it starts with.
    const isMark = ["\x02", "\x18", "\x1f"].includes(lexeme);
    if (!isText && lexeme.startsWith("#") && at >= start && at < end) comments.push(lexeme);
    at += isMark ? 0 : lexeme.length;
    isText = lexeme === "\x1f";
  }
  return comments;
}

function written(key: string | number, value: unknown, isFlow: boolean, indent: string): string {
  const whole = typeof key === "number" ? [value] : { [key]: value };
  if (!isFlow)
    return stringify(whole, PLAINLY)
      .trimEnd()
      .replace(/\n(?=.)/g, `\n${indent}`);
  const style = { ...PLAINLY, collectionStyle: "flow", doubleQuotedAsJSON: true } as const;
  const hasLines = JSON.stringify(value).includes("\\n");
  return stringify(whole, hasLines ? { ...style, defaultStringType: "QUOTE_DOUBLE", defaultKeyType: "PLAIN" } : style)
    .trim()
    .slice(1, -1)
    .trim();
}

function withMember(text: string, parent: Collection, key: string | number, value: unknown): string {
  const members = membersOf(text, parent);
  const last = members.at(-1);
  if (parent.flow) {
    const at = last?.end ?? (parent.range?.[0] ?? 0) + 1;
    return spliced(text, at, at, (last ? ", " : "") + written(key, value, true, ""));
  }
  const [at, indent] = [lineEnd(text, last?.end ?? 0), indentAt(text, members[0]?.start ?? 0)];
  return spliced(text, at, at, `\n${indent}${written(key, value, false, indent)}`);
}

function withoutMember(text: string, parent: Collection, { start, end, key }: Member): string {
  if (parent.flow) {
    const members = membersOf(text, parent);
    const comma = /^\s*, */.exec(text.slice(end))?.[0];
    const before = members[members.findIndex((member) => member.key === key) - 1];
    const isJustAfter = before && /^,\s*$/.test(text.slice(before.end, start));
    return comma
      ? spliced(text, start, end + comma.length, "")
      : spliced(text, isJustAfter ? before.end : start, end, "");
  }
  const [first, last] = [lineStart(text, start), lineEnd(text, end)];
  const comments = commentsIn(text, start, last).map((comment) => `${indentAt(text, start)}${comment}\n`);
  return spliced(text, first, last + 1, comments.join(""));
}

function withMemberReplaced(text: string, parent: Collection, member: Member, value: unknown): string {
  const { start, end, key } = member;
  const indent = indentAt(text, start);
  const fresh = written(key, value, parent.flow === true, indent);
  if (parent.flow || !`${fresh}${text.slice(start, end)}`.includes("\n")) return spliced(text, start, end, fresh);
  const last = lineEnd(text, end);
  const comments = commentsIn(text, start, last).map((comment) => `${comment}\n${indent}`);
  return spliced(text, start, last, comments.join("") + fresh);
}

/** A `value` of undefined removes the key. Text where keys are needed becomes their `source`, as in glyphc.yaml. */
export function withValue(text: string, path: KeyPath, value: unknown): string {
  let parent: unknown = parseYaml(text).document.contents;
  if (!isCollection(parent)) return `${text.replace(/(?<=[^\n])$/, "\n")}${stringify(nested(path, value), PLAINLY)}`;
  for (let depth = 0; ; depth++) {
    const [collection, key, rest] = [parent as Collection, path[depth] as string | number, path.slice(depth + 1)];
    const member = membersOf(text, collection).find((one) => one.key === key);
    if (!member) return value === undefined ? text : withMember(text, collection, key, nested(rest, value));
    if (rest.length === 0)
      return value === undefined
        ? withoutMember(text, collection, member)
        : withMemberReplaced(text, collection, member, value);
    parent = member.value;
    if (isCollection(parent)) continue;
    if (value === undefined) return text;
    const source = isScalar(parent) && parent.value !== null ? parent.source : undefined;
    const isOnlySource = source !== undefined && rest.join() === "source";
    return withMemberReplaced(
      text,
      collection,
      member,
      isOnlySource ? value : { source, ...(nested(rest, value) as object) },
    );
  }
}
