// Measures the figures that repeat exactly.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileSketch } from "../support/arduino.js";
import { scratch } from "../support/folder.js";
import { OUTLINE } from "../support/needs.js";
import { measureFrames } from "./frames.js";
import { buildFontIn, CORTEX, fontOf, JOBS, measure, SCENES } from "./measure.js";

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Two at a time, as each compiles two firmwares. */
async function eachOf(rows, measureRow) {
  const results = [];
  const waiting = rows.entries();
  const work = async () => {
    for (const [at, row] of waiting) results[at] = await measureRow(row);
  };
  await Promise.all([work(), work()]);
  return results;
}

const withPeers = (row, ours) => {
  const fastest = Math.min(...Object.values(row.peers).map(({ cycles }) => cycles));
  const isRight = ours.sha256 === row.sha256;
  return { ...row, ...ours, isRight, fastest, speedUp: fastest / ours.cycles, u8g2: row.peers.u8g2 };
};

const PLAIN = SCENES.map((scene) => ({ ...scene, job: "plain", scene: scene.name }));
export const ALL_ROWS = [...PLAIN, ...JOBS];

const onChip = (rows, chip, optimize) =>
  eachOf(rows, async (row) => withPeers(row, await measure(row, chip, optimize)));

const LONG_LINE = PLAIN.find(({ name }) => name === "ticker")
  .draws[0].text.repeat(2)
  .slice(0, 200);

/** For each call, a line of 200 characters against as many of its first ones as fill the screen. */
function measureOffScreen() {
  const calls = ["plain", "flash", "print", "opaque", "box-no-wrap", "scale", "turn-90"];
  const rows = calls.flatMap((job) => ["menu", "prose"].map((scene) => ({ job, scene })));
  return eachOf(rows, async ({ job, scene }) => {
    const shown = job === "scale" || job === "turn-90" ? 14 : 28;
    const cycles = async (text) =>
      (await measure({ job, scene, draws: [{ x: job === "turn-90" ? 64 : 0, y: 8, text }] }, "avr")).cycles;
    const [visible, whole] = [await cycles(LONG_LINE.slice(0, shown)), await cycles(LONG_LINE)];
    return { job, scene, visible, whole, perHidden: (whole - visible) / (LONG_LINE.length - shown) };
  });
}

async function sizeOfSketch(name, font, firstLine = "") {
  const sketch = readFileSync(join(import.meta.dirname, name, `${name}.ino`), "utf8");
  const folder = join(scratch({ [`${name}/${name}.ino`]: `${firstLine}\n${sketch}` }), name);
  await buildFontIn(folder, font, "fonts", "src");
  return (await compileSketch(folder)).image.length;
}

const measurePorted = async (size) => ({
  size,
  flash: await sizeOfSketch("Greenhouse", { source: "builtin:fixed-6x8" }, `#define READING_SIZE ${size}`),
});

/** Calls that no other library was measured at. */
const OTHER_CALLS = [
  { job: "oled-print", scene: "status", draws: PLAIN[0].draws },
  { job: "oled-size-2", scene: "status", draws: PLAIN[0].draws },
  { job: "bitmap", scene: "screen", draws: [], background: 0x55 },
  { job: "copy-rows", scene: "screen", draws: [], background: 0x55 },
];

/** The `status` scene's calls. Its strings and a whole buffer would not fit the chip's RAM. */
async function measureTiny() {
  const [status] = PLAIN;
  const draws = status.draws.map((draw) => ({ ...draw, text: "ab" }));
  return (await measure({ ...status, draws, bufferBytes: 128 }, "tiny")).flash;
}

const dataOf = async (entry) => (await buildFontIn(scratch(), entry)).bytes;

/** OneBitDisplay's figures for the same fonts. */
const LARGE_FONTS = [
  [32, 2694],
  [48, 3616],
  [72, 4859],
];

function measureLargeFonts() {
  return eachOf(LARGE_FONTS, async ([size, peer]) => {
    const options = { source: OUTLINE.dejavuBold, size, optimize: "size" };
    const drawn = await measure(
      { job: "plain", scene: `bold${size}`, options, draws: [{ x: 0, y: -8, text: "28" }] },
      "avr",
      "size",
    );
    return { size, peer, ...drawn };
  });
}

/** Each scene's font, less one character and less every third. */
function measureSubsets() {
  const rows = ["status", "menu", "prose", "headline", "europe"].flatMap((scene) =>
    ["speed", "size"].map((optimize) => ({ scene, optimize })),
  );
  return eachOf(rows, async ({ scene, optimize }) => {
    const font = { ...fontOf(scene), optimize };
    const codes = font.range.split(",").flatMap((span) => {
      const [first, last = first] = span.split("-").map(Number);
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    });
    const only = (keep) => dataOf({ ...font, range: codes.filter(keep).join(), missing: "ignore" });
    const subsets = [await only((code) => code !== 0x42 && code !== 0x416), await only((_, index) => index % 3 > 0)];
    return { scene, optimize, whole: await only(() => true), subsets };
  });
}

export async function measureSimulated() {
  const onCortex = CORTEX.map(({ job, scene, peers }) => ({
    ...ALL_ROWS.find((row) => row.job === job && row.scene === scene),
    peers,
  }));
  return {
    speed: await onChip(PLAIN, "avr"),
    size: await onChip(PLAIN, "avr", "size"),
    jobs: await onChip(JOBS, "avr"),
    calls: await eachOf(OTHER_CALLS, async (row) => ({ ...row, ...(await measure(row, "avr")) })),
    frames: await measureFrames(),
    ported: await eachOf([1, 2], measurePorted),
    arm: await onChip(onCortex, "arm"),
    offScreen: await measureOffScreen(),
    tank: await sizeOfSketch("Tank", fontOf("prose")),
    tiny: await measureTiny(),
    largeFonts: await measureLargeFonts(),
    subsets: await measureSubsets(),
  };
}

/** Rows by their job, in the order of `names`. */
export const byJob = (rows, names) =>
  names.map((job) => [job, rows.filter((row) => row.job === job)]).filter(([, own]) => own.length > 0);

export const meanSpeedUp = (rows) => geometricMean(rows.map(({ speedUp }) => speedUp));
