// What CLDR knows of a language, by its code.
import * as cardinals from "make-plural/cardinals";

/** Codes that Java and Android still use. */
const RENAMED: Readonly<Record<string, string>> = { iw: "he", in: "id", ji: "yi", tl: "fil" };

const RIGHT_TO_LEFT = new Set("ar ars ckb dv fa he ks lrc mzn ps sd syr ug ur yi".split(" "));

/** With Latin digits. These are held here, and not asked of Node, so that every Node writes the same bytes. */
const WITH_DECIMAL_COMMA = new Set(
  `af ast az be bg blo br bs ca cs cv da de dsb el eo es et eu ff fi fo fr fur fy gl hr hsb hu hy ia id ie is it jgo jv ka kab
  kea kk kkj kl ksh ku ky lb lij ln lo lt lv mk mo nb nl nn nnh no os pl prg ps pt rm ro ru sah sc scn se seh sg sh shi sk
  sl smn sq sr su sv tg tk tr tzm uk uz vec vi wae wo`.split(/\s+/),
);
/** Regions with the other sign than their language's. */
const WITH_OTHER_SIGN = new Set(
  `ar-dz ar-lb ar-ly ar-ma ar-mr ar-tn de-ch de-li en-at en-be en-de en-dk en-fi en-nl en-se en-si en-za es-419 es-cu es-do
  es-gt es-hn es-mx es-ni es-pa es-pe es-pr es-sv es-us it-ch ms-bn ms-id sw-cd`.split(/\s+/),
);

/** Android writes pt-BR as pt-rBR, and sr-Latn as b+sr+Latn. */
export const usualCode = (written: string): string =>
  written
    .replace(/^b\+/, "")
    .replaceAll("+", "-")
    .replace(/-r(?=[A-Z]{2}$)/, "-")
    .replace(/^[A-Za-z]{2,3}(?![A-Za-z])/, (language) => language.toLowerCase());

const partsOfCode = (code: string): string[] => {
  const [first = "", ...others] = usualCode(code)
    .toLowerCase()
    .split(/[-_@.]/);
  return [Object.hasOwn(RENAMED, first) ? (RENAMED[first] as string) : first, ...others];
};

export const isSameLanguage = (a: string, b: string): boolean => partsOfCode(a).join() === partsOfCode(b).join();

export const looksLikeLanguage = (written: string): boolean =>
  /^[a-z]{2,3}([-_@]([a-z]{2,8}|\d{3}))*$/i.test(usualCode(written)) &&
  !/-(night|land|port|v\d)|^(car|hdr)$/.test(written);

/** The plural category of a number, which is written with a point and all its decimals. */
export function cldrRuleFor(code: string): ((number: string) => string) | undefined {
  const [language = "", region] = partsOfCode(code);
  const name = language === "pt" && region === "pt" ? "pt_PT" : language;
  return Object.hasOwn(cardinals, name)
    ? (cardinals as unknown as Record<string, (number: string) => string>)[name]
    : undefined;
}

export const isKnownLanguage = (code: string): boolean => looksLikeLanguage(code) && cldrRuleFor(code) !== undefined;

export function isRightToLeft(code: string): boolean {
  const [language = "", ...others] = partsOfCode(code);
  return others.includes("arab") || (RIGHT_TO_LEFT.has(language) && !others.includes("latn"));
}

export function decimalSignOf(code: string): string {
  const parts = partsOfCode(code);
  return WITH_DECIMAL_COMMA.has(parts[0] as string) === WITH_OTHER_SIGN.has(`${parts[0]}-${parts.at(-1)}`) ? "." : ",";
}
