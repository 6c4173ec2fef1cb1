// Seeded damage to valid files. GLYPHC_FUZZ multiplies the rounds, and GLYPHC_FUZZ_SEED picks other damage.
import { closeSync, ftruncateSync, openSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";

export const LENGTH = Number(process.env.GLYPHC_FUZZ ?? 1);
export const SEED = Number(process.env.GLYPHC_FUZZ_SEED ?? 1);
export const TIMEOUT = 120_000 * LENGTH;

const NUMBERS = [0, 1, 2, 7, 127, 128, 255, 256, 1024, 1025, 4097, 32767, 32768, 65535, 65536, 0x10ffff, 0x110000];
const EXTREMES = [...NUMBERS, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32 - 2];
const WRITTEN = [...EXTREMES, -1, -129, -5000, "1e9", "0.5", "0x", "NaN", "Infinity", "9".repeat(400), ""].map(String);
const WORDS = [
  ..."\"'\\\n\r\t\0 ,;:=-*&#@$%<>[]{}()/|!?é\u2028😀",
  ...["constructor", "__proto__", "toString", "null", "U+D800", "U+0-U+FFFF", "\\ud800", "\\U99999999", "/*", "<<: "],
];

function randomFrom(seed) {
  let state = seed;
  const below = (count) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) % Math.max(count, 1);
  };
  // Headers are short and decide the most, so half of all damage lands near the start.
  return {
    below,
    pick: (items) => items[below(items.length)],
    place: (size) => below(below(2) ? size : Math.min(size, 200)),
  };
}

const spliced = (bytes, at, length, added) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + length)]);

const ANY_DAMAGE = [
  (bytes, { below }) => bytes.subarray(0, below(bytes.length)),
  (bytes, { place, below }) => spliced(bytes, place(bytes.length), 1 + below(16), []),
  (bytes, { place, below }) => spliced(bytes, place(bytes.length), 1, [below(256)]),
  (bytes, { place, below, pick }) => {
    const at = place(bytes.length);
    const piece = bytes.subarray(at, at + pick([1, 2, 1 + below(40)]));
    return spliced(bytes, at, 0, Buffer.alloc(piece.length * pick([1, 3, 300]), piece.length ? piece : 0));
  },
];

function overwriteNumber(bytes, { place, pick, below }) {
  const [size, value] = [pick([1, 2, 4]), pick(EXTREMES)];
  const field = Array.from({ length: size }, (_, byte) => value >> (8 * byte));
  return spliced(bytes, place(bytes.length) & -pick([1, size]), size, below(2) ? field : field.reverse());
}

const replacing = (pattern, replacement) => (bytes, random) => {
  const matches = [...bytes.toString("latin1").matchAll(pattern)];
  const match = random.pick(matches);
  return match ? spliced(bytes, match.index, match[0].length, replacement(random, matches)) : bytes;
};
const another = ({ pick }, matches) => Buffer.from(pick(matches)[0], "latin1");
const rewriteNumber = replacing(/\b(0x[\da-f]+|\d+)/gi, ({ pick }) => pick(WRITTEN));

const BINARY_DAMAGE = [...ANY_DAMAGE, ...Array(8).fill(overwriteNumber)];
const TEXT_DAMAGE = [
  ...ANY_DAMAGE,
  ...Array(4).fill(rewriteNumber),
  replacing(/\w+/g, ({ pick }) => pick(WORDS)),
  replacing(/\W/g, ({ pick }) => pick(WORDS)),
  replacing(/\w+/g, another),
  replacing(/.*\n/g, another),
  replacing(/.*\n/g, () => ""),
];

/** Text of the engine's, or a value that was never set, means that a fault was caught but not understood. */
const UNCLEAR =
  /Cannot read prop|is not a function|is not iterable|call stack|Invalid (typed )?array|\[object |\bundefined\b/;

/** `use` must take the valid file, and may meet a damaged one only with a GlyphcError. */
export async function fuzz(name, valid, rounds, use) {
  const original = Buffer.from(valid);
  await use(original, 0);
  const damages = typeof valid === "string" ? TEXT_DAMAGE : BINARY_DAMAGE;
  const kept = join(tmpdir(), `glyphc-fuzz-${name.replace(/\W+/g, "-")}`);
  // In a long run, this is the file to look at after a hang or a crash.
  const current = LENGTH > 1 && openSync(kept, "w");
  const faults = new Map();
  let refused = 0;
  for (let round = 0; round < rounds * LENGTH; round++) {
    const random = randomFrom(Math.imul(SEED, 0x2c1b3c6d) + Math.imul(round, 0x297a2d39));
    let bytes = original;
    for (let count = random.pick([1, 1, 2, 4]); count > 0; count--) bytes = random.pick(damages)(bytes, random);
    if (current) ftruncateSync(current, writeSync(current, bytes, 0, bytes.length, 0));
    try {
      await use(bytes, round);
    } catch (error) {
      const kind = String(error).replace(/-?\d+/g, "N").slice(0, 80);
      if (error?.name === "GlyphcError" && !UNCLEAR.test(error.message)) refused++;
      else if (!faults.has(kind)) {
        writeFileSync(`${kept}-${round}`, bytes);
        faults.set(
          kind,
          `${kept}-${round}: ${String(error?.stack ?? error)
            .split("\n", 3)
            .join(" ")
            .slice(0, 400)}`,
        );
      }
    }
  }
  if (current) {
    closeSync(current);
    rmSync(kept);
  }
  expect([...faults.values()]).toEqual([]);
  return refused;
}
