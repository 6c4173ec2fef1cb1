// Makes a font draw text the same however Unicode lets it be spelled. The composed form, NFC, is the model.

import { codesOf, LAST_CODE_POINT } from "../unicode/characters.js";
import { Bitmap } from "./bitmap.js";
import { compose, isSyllable } from "./compositions.js";
import { draws } from "./coverage.js";
import { sideBySide } from "./fold.js";
import { type Font, type Glyph, isBlank, type KerningPair, kerningFrom, kerningPairs } from "./font.js";
import { isMark } from "./marks.js";

const NOTHING: Glyph = { advance: 0, left: 0, top: 0, bitmap: Bitmap.EMPTY };
const NONCHARACTERS = { first: 0xfdd0, count: 32 };
const LAST_DECOMPOSABLE = 0x2fa1d;

/** Marks that are only other codes for common ones. */
const OLD_MARKS = [..."\u0340\u0341\u0343\u0344"].map((old) => [old, old.normalize("NFD")] as const);

const composed = (codes: readonly number[]): number[] => codesOf(String.fromCodePoint(...codes).normalize("NFC"));
const decomposed = (code: number): number[] => codesOf(String.fromCodePoint(code).normalize("NFD"));

const lookOf = (glyph?: Glyph): string | undefined =>
  glyph && [glyph.advance, glyph.left, glyph.top, ...glyph.bitmap.toRows()].join();

/** Gathers the glyphs and the pairs that a font needs beyond its own. */
class Speller {
  private readonly glyphs: Map<number, Glyph>;
  private readonly pairs = new Map<number, Map<number, number>>();
  /** The font as it grows. */
  private readonly font: Font;
  /** For a new glyph, the characters whose kerning it takes on its left and on its right. */
  private readonly models = new Map<number, readonly [first: number, last: number]>();
  /** Codes for a letter with marks that Unicode has no one character for. */
  private readonly madeUp = new Map<string, number>();
  private readonly kernedOnTheLeft: ReadonlySet<number>;
  private joinsHangul = false;

  constructor(font: Font) {
    this.glyphs = new Map(font.glyphs);
    this.font = { ...font, glyphs: this.glyphs, compositions: this.pairs };
    this.kernedOnTheLeft = new Set(kerningPairs(font).map(([, right]) => right));
  }

  /** Gives `code` the look of `parts` in a row, if the font has them all. */
  drawAs(code: number, parts: readonly number[]): void {
    if (!parts.every((part) => draws(this.font, part))) return;
    const glyph = sideBySide(parts.map((part) => this.glyphs.get(part) as Glyph));
    if (!glyph) return;
    this.glyphs.set(code, glyph);
    this.models.set(code, [parts[0] as number, parts.at(-1) as number]);
  }

  /** Where the font lacks the composed character, it is put together from the spelling. */
  supplyComposed(spelling: readonly number[]): void {
    for (const code of composed(spelling)) {
      if (draws(this.font, code) || isSyllable(code)) continue;
      this.drawAs(code, composed(spelling).length === 1 ? spelling : decomposed(code));
    }
  }

  /** A mark that the font lacks is dropped, as folding drops it from the composed letter. */
  blankOut(mark: number): void {
    if (!this.glyphs.has(mark)) this.glyphs.set(mark, NOTHING);
  }

  /** Whether the runtime draws `spelling` as its one composed character, with the pairs that there are so far. */
  looksComposed(spelling: readonly number[]): boolean {
    let [code = 0, ...rest] = spelling;
    for (let joined = compose(this.font, code, rest[0]); joined; joined = compose(this.font, code, rest[0])) {
      [code, rest] = [joined, rest.slice(1)];
    }
    const [model, more] = composed(spelling) as [number, number?];
    const showsNothing = (glyph?: Glyph): boolean => glyph?.advance === 0 && isBlank(glyph);
    if (more !== undefined || !rest.every((mark) => showsNothing(this.glyphs.get(mark)))) return false;
    if (code === model) return rest.length === 0;
    const look = lookOf(this.glyphs.get(code));
    const isKerned = this.kernedOnTheLeft.has(code) || this.kernedOnTheLeft.has(model) || this.font.kerning.has(model);
    return look !== undefined && look === lookOf(this.glyphs.get(model)) && !isKerned;
  }

  /** The runtime joins two characters at a time, so every start of the spelling gets a code. */
  join(spelling: readonly number[]): void {
    const starts = spelling.map((_, index) => composed(spelling.slice(0, index + 1)));
    const last = starts.findLastIndex(
      (start, index) => `${start}` !== `${[...(starts[index - 1] ?? []), spelling[index]]}`,
    );
    let code = spelling[0] as number;
    if (`${starts[0]}` !== `${code}`) this.drawAs(code, starts[0] as number[]);
    for (let index = 1; index <= last; index++) {
      const [next, joined] = [spelling[index] as number, this.codeFor(starts[index] as number[])];
      if (isSyllable(joined)) this.joinsHangul = true;
      else this.pairs.set(code, (this.pairs.get(code) ?? new Map()).set(next, joined));
      code = joined;
    }
  }

  private codeFor(parts: readonly number[]): number {
    if (parts.length === 1) return parts[0] as number;
    const count = this.madeUp.size;
    const fresh = count < NONCHARACTERS.count ? NONCHARACTERS.first + count : LAST_CODE_POINT - count;
    const code = this.madeUp.get(`${parts}`) ?? fresh;
    this.madeUp.set(`${parts}`, code);
    this.drawAs(code, parts);
    return code;
  }

  finish(): Font {
    const byFirst = new Map<number, number[]>();
    const byLast = new Map<number, number[]>();
    for (const [code, [first, last]] of this.models) {
      byFirst.set(first, [...(byFirst.get(first) ?? []), code]);
      byLast.set(last, [...(byLast.get(last) ?? []), code]);
    }
    const pairs = kerningPairs(this.font)
      .filter(([left, right]) => !this.models.has(left) && !this.models.has(right))
      .flatMap(([left, right, by]) =>
        [left, ...(byLast.get(left) ?? [])].flatMap((before) =>
          [right, ...(byFirst.get(right) ?? [])].map((after): KerningPair => [before, after, by]),
        ),
      );
    const joins = this.pairs.size > 0 || this.joinsHangul;
    return { ...this.font, kerning: kerningFrom(pairs), compositions: joins ? this.pairs : undefined };
  }
}

/** Puts together each composed character of `spellings` that the font lacks. */
export function withComposedGlyphs(font: Font, spellings: Iterable<string>): Font {
  const speller = new Speller(font);
  for (const spelling of spellings) speller.supplyComposed(codesOf(spelling));
  return speller.finish();
}

function* findDecomposableCodes(): Generator<number> {
  for (let first = 0; first <= LAST_DECOMPOSABLE; first += 256) {
    if (isSyllable(first) || (first >= 0xd800 && first <= 0xdfff)) continue;
    const codes = Array.from({ length: 256 }, (_, index) => first + index);
    const block = String.fromCodePoint(...codes);
    if (block.normalize("NFD") !== block) yield* codes.filter((code) => `${decomposed(code)}` !== `${code}`);
  }
}

let foundDecomposable: readonly number[] | undefined;

/** The search passes over most of Unicode, so it is made once, and only when a font needs it. */
function decomposableCodes(): readonly number[] {
  foundDecomposable ??= [...findDecomposableCodes()];
  return foundDecomposable;
}

/** The letters with marks whose plain letter the font has. */
export function lettersWithMarksFor({ glyphs }: Font): number[] {
  return decomposableCodes().filter((code) => {
    const [base = 0, mark = 0] = decomposed(code);
    return glyphs.has(base) && isMark(mark) && /\p{L}/u.test(String.fromCodePoint(code));
  });
}

function ordersOf(marks: readonly number[]): number[][] {
  if (marks.length < 2) return [[...marks]];
  return marks.flatMap((mark, index) => ordersOf(marks.toSpliced(index, 1)).map((rest) => [mark, ...rest]));
}

/** Every other way to write a character that the font draws, the shortest first. */
function allSpellingsIn(font: Font): number[][] {
  const spellings = decomposableCodes().flatMap((code) => {
    const model = composed([code]);
    if (!model.every((part) => font.glyphs.has(part))) return [];
    if (`${model}` !== `${code}`) return [[code]];
    const [base = 0, ...marks] = decomposed(code);
    return ordersOf(marks)
      .map((order) => [base, ...order])
      .filter((spelling) => `${composed(spelling)}` === `${code}`);
  });
  const oldMarks = spellings.flatMap((spelling) =>
    OLD_MARKS.map(([old, marks]) => String.fromCodePoint(...spelling).replace(marks, old))
      .filter((other) => other !== String.fromCodePoint(...spelling))
      .map(codesOf),
  );
  const syllable = [...font.glyphs.keys()].find(isSyllable);
  return [...spellings, ...oldMarks, ...(syllable ? [decomposed(syllable)] : [])].sort((a, b) => a.length - b.length);
}

/** Draws each of `spellings` as its composed form; with `every`, all spellings of the font's characters too. */
export function withSpellings(font: Font, spellings: Iterable<string>, every: boolean): Font {
  const speller = new Speller(font);
  let open = [...(every ? allSpellingsIn(font) : []), ...Array.from(spellings, codesOf)];
  if (every) for (const mark of open.flatMap(([, ...marks]) => marks.filter(isMark))) speller.blankOut(mark);
  // A pair that one spelling needs may spoil another that looked right without any.
  for (let count = Infinity; open.length < count; ) {
    count = open.length;
    open = open.filter((spelling) => {
      const isRight =
        spelling.length > 1 && !isSyllable(composed(spelling)[0] as number) && speller.looksComposed(spelling);
      if (!isRight) speller.join(spelling);
      return isRight;
    });
  }
  return speller.finish();
}
