// The figures that repeat exactly, and the targets for them.
import { measureArm } from "./arm.js";
import { measureAvr } from "./avr.js";
import { SCENES } from "./scene.js";

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export async function measureScenes() {
  const rows = [];
  for (const scene of SCENES) {
    const [speed, size, arm] = [
      await measureAvr(scene, "speed"),
      await measureAvr(scene, "size"),
      await measureArm(scene),
    ];
    const fastest = Math.min(...Object.values(scene.peers).map(({ cycles }) => cycles));
    rows.push({ ...scene, speed, size, arm, fastest, u8g2: scene.peers.u8g2 });
  }
  return rows;
}

/** Each target as [what it asks, whether it is met]. */
export function sceneTargets(rows) {
  const each = (what, holds) => {
    const missed = rows.filter((row) => !holds(row)).map(({ name }) => name);
    return [missed.length > 0 ? `${what} (not ${missed.join(", ")})` : what, missed.length === 0];
  };
  return [
    each("every framebuffer has its SHA-256", (row) =>
      [row.speed, row.size, row.arm].every(({ sha256 }) => sha256 === row.sha256),
    ),
    each("speed: 5 times the fastest other library", ({ speed, fastest }) => fastest >= 5 * speed.cycles),
    [
      "speed: 8 times as a geometric mean",
      geometricMean(rows.map(({ speed, fastest }) => fastest / speed.cycles)) >= 8,
    ],
    each("speed: less flash than u8g2", ({ speed, u8g2 }) => speed.flash < u8g2.flash),
    each("at most 48 bytes of stack, and no static RAM", ({ speed, size }) =>
      [speed, size].every(({ stack, ram }) => stack <= 48 && ram === 0),
    ),
    each("size: less data than u8g2", ({ size, u8g2 }) => size.data < u8g2.data),
    each("size: 15% less flash than u8g2", ({ size, u8g2 }) => size.flash <= 0.85 * u8g2.flash),
    each("size: 4 times as fast as u8g2", ({ size, u8g2 }) => u8g2.cycles >= 4 * size.cycles),
    [
      "Cortex-M0+: 6 times the baseline as a geometric mean",
      geometricMean(rows.map(({ arm }) => arm.baseline / arm.cycles)) >= 6,
    ],
  ];
}
