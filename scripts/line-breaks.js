// Takes Unicode's line-break classes from the linebreak package, and asks it which of them may be parted.

import * as UNICODE from "../node_modules/linebreak/src/classes.js";
import { LineBreaker } from "../node_modules/linebreak/src/linebreaker.js";

/** Our classes, each with characters that stand for it. ASCII's come first, so that one fits four bits. */
const SAMPLES = {
  AL: "a",
  OP: "(",
  CL: "}」",
  CP: ")",
  EX: "!！",
  SY: "/",
  IS: ",",
  QU: '"',
  PR: "$￥",
  PO: "%％",
  NU: "1",
  HY: "-",
  BA: "|\u3000",
  GL: "\u00a0",
  NS: "ー‼",
  ID: "温가각",
  OW: "「", // an East Asian OP
  QF: "”", // a final QU
  IN: "…",
  HH: "\u2010",
  BB: "´",
  B2: "—",
  QI: "“", // an initial QU
};

/** What only the character before can be: a hyphen that starts a word, and a QF after an East Asian character. */
const NAMES = [...Object.keys(SAMPLES), "HI", "QE", "ZW", "START", "MIDDLE_OF_LINE", "CM"];
const EAST_ASIAN = 0x80;
const BYTES_OF_PAIRS = Math.ceil(Object.keys(SAMPLES).length / 8);

/** Unicode's classes that are not ours. Any that is named in neither place counts as a letter. */
const TAKEN_AS = { ID: "H2 H3 JL EB RI CB AK AP AS", CM: "JV JT EM ZWJ VF VI", BA: "BK NL ZW", GL: "WJ" };

function ourNames() {
  const taken = Object.entries(TAKEN_AS).flatMap(([ours, theirs]) => theirs.split(" ").map((name) => [name, ours]));
  const same = NAMES.filter((name) => name in UNICODE).map((name) => [name, name]);
  const numbers = { ...UNICODE };
  return new Map([...same, ...taken].map(([name, ours]) => [numbers[name], ours]));
}

/** [first code, class] for each stretch of one class. The package has no public way to ask for a class. */
function stretches() {
  const names = ourNames();
  const codes = Array.from({ length: 0x40000 }, (_, code) => code).filter((code) => code < 0xd800 || code > 0xdfff);
  const breaker = new LineBreaker(codes.map((code) => String.fromCodePoint(code)).join(""));
  const found = [];
  for (const code of codes) {
    let name = names.get(breaker._nextCharClass());
    // The runtime draws ASCII's control codes like any other character.
    if (code < 0x20 || code === 0x7f) name = "AL";
    const { eastAsian, initialPunctuation, finalQuote } = breaker.context;
    if (name === "OP" && eastAsian) name = "OW";
    if (name === "QU") name = initialPunctuation ? "QI" : finalQuote ? "QF" : name;
    const entry = NAMES.indexOf(name ?? "AL") | (eastAsian && name !== "CM" ? EAST_ASIAN : 0);
    if (entry !== found.at(-1)?.[1]) found.push([code, entry]);
  }
  return [...found, [0x40000, NAMES.indexOf("AL")]];
}

const breaksAt = (before, after) => [...new LineBreaker(before + after)].some((at) => at.position === before.length);

/** For each class before, a bit for each class after. The rules about numbers are the breaker's own. */
function pairs() {
  const befores = [
    ...Object.values(SAMPLES).map((samples) => [...samples].map((one) => `a${one}`)),
    ["a -", "a \u2010"],
  ];
  return befores.map((starts) =>
    Object.values(SAMPLES).reduce((bits, samples, index) => {
      const ends = [...samples].flatMap((one) => ["a", ""].map((end) => one + end));
      return starts.every((start) => ends.every((end) => breaksAt(start, end))) ? bits | (1 << index) : bits;
    }, 0),
  );
}

export function breakTablesForTypeScript() {
  const classes = Object.fromEntries(NAMES.map((name, index) => [name, index]));
  const tables = { CLASS: classes, EAST_ASIAN, PAIRS: pairs(), STRETCHES: stretches().flat() };
  return Object.entries(tables)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join("");
}

/** What fonts that hold no classes of their own get: Latin-1, common punctuation, and East Asian text. */
const COMMON = [
  [0xa0, 0xc0],
  [0x2010, 0x2026],
  [0x3000, 0x3012],
  [0x30fc, 0x30ff],
  [0xff01, 0xff21],
  // From each of these on, all up to the next count as its class.
  ...[0x2038, 0x20ac, 0x2100, 0x2e80, 0x3042, 0xa4d0, 0xac00, 0xe000, 0xf900, 0xfb00, 0x10000, 0x20000].map((code) => [
    code,
    code,
  ]),
];

export function breakTablesForC() {
  const all = stretches();
  const classOf = (code) => all.findLast(([first]) => first <= code)[1];
  const littleEndian = (value, size) => Array.from({ length: size }, (_, index) => (value >> (8 * index)) & 0xff);
  const ascii = Array.from({ length: 48 }, (_, index) => classOf(32 + 2 * index) | (classOf(33 + 2 * index) << 4));
  const common = COMMON.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at))
    .sort((a, b) => a - b)
    .map((code) => [code, classOf(code)])
    .filter(([, entry], index, list) => entry !== list[index - 1]?.[1]);
  const macro = (name, bytes) => {
    const rows = bytes.map((byte) => `0x${byte.toString(16).padStart(2, "0")},`).join(" ");
    return `#define GLYPHC_${name} \\\n${rows.replace(/(\S+ ?){1,18}/g, (row) => `    ${row.trim()} \\\n`).slice(0, -4)}`;
  };
  return `/* Made from Unicode's line-break classes by \`npm run build -- --tables\`. Do not edit. */
#ifndef GLYPHC_BREAK_CLASSES_H
#define GLYPHC_BREAK_CLASSES_H

/* clang-format off */
enum {
${NAMES.map((name) => `    GLYPHC_${name}`).join(",\n")}
};

#define GLYPHC_EAST_ASIAN ${EAST_ASIAN}
#define GLYPHC_BYTES_OF_PAIRS ${BYTES_OF_PAIRS}

${macro("ASCII_CLASSES", ascii)}

${macro(
  "BREAK_PAIRS",
  pairs().flatMap((bits) => littleEndian(bits, BYTES_OF_PAIRS)),
)}

${macro("COMMON_TEXT_TABLES", [...littleEndian(common.length, 4), ...common.flatMap(([code, entry]) => [...littleEndian(code, 3), entry])])}
/* clang-format on */

#endif
`;
}
