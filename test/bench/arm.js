import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { RP2040 } from "rp2040js";
import { loadFont } from "../../dist/index.js";
import { writeFiles } from "../support/folder.js";
import { FIRMWARE, prepareScene, sha256, sourceOf } from "./scene.js";

const [FLASH, RAM, PORT] = [0x10000000, 0x20000000, 0x30000000];
const FLAGS = [
  "-mcpu=cortex-m0plus",
  "-mthumb",
  "-Os",
  "-flto",
  "-ffunction-sections",
  "-fdata-sections",
  "-Wl,--gc-sections",
];
const BARE = [
  "-nostartfiles",
  "--specs=nano.specs",
  "-Wl,--entry=main",
  `-Wl,-Ttext=${FLASH.toString(16)}`,
  `-Wl,-Tdata=${RAM.toString(16)}`,
];

async function compile(folder, name, sources, flags = []) {
  const elf = join(folder, `${name}.elf`);
  await execa("arm-none-eabi-gcc", [
    ...FLAGS,
    ...BARE,
    "-Wall",
    "-Wextra",
    ...flags,
    "-I",
    folder,
    FIRMWARE,
    ...sources,
    "-o",
    elf,
  ]);
  const section = async (...names) => {
    await execa("arm-none-eabi-objcopy", ["-O", "binary", ...names.flatMap((part) => ["-j", part]), elf, `${elf}.bin`]);
    return readFileSync(`${elf}.bin`);
  };
  const { stdout } = await execa("arm-none-eabi-nm", [elf]);
  const addressOf = (symbol) => Number.parseInt(new RegExp(`^(\\w+) \\w ${symbol}$`, "m").exec(stdout)[1], 16);
  return { code: await section(".text", ".rodata"), data: await section(".data"), addressOf };
}

/** A Cortex-M0+ faults on an unaligned access, which the simulator would let pass. */
function refuseUnaligned(chip) {
  for (const [method, size] of [
    ["readUint16", 2],
    ["writeUint16", 2],
    ["readUint32", 4],
    ["writeUint32", 4],
  ]) {
    const access = chip[method].bind(chip);
    chip[method] = (address, value) => {
      if (address % size !== 0) throw new Error(`an unaligned access at 0x${address.toString(16)}`);
      return access(address, value);
    };
  }
}

function run({ code, data, addressOf }) {
  const chip = new RP2040();
  const { core } = chip;
  const marks = [];
  chip.flash.set(code);
  chip.sram.set(data);
  refuseUnaligned(chip);
  const write = chip.writeUint32;
  chip.writeUint32 = (address, value) => (address === PORT ? marks.push(core.cycles) : write(address, value));
  core.SP = RAM + 0x40000;
  core.PC = addressOf("main");
  while (marks.length < 2) {
    core.executeInstruction();
    if (core.cycles > 1e8) throw new Error("the firmware does not finish");
  }
  const buffer = addressOf("buffer") - RAM;
  return { cycles: marks[1] - marks[0], sha256: sha256(chip.sram.subarray(buffer, buffer + 1024)) };
}

async function baselineFont(scene) {
  const font = await loadFont(sourceOf(scene));
  const spans = scene.range.split(",").map((span) => span.split("-").map(Number));
  const bytes = [];
  const rows = [...font.glyphs]
    .filter(([code]) => spans.some(([first, last = first]) => code >= first && code <= last))
    .sort((a, b) => a[0] - b[0])
    .map(([code, { advance, left, top, bitmap }]) => {
      const ink = bitmap.inkBox();
      const row = [code, bytes.length, ink.width, ink.height, advance, left + ink.x, font.ascent - top + ink.y];
      for (const bits of bitmap
        .crop(ink)
        .toRows("011")
        .join("")
        .match(/.{1,8}/g) ?? [])
        bytes.push(Number.parseInt(bits.padEnd(8, "0"), 2));
      return `{${row}}`;
    });
  return `static const uint8_t baseline_bits[] = {${bytes}};\nstatic const baseline_glyph baseline_glyphs[] = {${rows}};\n`;
}

/** One scene on a Cortex-M0+, and the same through the baseline renderer. */
export async function measureArm(scene) {
  const { folder, sources } = await prepareScene(scene, "speed");
  writeFiles(folder, { "baseline-font.h": await baselineFont(scene) });
  const [full, bare, plain] = await Promise.all([
    compile(folder, "full", sources),
    compile(folder, "bare", sources, ["-DWITHOUT_DRAWING"]),
    compile(folder, "baseline", sources, ["-DBASELINE"]),
  ]);
  const [ours, baseline] = [run(full), run(plain)];
  if (baseline.sha256 !== scene.sha256) throw new Error(`the baseline draws ${scene.name} wrongly`);
  return { ...ours, baseline: baseline.cycles, flash: full.code.length - bare.code.length };
}
