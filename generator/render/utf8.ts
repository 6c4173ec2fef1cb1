import { codesOf, LAST_CODE_POINT } from "../unicode/characters.js";

/** Text as a string, or as the bytes that firmware would hold. */
export type Text = string | Uint8Array;

/** Stands for broken UTF-8. No font has it. */
const BROKEN = LAST_CODE_POINT + 1;

const CARRIAGE_RETURN = 0x0d;

const SEQUENCES = [
  { firstLead: 0xc0, lastLead: 0xdf, following: 1, lowest: 0x80 },
  { firstLead: 0xe0, lastLead: 0xef, following: 2, lowest: 0x800 },
  { firstLead: 0xf0, lastLead: 0xf7, following: 3, lowest: 0x10000 },
];

/** A sequence that is cut short, or longer than it needs to be, counts as one broken character. */
function decodeUtf8(bytes: Uint8Array): { codes: number[]; leads: number[] } {
  const [codes, leads]: [number[], number[]] = [[], []];
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++] as number;
    leads.push(lead);
    const sequence = SEQUENCES.find(({ firstLead, lastLead }) => lead >= firstLead && lead <= lastLead);
    if (!sequence) {
      codes.push(lead < 0x80 ? lead : BROKEN);
      continue;
    }
    let code = lead - sequence.firstLead;
    let owed = sequence.following;
    for (; owed > 0 && (bytes[at] ?? 0) >> 6 === 2; owed--) code = code * 64 + ((bytes[at++] as number) % 64);
    codes.push(owed > 0 || code < sequence.lowest || code > LAST_CODE_POINT ? BROKEN : code);
  }
  return { codes, leads };
}

export interface Characters {
  readonly codes: readonly number[];
  /** The first byte after each count of characters. */
  readonly firstBytes: readonly number[];
}

function leadOf(code: number): number {
  const sequence = SEQUENCES.findLast(({ lowest }) => code >= lowest);
  return sequence ? sequence.firstLead + (code >> (6 * sequence.following)) : code;
}

/** The characters that count: up to a NUL, and without carriage returns. */
export function charactersOf(text: Text): Characters {
  const all = typeof text === "string" ? { codes: codesOf(text), leads: codesOf(text).map(leadOf) } : decodeUtf8(text);
  const [codes, firstBytes]: [number[], number[]] = [[], []];
  for (const [index, code] of all.codes.entries()) {
    if (code === 0) break;
    if (firstBytes.length === codes.length) firstBytes.push(all.leads[index] as number);
    if (code !== CARRIAGE_RETURN) codes.push(code);
  }
  return { codes, firstBytes };
}
