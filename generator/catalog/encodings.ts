// Which X11 encodings a Unicode font can stand for, by mkfontscale's rules.
import type { Font } from "../font/font.js";
import { charsetTable } from "../formats/charsets.js";

export const UNICODE_ENCODING = "iso10646-1";

const numbered = (prefix: string, ...numbers: number[]): string[] => numbers.map((number) => prefix + number);

export const USUAL_ENCODINGS: readonly string[] = [
  "ascii-0",
  ...numbered("iso8859-", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 15, 16),
  ...numbered("ibm-cp", 437, 850, 852, 866),
  ...[
    "koi8-r",
    "koi8-u",
    "koi8-ru",
    "microsoft-cp1252",
    "jisx0201.1976-0",
    "jisx0208.1983-0",
    "jisx0208.1990-0",
    "gb2312.1980-0",
    "ksc5601.1987-0",
  ],
];

/** Controls, the no-break space and the soft hyphen, which many fonts leave out. */
const isOptional = (code: number): boolean => code < 0x20 || (code >= 0x7f && code <= 0xa0) || code === 0xad;
/** KOI8 fonts seldom have its line drawing and mathematics. */
const isOptionalInKoi8 = (code: number): boolean => (code >= 0x2200 && code < 0x2600) || code === 0xb2;

/** Signs that ISO 8859-7 gained in 2003, after X11's table was made. */
const LATE_GREEK = [0x20ac, 0x20af, 0x37a];

/** A small encoding must be whole. A large one may lack `fuzz` percent. */
export async function covers(font: Font, encoding: string, fuzz: number): Promise<boolean> {
  if (encoding === UNICODE_ENCODING)
    return [...font.glyphs.keys()].filter((code) => code > 0x20 && code <= 0xffff && !isOptional(code)).length >= 15;
  // X11 defines ascii-0 over all 256 codes.
  const codes = [...((await charsetTable(encoding === "ascii-0" ? "iso8859-1" : encoding))?.values() ?? [])];
  const isExcused = (code: number): boolean =>
    encoding.startsWith("koi8") ? isOptionalInKoi8(code) : encoding === "iso8859-7" && LATE_GREEK.includes(code);
  const lacking = codes.filter((code) => !font.glyphs.has(code) && !isOptional(code) && !isExcused(code));
  return codes.length > 0 && lacking.length <= (codes.length > 256 ? (codes.length * fuzz) / 100 : 0);
}
