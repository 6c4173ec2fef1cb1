import { isMap, isNode, isPair, isScalar, isSeq, type Pair, visit } from "yaml";
import { blaming, GlyphcError, type Place } from "../font/error.js";
import { checkFileSize, LIMITS } from "../font/limits.js";
import { decodeStrict } from "../formats/text.js";
import { CONFIG, type Config } from "./options.js";
import { type KeyPath, validate } from "./validate.js";
import { parseYaml, tooDeep, type YamlFile } from "./yaml.js";

/** YAML would read `chars: 007` as 7 and `range: 0101` as decimal, so under these keys we keep what was typed. */
const TEXT_KEYS = new Set([
  "chars",
  "range",
  "source",
  "out",
  "calls",
  "encoding",
  "scan-encoding",
  "select",
  "rows",
  "char",
  "art",

  "key",
  "lit",
  "dark",
  "transparent",
  "cell",
]);

/** The keys inside these are the user's own, whatever they spell. */
const NAMING_KEYS = new Set(["pairs", "metrics", "tiles"]);

function keepTypedText({ document, lineAt }: YamlFile): void {
  visit(document, {
    Map(_, map, path) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        const line = lineAt(key.range?.[0] ?? 0);
        if (path.length > 2 * LIMITS.configDepth) throw tooDeep(line);
        if (seen.has(key.source)) throw new GlyphcError("this key is there twice; remove one", { line });
        seen.add(key.source);
      }
    },
    Scalar(role, scalar, path) {
      if (typeof scalar.value === "symbol" || !scalar.source) return;
      const owners = path
        .filter((node): node is Pair => isPair(node))
        .map(({ key }) => (isScalar(key) ? String(key.value) : ""));
      const isText =
        (TEXT_KEYS.has(owners.at(-1) ?? "") && !NAMING_KEYS.has(owners.at(-2) ?? "")) ||
        ["remap", "glyphs"].includes(owners.at(-2) ?? "");
      if (role === "key" || isText) scalar.value = scalar.source;
    },
    Alias(_, alias) {
      if (!alias.resolve(document))
        throw new GlyphcError(`put quotes around *${alias.source}`, { line: lineAt(alias.range?.[0] ?? 0) });
    },
  });
}

/** The line of the deepest key along `path` that the file has. */
function lineOf({ document, lineAt }: YamlFile, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
    node = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined;
    const found = pair ? pair.key : node;
    if (isNode(found)) offset = found.range?.[0] ?? offset;
  }
  return lineAt(offset);
}

export interface ParsedConfig {
  readonly config: Config;
  placeOf(path: KeyPath): Place;
}

function plainValue(yaml: YamlFile): unknown {
  keepTypedText(yaml);
  try {
    return yaml.document.toJS();
  } catch (error) {
    throw new GlyphcError(`${(error as Error).message}; write the values out, without * and <<`);
  }
}

/** What `text` would mean after `key:` in glyphc.yaml. */
export function parseValue(key: string, text: string): unknown {
  return (plainValue(parseYaml(`${key}: ${text}`)) as Record<string, unknown>)[key];
}

export function parseConfig(bytes: Uint8Array, file: string): Promise<ParsedConfig> {
  return blaming({ file }, () => {
    checkFileSize(bytes.length, file, LIMITS.configBytes);
    const yaml = parseYaml(decodeStrict(bytes));
    const placeOf = (path: KeyPath): Place => ({ file, line: lineOf(yaml, path) });
    return { config: validate(CONFIG, plainValue(yaml) ?? {}, placeOf), placeOf };
  });
}
