// npm run bench: the scenes on a simulated ATmega328P, beside the other libraries' figures.
import { measureAvr } from "./avr.js";
import { SCENES } from "./scene.js";

const rows = {};
for (const scene of SCENES) {
  const { sha256, ...figures } = await measureAvr(scene, "speed");
  const fastest = Math.min(...Object.values(scene.peers).map(({ cycles }) => cycles));
  rows[scene.name] = { ...figures, fastest, u8g2Data: scene.peers.u8g2.data, u8g2Flash: scene.peers.u8g2.flash };
  if (sha256 !== scene.sha256 || 3 * figures.cycles > fastest) {
    console.error(`${scene.name} is wrong or too slow`);
    process.exitCode = 1;
  }
}
console.table(rows);
