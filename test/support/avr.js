// Compiles for an AVR as Arduino does, and runs the result in avr8js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { avrInstruction, CPU } from "avr8js";
import { execa } from "execa";

/** Vitest looks an import up at each use, which takes as long as the instruction. */
const step = avrInstruction;

export const ARDUINO_FLAGS = ["-Os", "-flto", "-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"];

/** `port` is the address of GPIOR0, through which test firmware talks to the simulator. */
const CHIPS = {
  atmega328p: { flash: 32768, ramStart: 0x100, ramEnd: 0x8ff, port: 0x3e },
  atmega644: { flash: 65536, ramStart: 0x100, ramEnd: 0x10ff, port: 0x3e },
  atmega2560: { flash: 262144, ramStart: 0x200, ramEnd: 0x21ff, port: 0x3e },
  attiny85: { flash: 8192, ramStart: 0x60, ramEnd: 0x25f, port: 0x31 },
};

export async function symbolsOf(nm, elf) {
  const { stdout } = await execa(nm, ["--print-size", elf]);
  const symbols = new Map();
  for (const [, address, size, name] of stdout.matchAll(/^(\w{8}) (?:(\w{8}) )?\w (\S+)$/gm)) {
    symbols.set(name.replace(/\.lto_priv.*/, ""), {
      address: Number.parseInt(address, 16),
      size: Number.parseInt(size ?? 0, 16),
    });
  }
  return symbols;
}

export async function loadAvr(elf, chip = "atmega328p") {
  await execa("avr-objcopy", ["-O", "binary", "-j", ".text", "-j", ".data", elf, `${elf}.bin`]);
  const symbols = await symbolsOf("avr-nm", elf);
  const ram = (symbols.get("_end").address & 0xffff) - CHIPS[chip].ramStart;
  return { chip, image: readFileSync(`${elf}.bin`), symbols, ram };
}

export async function compileAvr(
  folder,
  sources,
  { chip = "atmega328p", flags = ARDUINO_FLAGS, name = "firmware" } = {},
) {
  const elf = join(folder, `${name}.elf`);
  await execa("avr-gcc", [
    `-mmcu=${chip}`,
    "-DPORT=GPIOR0",
    "-Wall",
    "-Wextra",
    "-Werror",
    ...flags,
    "-I",
    folder,
    ...sources,
    "-o",
    elf,
  ]);
  return loadAvr(elf, chip);
}

export class Avr {
  constructor({ chip, image, symbols }) {
    const { flash, ramEnd, port } = CHIPS[chip];
    const memory = new Uint8Array(flash);
    memory.set(image);
    this.cpu = new CPU(new Uint16Array(memory.buffer), ramEnd + 1 - 0x100);
    this.port = port;
    this.symbols = symbols;
  }

  ramAddress(symbol) {
    return this.symbols.get(symbol).address & 0xffff;
  }

  get cycles() {
    return this.cpu.cycles;
  }

  get stackPointer() {
    return this.cpu.SP;
  }

  get codeAddress() {
    return 2 * this.cpu.pc;
  }

  bytesOf(symbol) {
    const address = this.ramAddress(symbol);
    return this.cpu.data.subarray(address, address + this.symbols.get(symbol).size);
  }

  onWrite(listener) {
    this.cpu.writeHooks[this.port] = (value) => {
      listener(value);
      return true;
    };
  }

  onRead(source) {
    this.cpu.readHooks[this.port] = source;
  }

  /** Runs until main returns, calling `eachStep` after every instruction. */
  run(eachStep, mostCycles = 4e8) {
    const { cpu } = this;
    const exit = this.symbols.get("_exit").address / 2;
    while (cpu.pc !== exit) {
      step(cpu);
      // On a chip of 8 KB a relative jump wraps around the flash, which the simulator does not know.
      if (cpu.pc < 0) cpu.pc += cpu.progMem.length;
      eachStep?.();
      if (cpu.cycles > mostCycles) throw new Error(`the firmware still runs after ${mostCycles} cycles`);
    }
  }
}
