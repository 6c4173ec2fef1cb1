import { ARDUINO_FLAGS, Avr, compileAvr } from "../support/avr.js";
import { FIRMWARE, prepareScene, sha256 } from "./scene.js";

/** One scene on an ATmega328P. */
export async function measureAvr(scene, optimize) {
  const { folder, sources, report } = await prepareScene(scene, optimize);
  const [full, bare] = await Promise.all([
    compileAvr(folder, [FIRMWARE, ...sources]),
    compileAvr(folder, [FIRMWARE, ...sources], { name: "bare", flags: [...ARDUINO_FLAGS, "-DWITHOUT_DRAWING"] }),
  ]);
  const avr = new Avr(full);
  const { cpu } = avr;
  const marks = [];
  let deepest = Infinity;
  avr.onWrite(() => marks.push({ cycles: cpu.cycles, stack: cpu.SP }));
  avr.run(() => {
    if (marks.length === 1) deepest = Math.min(deepest, cpu.SP);
  });
  const buffer = avr.ramAddress("buffer");
  return {
    layout: report.layout,
    cycles: marks[1].cycles - marks[0].cycles,
    stack: marks[0].stack - deepest,
    ram: full.ram - bare.ram,
    data: report.bytes,
    flash: full.image.length - bare.image.length,
    sha256: sha256(cpu.data.subarray(buffer, buffer + 1024)),
  };
}
