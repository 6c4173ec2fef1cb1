// Joins Arabic letters through Unicode's presentation forms, for fonts that cannot do it themselves.

const [LAM, TATWEEL, JOINER] = [0x644, 0x640, 0x200d];
const [ALONE, FINAL, INITIAL, MEDIAL] = [0, 1, 2, 3];

/** By a letter, or by lam and an alef: its forms, in the order that Unicode has them. */
let forms: Map<string, number[]> | undefined;

function formsOf(letters: string): readonly number[] {
  if (!forms) {
    forms = new Map();
    // The later block goes first, since the earlier has two more forms of one of its letters.
    for (const [first, last] of [
      [0xfe80, 0xfefc],
      [0xfb50, 0xfbff],
    ] as const) {
      for (let code = first; code <= last; code++) {
        const plain = String.fromCharCode(code).normalize("NFKC");
        if (plain.length === 1 || code >= 0xfef5) forms.set(plain, [...(forms.get(plain) ?? []), code]);
      }
    }
  }
  return forms.get(letters) ?? [];
}

/** All that joining the letter may call for. */
export function presentationFormsOf(code: number): number[] {
  const letter = String.fromCodePoint(code);
  return [...formsOf(letter), ...formsOf(String.fromCharCode(LAM) + letter)];
}

export interface Joined {
  /** How many of the word's characters it takes. */
  readonly length: number;
  /** Its form, and then its marks. */
  readonly codes: readonly number[];
}

/** A form that the font lacks gives way to the letter itself where it stands alone, and is otherwise left to be missed. */
export function joinArabic(word: readonly number[], has: (code: number) => boolean): Joined[] {
  const clusters: { letters: string; marks: number[]; length: number }[] = [];
  for (const code of word) {
    const [character, last] = [String.fromCodePoint(code), clusters.at(-1)];
    const isLigature = last?.letters === String.fromCharCode(LAM) && has(formsOf(last.letters + character)[0] ?? 0);
    if (last && isLigature) last.letters += character;
    else if (last && /\p{M}/u.test(character)) last.marks.push(code);
    else clusters.push({ letters: character, marks: [], length: 0 });
    (clusters.at(-1) as (typeof clusters)[number]).length++;
  }
  const sidesOf = (letters = ""): number =>
    [TATWEEL, JOINER].includes(letters.charCodeAt(0)) ? 4 : formsOf(letters).length;
  const joins = (index: number): boolean =>
    sidesOf(clusters[index]?.letters) > 2 && sidesOf(clusters[index + 1]?.letters) > 1;
  return clusters.map(({ letters, marks, length }, index) => {
    const place = joins(index - 1) ? (joins(index) ? MEDIAL : FINAL) : joins(index) ? INITIAL : ALONE;
    const [plain, form] = [letters.codePointAt(0) as number, formsOf(letters)[place]];
    return { length, codes: [form === undefined || (place === ALONE && !has(form)) ? plain : form, ...marks] };
  });
}
