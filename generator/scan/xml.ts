// Android's strings.xml, Qt's .ts, XLIFF, .resx and other XML.
import { SaxesParser } from "saxes";
import { checkCount } from "../base/limits.js";
import { androidText } from "../formats/android.js";
import type { Found } from "./found.js";
import { scanLines, scanText } from "./text.js";

/** These hold notes for translators and tools. */
const NOT_SHOWN =
  /^(comment|extracomment|translatorcomment|oldsource|oldcomment|note|notes|context-group|resheader|xsd:schema|header)$/;
/** Under these roots, attributes hold only names. */
const OF_TRANSLATIONS = ["resources", "TS", "xliff", "root", "plist"];

export function scanXml(source: string): Found[] | Promise<Found[]> {
  const parser = new SaxesParser();
  const open: string[] = [];
  const found: Found[][] = [];
  let isWellFormed = true;
  /** Qt shows a message's source where its translation is empty or unfinished. */
  let original: Found[] = [];
  let hiddenFrom = Infinity;
  const take = (text: string): void => {
    const [root, parent] = [open[0], open.at(-1)];
    if (/^[ \t\n]*$/.test(text)) return;
    if (open.length >= hiddenFrom || (root === "TS" && parent === "name")) return;
    const lines = (root === "resources" ? androidText(text).replaceAll("\n", " ") : text).replace(/\n[ \t]*/g, "\n");
    const items = scanLines(lines, parser.line - text.split("\n").length + 1);
    if (root === "TS" && parent === "source") original = items;
    else found.push(items);
    if (root === "TS" && parent !== "source") original = [];
  };
  parser.on("error", () => {
    isWellFormed = false;
  });
  parser.on("opentag", ({ name, attributes }) => {
    checkCount("openBrackets", open.push(name));
    if (NOT_SHOWN.test(name)) hiddenFrom = Math.min(hiddenFrom, open.length);
    if (attributes.type === "unfinished") found.push(original);
    if (!OF_TRANSLATIONS.includes(open[0] as string)) Object.values(attributes).forEach(take);
  });
  parser.on("closetag", ({ name }) => {
    if (open.length === hiddenFrom) hiddenFrom = Infinity;
    open.pop();
    if (name === "message") found.push(original.splice(0));
  });
  parser.on("text", take);
  parser.on("cdata", take);
  // Piece by piece, since the parser goes on after a fault, and makes an Error of each.
  for (let at = 0; at < source.length && isWellFormed; at += 4096) parser.write(source.slice(at, at + 4096));
  if (isWellFormed) parser.close();
  // As with HTML. Taking the file as plain text loses no character.
  return isWellFormed ? found.flat() : scanText(source);
}
