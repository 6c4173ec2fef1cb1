import { extname } from "node:path";
import { blaming, GlyphcError, quote, type Warning } from "../base/error.js";
import { checkFileSize, LIMITS } from "../base/limits.js";
import { asList } from "../base/notation.js";
import type { FontOptions } from "../config/options.js";
import { type Inputs, shown } from "../disk/inputs.js";
import { decodeStrict, decodeUnicode } from "../formats/text.js";
import { scriptToShapeIn } from "../unicode/shaping.js";
import { scanC } from "./c.js";
import type { Found, ScanContext } from "./found.js";
import { scanPo } from "./po.js";
import { scanJson, scanText, scanYaml } from "./translations.js";
import { Usage } from "./usage.js";

type Scanner = (source: string, context: ScanContext) => Found[] | Promise<Found[]>;

const SCANNERS: readonly (readonly [RegExp, Scanner])[] = [
  [/^\.(c|h|cc|hh|cpp|hpp|cxx|hxx|c\+\+|ino|pde|inc|inl|ipp|tpp)$/i, scanC],
  [/^\.(json|jsonc|arb)$/i, scanJson],
  [/^\.ya?ml$/i, scanYaml],
  [/^\.pot?$/i, scanPo],
  [/^\.[ct]sv$/i, async (source) => (await import("./csv.js")).scanCsv(source)],
];

/** A file of font data would get one for every line. */
const MOST_WARNINGS = 20;

const shapingAdvice = (script: string): string =>
  `this ${script} text needs shaping, and strings are drawn one character at a time, from left to right. ` +
  "Shaping is for messages, which this version lacks; until then, store the text shaped and in drawing order";

/** A file that is valid UTF-8 or UTF-16 is taken as that, so one project may mix them with its code page. */
async function decodeSource(bytes: Uint8Array, stated: string | undefined): Promise<string> {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;
  const head = new TextDecoder().decode(bytes.subarray(0, 4096));
  const encoding = /^"Content-Type:.*charset=(?!CHARSET|UTF-8)([\w-]+)/im.exec(head)?.[1] ?? stated;
  if (encoding === undefined || /^utf-?8$/i.test(encoding))
    return decodeStrict(bytes, "save it as UTF-8, or name its code page with scan-encoding, such as cp1252");
  const { default: iconv } = await import("iconv-lite");
  const name: string = encoding;
  if (!iconv.encodingExists(encoding))
    throw new GlyphcError(`unknown code page ${quote(name)}; use a name such as cp1252, cp1251, gbk or shift_jis`);
  return iconv.decode(bytes, encoding).replace(/\r\n?/g, "\n");
}

function filesFor(
  patterns: readonly string[],
  base: string,
  inputs: Inputs,
  warn: (warning: Warning) => void,
): string[] {
  const matches = (pattern: string): string[] => inputs.glob(base, pattern.replaceAll("\\", "/"));
  const excluded = new Set(
    patterns.filter((pattern) => pattern.startsWith("!")).flatMap((pattern) => matches(pattern.slice(1))),
  );
  const files = patterns
    .filter((pattern) => !pattern.startsWith("!"))
    .flatMap((pattern) => {
      const found = matches(pattern);
      if (found.length === 0) warn({ message: `scan: no file matches ${quote(pattern)}` });
      return found;
    });
  return [...new Set(files)].filter((file) => !excluded.has(file));
}

/** The characters that the project's files use, each with the first place that does. */
export async function scanFiles(
  options: FontOptions,
  base: string,
  inputs: Inputs,
  warn: (warning: Warning) => void,
): Promise<Usage> {
  const usage = new Usage();
  let warnsOfShaping = options.missing !== "ignore";
  for (const path of filesFor(asList(options.scan), base, inputs, warn)) {
    const file = shown(path);
    const bytes = inputs.read(path);
    const scan: Scanner =
      SCANNERS.find(([extension]) => extension.test(extname(path)))?.[1] ?? ((source) => scanText(source));
    if (scan !== scanC) checkFileSize(bytes.length, file, scan === scanYaml ? LIMITS.configBytes : LIMITS.scannedBytes);
    let warnings = 0;
    const context: ScanContext = {
      calls: asList(options.calls).flatMap((names) => names.split(/\s*,\s*/)),
      warn: (message, line) =>
        options.missing !== "ignore" && ++warnings <= MOST_WARNINGS && warn({ file, line, message }),
    };
    const found = await blaming({ file }, async () =>
      scan(await decodeSource(bytes, options["scan-encoding"]), context),
    );
    if (warnings > MOST_WARNINGS)
      warn({ file, message: `and ${warnings - MOST_WARNINGS} more like that in this file` });
    for (const { text, line, unlikely } of found) {
      usage.add(text, unlikely ? undefined : { file, line });
      const script = warnsOfShaping && scriptToShapeIn(text);
      if (!script) continue;
      warn({ file, line, message: shapingAdvice(script) });
      warnsOfShaping = false;
    }
  }
  return usage;
}
