import type { Found } from "./found.js";

const DIGITS = "0123456789";
const CONVERSION =
  /%(?:\d{1,3}\$)?([-+ #0']{0,6})(\*|\d{1,4})?(?:\.(?:\*|\d{0,4}))?(?:hh|ll|[hljztL])?([diuoxXpfFeEgGaAcsS%])/g;
const TIME_NUMBER = /%[CdDeFHIjmMRSTuUVwWyY]/g;

const PRODUCES: Readonly<Record<string, string>> = {
  d: `${DIGITS}-`,
  i: `${DIGITS}-`,
  u: DIGITS,
  o: "01234567",
  x: `${DIGITS}abcdef`,
  p: `${DIGITS}abcdefx`,
  f: `${DIGITS}-.`,
  e: `${DIGITS}-.e+`,
  g: `${DIGITS}-.e+`,
  a: `${DIGITS}abcdef-.xp+`,
  "%": "%",
};

/** Whether a string is sure to be a format, or only might be. */
export type Use = "printf" | "strftime" | "unknown";

export function useIn(call: string): Use {
  return /strftime/.test(call) ? "strftime" : /printf/i.test(call) ? "printf" : "unknown";
}

/** The text with what its conversions can produce. Unless it is surely a format, it may be drawn as it stands too. */
export function withConversions(text: string, line: number, use: Use): Found[] {
  if (!text.includes("%")) return [{ text, line }];
  if (use === "strftime") {
    const separators: Readonly<Record<string, string>> = { "%D": "/", "%F": "-", "%R": ":", "%T": ":", "%e": " " };
    return [{ text: text.replace(TIME_NUMBER, (field) => DIGITS + (separators[field] ?? "")), line }];
  }
  const unlikely = new Set<string>();
  const expanded = text.replace(
    CONVERSION,
    (whole: string, flags: string, width: string | undefined, letter: string) => {
      // "100% done" is not a conversion with a space flag.
      if (use === "unknown" && flags.includes(" ")) return whole;
      const kind = letter.toLowerCase();
      const cased = (characters: string): string => (letter === kind ? characters : characters.toUpperCase());
      if ("fega".includes(kind)) unlikely.add(cased("nanif"));
      if (use === "unknown") unlikely.add(whole);
      const padded = flags.includes(" ") || (width !== undefined && (!flags.includes("0") || flags.includes("-")));
      const marks =
        (padded ? " " : "") + (flags.includes("+") ? "+" : "") + (flags.includes("#") && kind === "x" ? letter : "");
      return cased(PRODUCES[kind] ?? "") + marks;
    },
  );
  return [{ text: expanded, line }, ...Array.from(unlikely, (text) => ({ text, line, unlikely: true }))];
}

/** A translated text, which may be a format. */
export const foundInMessage = (text: string, line: number): Found[] =>
  text === "" ? [] : withConversions(text, line, "unknown");
