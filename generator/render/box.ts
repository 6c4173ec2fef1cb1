import type { Rectangle } from "../font/bitmap.js";
import type { Font } from "../font/font.js";
import { codesOf, LAST_CODE_POINT } from "../unicode/characters.js";
import { type Line, NEWLINE, type Point, placeLine, saturate } from "./line.js";
import { charactersOf, type Text } from "./utf8.js";
import { findCut } from "./wrap.js";

/** As glyphc_box. A width or height that is 0 or left out is no limit, and the text is then aligned on x or y itself. */
export interface Box {
  readonly x?: number | undefined;
  readonly y?: number | undefined;
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  readonly align?: "left" | "center" | "right" | undefined;
  readonly valign?: "top" | "middle" | "bottom" | undefined;
  /** True if left out. */
  readonly wrap?: boolean | undefined;
  readonly ellipsis?: boolean | undefined;
  /** The first line's margin. */
  readonly indent?: number | undefined;
  readonly letterSpacing?: number | undefined;
  readonly lineSpacing?: number | undefined;
}

/** As glyphc_layout, but with the text of each line and of what is left over. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly lines: readonly string[];
  readonly pen: Point;
  readonly rest: string;
  readonly truncated: boolean;
}

export interface SetBox {
  readonly layout: Layout;
  readonly lines: readonly Line[];
  /** The box, with each side that has no limit as large as the text. */
  readonly area: Rectangle;
}

interface Row {
  readonly codes: readonly number[];
  /** An ellipsis or a hyphen, and where in the row it starts. */
  readonly ending: { readonly codes: readonly number[]; readonly x: number } | undefined;
  readonly x: number;
  readonly width: number;
  readonly pen: number;
  readonly isCut: boolean;
}

const ELLIPSIS = 0x2026;
const SHARE = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };

const aligned = (origin: number, spare: number, where: keyof typeof SHARE = "left"): number =>
  saturate(origin + Math.floor(spare * SHARE[where]));
const textOfCodes = (codes: readonly number[]): string =>
  codes.map((code) => String.fromCodePoint(code > LAST_CODE_POINT ? 0xfffd : code)).join("");

export function setBox(font: Font, box: Box, text: Text): SetBox {
  const { x = 0, y = 0, width = 0, height = 0, letterSpacing = 0, indent: firstIndent = 0 } = box;
  const { codes, firstBytes } = charactersOf(text);
  const wraps = width > 0 && box.wrap !== false;
  const widthOf = (part: readonly number[]): number => placeLine(font, part, 0, 0, letterSpacing).end;
  const dots = font.glyphs.has(ELLIPSIS) ? [ELLIPSIS] : codesOf("...");
  const hyphen = codesOf("-").filter((code) => font.glyphs.has(code));
  const setting = {
    font,
    codes,
    firstBytes,
    letterSpacing,
    hyphenWidth: hyphen.length && widthOf(hyphen) + letterSpacing,
  };
  const pitch = Math.max(font.lineHeight + (box.lineSpacing ?? 0), 1);
  const mostRows = 1 + Math.max(Math.floor((Math.min(height || Infinity, 32766) - font.lineHeight) / pitch), 0);
  const showsMore = (from: number): boolean => codes.includes(NEWLINE, from) || widthOf(codes.slice(from)) !== 0;

  const rows: Row[] = [];
  let start = 0;
  for (let isLast = false; !isLast; ) {
    const indent = rows.length === 0 ? firstIndent : 0;
    const room = saturate(width > 0 ? width - indent : Infinity);
    const fillsBox = rows.length + 1 === mostRows;
    const cut = findCut(setting, start, wraps ? room : Infinity, indent > 0 && !fillsBox ? "keep word" : "split word");
    isLast = !cut.more || fillsBox;
    let { end, next, pen } = cut;
    let ending =
      cut.hasHyphen && hyphen.length > 0 ? { codes: hyphen, x: saturate(cut.width + letterSpacing) } : undefined;
    let rowWidth = ending ? saturate(cut.width + setting.hyphenWidth) : cut.width;
    const isCut = rowWidth > room || (fillsBox && cut.more && (cut.isFull || showsMore(next)));
    if (isCut && box.ellipsis) {
      const short = findCut(setting, start, saturate(room - widthOf(dots) - letterSpacing), "stop");
      // A page must take some of the text, so it does without the ellipsis if that leaves room for none.
      if (!(wraps && isLast && short.next === 0)) {
        end = short.end;
        if (wraps && isLast) next = short.next;
        ending = { codes: dots, x: end > start ? saturate(short.width + letterSpacing) : 0 };
        rowWidth = saturate(ending.x + widthOf(dots));
      }
    }
    if (ending) pen = rowWidth;
    const rowX = aligned(saturate(x + indent), width - indent - rowWidth, box.align);
    rows.push({ codes: codes.slice(start, end), ending, x: rowX, width: saturate(indent + rowWidth), pen, isCut });
    start = next;
  }

  const size = {
    width: rows.reduce((widest, row) => Math.max(widest, row.width), 0),
    height: font.lineHeight + (rows.length - 1) * pitch,
  };
  const top = aligned(y, height - size.height, box.valign);
  const last = rows.at(-1) as Row;
  return {
    layout: {
      ...size,
      lines: rows.map((row) => textOfCodes([...row.codes, ...(row.ending?.codes ?? [])])),
      pen: { x: saturate(last.x + last.pen), y: saturate(top + (rows.length - 1) * pitch) },
      rest: textOfCodes(codes.slice(start)),
      truncated: rows.some((row) => row.isCut),
    },
    lines: rows.flatMap((row, index) => {
      const place = (part: readonly number[], from: number): Line =>
        placeLine(font, part, saturate(row.x + from), saturate(top + index * pitch), letterSpacing);
      return [place(row.codes, 0), ...(row.ending ? [place(row.ending.codes, row.ending.x)] : [])];
    }),
    area: {
      x: width ? x : aligned(x, -size.width, box.align),
      y: height ? y : top,
      width: width || size.width,
      height: height || size.height,
    },
  };
}

/** Wraps text without drawing it. As glyphc_measure_box. */
export function measureBox(font: Font, box: Box, text: Text): Layout {
  return setBox(font, box, text).layout;
}
