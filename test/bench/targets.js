// The targets for the simulated figures. Each is [what it asks, whether it is met].
import { byJob, meanSpeedUp } from "./simulated.js";

/** Times the fastest other library on an ATmega328P, as a geometric mean over the job's scenes. */
export const JOB_TARGETS = {
  flash: 7,
  print: 6.5,
  "print-flash": 6,
  centre: 6,
  opaque: 4.5,
  "print-opaque": 4.5,
  bands: 4.5,
  xor: 12,
  kerned: 4,
  scale: 4,
  "turn-90": 4,
  "turn-180": 4,
  box: 3,
  sprite: 1.1,
  fill: 3.5,
  clear: 1,
  pixels: 1,
  shapes: 3,
};

export const TANK = { target: 9650, u8g2: 10748, adafruit: 14766 };
/** `Greenhouse` with Adafruit_SSD1306, by the size of its reading. */
export const GREENHOUSE_WITH_ADAFRUIT = { 1: 13652, 2: 13654 };
export const MOST_PORTED_SHARE = 0.7;
export const MOST_SHAPES_FLASH = 2400;
export const MOST_TINY_FLASH = 2200;

/** Bytes by which a job may exceed u8g2's flash. Jobs that draw no text or sprite have no such target. */
export const flashAllowance = (job) =>
  job === "box" ? 600 : ["fill", "clear", "pixels", "shapes"].includes(job) ? Infinity : 0;

/**
 * Targets that are missed, as docs/benchmark.md explains. They are printed as missed, and do not fail the run; their
 * figures cannot get worse unseen, since the run fails when they differ from the docs.
 */
export const KNOWN_MISSES = [
  /^(print|print-flash|opaque|print-opaque|bands|kerned|scale|turn-\d+|box): flash/,
  /^box: at most 128 bytes of stack/,
  /^Tank/,
  /^messages: With the first number.*times/,
  /^messages: Lines of 122 characters.*times/,
  /^Unifont, .* 5 times bdftopcf/,
  /^shapes: at most/,
  /^Greenhouse at size 2/,
];

function each(rows, what, holds) {
  const missed = rows.filter((row) => !holds(row)).map(({ job, scene, size }) => [job, scene ?? size].join(" ").trim());
  return [missed.length > 0 ? `${what} (not ${missed.join(", ")})` : what, missed.length === 0];
}

function plainTargets({ speed, size }) {
  return [
    ["plain: 9 times the fastest other library, as a mean", meanSpeedUp(speed) >= 9],
    each(speed, "plain: no scene above its most cycles", ({ cycles, mostCycles }) => cycles <= mostCycles),
    each(speed, "plain: less flash than u8g2", ({ flash, u8g2 }) => flash < u8g2.flash),
    each(
      [...speed, ...size],
      "plain: at most 48 bytes of stack, and no static RAM",
      ({ stack, ram }) => stack <= 48 && ram === 0,
    ),
    each(size, "size: less data than u8g2", ({ data, u8g2 }) => data < u8g2.data),
    each(size, "size: 15% less flash than u8g2", ({ flash, u8g2 }) => flash <= 0.85 * u8g2.flash),
    each(size, "size: 4 times as fast as u8g2", ({ cycles, u8g2 }) => u8g2.cycles >= 4 * cycles),
  ];
}

function jobTargets({ jobs }) {
  return [
    ...byJob(jobs, Object.keys(JOB_TARGETS)).flatMap(([job, rows]) => {
      const allowance = flashAllowance(job);
      const speed = [
        `${job}: ${JOB_TARGETS[job]} times the fastest other library`,
        meanSpeedUp(rows) >= JOB_TARGETS[job],
      ];
      if (allowance === Infinity) return [speed];
      const what = `${job}: flash below u8g2's${allowance ? ` and ${allowance} bytes` : ""}`;
      return [speed, each(rows, what, ({ flash, u8g2 }) => flash < u8g2.flash + allowance)];
    }),
    ...byJob(jobs, Object.keys(JOB_TARGETS)).map(([job, rows]) =>
      each(rows, `${job}: at most 128 bytes of stack`, ({ stack, inlinedStack }) => stack + inlinedStack <= 128),
    ),
  ];
}

function cortexTargets({ arm }) {
  const plain = arm.filter(({ job }) => job === "plain");
  const others = arm.filter(({ job }) => job !== "plain");
  return [
    ["Cortex-M0+: plain text at 6 times the fastest other library, as a mean", meanSpeedUp(plain) >= 6],
    each(plain, "Cortex-M0+: 3.5 times in each scene", ({ speedUp }) => speedUp >= 3.5),
    each(
      plain,
      "Cortex-M0+: less flash and stack than u8g2",
      ({ flash, stack, u8g2 }) => flash < u8g2.flash && stack < u8g2.stack,
    ),
    each(
      others,
      "Cortex-M0+: other jobs at 2.5 times, and clearing level with memset",
      ({ job, speedUp }) => speedUp >= (job === "clear" ? 1 : 2.5),
    ),
  ];
}

function screenTargets({ jobs, frames: [whole, checked], ported }) {
  return [
    [`shapes: at most ${MOST_SHAPES_FLASH} bytes`, jobs.find(({ job }) => job === "shapes").flash <= MOST_SHAPES_FLASH],
    ...ported.map(({ size, flash }) => [
      `Greenhouse at size ${size}: at most ${MOST_PORTED_SHARE} of Adafruit's flash`,
      flash <= MOST_PORTED_SHARE * GREENHOUSE_WITH_ADAFRUIT[size],
    ]),
    ["checksums: a tick sends at most 20% of a frame", checked.mostBytes <= 0.2 * whole.bytes],
    ["checksums: at most 160 bytes of RAM", checked.ram - whole.ram <= 160],
  ];
}

export function simulatedTargets(results) {
  const { speed, size, jobs, arm, offScreen, tank, tiny, largeFonts, subsets } = results;
  return [
    each([...speed, ...size, ...jobs, ...arm], "every framebuffer has its SHA-256", ({ isRight }) => isRight),
    ...plainTargets(results),
    ...jobTargets(results),
    each(offScreen, "a character off the screen takes at most 100 cycles", ({ perHidden }) => perHidden <= 100),
    [`Tank: at most ${TANK.target} bytes`, tank <= TANK.target],
    [`ATtiny85: at most ${MOST_TINY_FLASH} bytes`, tiny <= MOST_TINY_FLASH],
    ...cortexTargets(results),
    ...screenTargets(results),
    each(largeFonts, "large fonts: less data than OneBitDisplay", ({ data, peer }) => data < peer),
    each(subsets, "a subset is no larger than the whole", ({ whole, subsets: sizes }) => Math.max(...sizes) <= whole),
  ];
}
