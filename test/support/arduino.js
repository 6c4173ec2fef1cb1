import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { execa } from "execa";
import { loadAvr } from "./avr.js";
import { ARDUINO_AVR } from "./needs.js";

export const ARDUINO = ["arduino-builder", ARDUINO_AVR];

/** Compiles the sketch in `folder` for an Uno. */
export async function compileSketch(folder, libraries) {
  const [name, build] = [`${basename(folder)}.ino`, `${folder}-build`];
  mkdirSync(build);
  const { all } = await execa({ all: true })("arduino-builder", [
    ...["-compile", "-warnings", "all", "-fqbn", "arduino:avr:uno", "-tools", "/usr/bin", "-build-path", build],
    ...["-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder"],
    // Debian's core does not compile without this.
    "-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__",
    ...(libraries ? ["-libraries", libraries] : []),
    join(folder, name),
  ]);
  return {
    ...(await loadAvr(join(build, `${name}.elf`))),
    warnings: all.split("\n").filter((line) => /glyphc[\w.]*:.*warning/.test(line)),
  };
}
