// Compiles fonts with the real runtime and harness.c, for the host or for a simulated chip.
import { join } from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { runtimeFiles } from "../../generator/build/runtime.ts";
import { emitFont, emitSprite } from "../../generator/emit/font.ts";
import { encodeFont } from "../../generator/encode/encode.ts";
import { encodeSprite } from "../../generator/encode/sprite.ts";
import { Arm, compileArm } from "./arm.js";
import { ARDUINO_FLAGS, Avr, compileAvr } from "./avr.js";
import { bufferSize, CALL_NAMES, callBytes, parseResults, referenceResults } from "./calls.ts";
import { cFilesIn, scratch } from "./folder.js";
import { ROOT } from "./needs.js";

export const STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"];
export const SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
const HARNESS = join(ROOT, "test/support/harness.c");

/** Each entry is a font, or { font, layout } to force a layout. */
function writeProject(entries, { sprites = [], rewrite = (content) => content }) {
  const fonts = entries.map((entry) => entry.font ?? entry);
  const names = fonts.map((_, index) => `font${index}`);
  const encoded = entries.map((entry, index) => encodeFont(fonts[index], "speed", entry.layout));
  const files = fonts
    .flatMap((font, index) => emitFont({ name: names[index], font, encoded: encoded[index] }))
    .map(({ name, content }) => ({ name, content: rewrite(Buffer.from(content).toString()) }));
  const spriteNames = sprites.map((_, index) => `sprite${index}`);
  files.push(
    ...sprites.flatMap((frames, index) =>
      emitSprite({ name: spriteNames[index], frames, encoded: encodeSprite(frames, index % 2 ? "size" : "speed") }),
    ),
  );
  const folder = scratch({
    ...Object.fromEntries([...files, ...runtimeFiles()].map(({ name, content }) => [name, content])),
    "fonts.h": [
      ...[...names, ...spriteNames].map((name) => `#include "${name}.h"`),
      `const glyphc_sprite *sprites[] = {${[...spriteNames.map((name) => `&${name}`), "NULL"]}};`,
      `static const glyphc_font *const fonts[] = {${names.map((name) => `&${name}`)}};`,
      `enum { CALL_none, ${CALL_NAMES.map((name) => `CALL_${name}`)} };\n`,
    ].join("\n"),
  });
  return { folder, fonts, sprites, encoded };
}

function target({ fonts, sprites, encoded }, execute) {
  const run = async (calls) => parseResults(calls, await execute(calls));
  return {
    fonts,
    encoded,
    run,
    /** Runs the calls in C and in the reference, and compares every result and buffer. */
    async check(calls) {
      const [actual, expected] = [await run(calls), referenceResults(calls, fonts, sprites)];
      const wrong = expected.findIndex((result, index) => String(result) !== String(actual[index]));
      if (wrong >= 0) {
        const since = calls.findLastIndex((call, index) => index <= wrong && call.call === "init");
        expect(actual[wrong], JSON.stringify(calls.slice(Math.max(since, 0), wrong + 1))).toEqual(expected[wrong]);
      }
      return actual;
    },
  };
}

export async function onHost(entries, { compiler = ["cc", "-std=c99"], flags = [], ...more } = {}) {
  const project = writeProject(entries, more);
  const program = join(project.folder, "harness");
  const [command, ...language] = compiler;
  await execa(command, [
    ...language,
    ...STRICT,
    ...SANITIZERS,
    ...flags,
    "-I",
    project.folder,
    HARNESS,
    ...cFilesIn(project.folder),
    "-o",
    program,
  ]);
  return target(project, async (calls) => {
    const input = Buffer.concat([...calls.map(callBytes), Buffer.of(0)]);
    const options = { input, encoding: "buffer", stripFinalNewline: false, env: { ASAN_OPTIONS: "detect_leaks=0" } };
    return Buffer.from((await execa(program, options)).stdout);
  });
}

/** Fails on any write outside the buffer, even one that changes nothing: on a chip it could race or hit a port. */
function checkWrite(address, arena, arenaBytes, size) {
  const start = arena + ((arenaBytes - size) >> 1);
  if (address >= arena && address < arena + arenaBytes && (address < start || address >= start + size)) {
    throw new Error(`a write to ${address}, outside the buffer at ${start}`);
  }
}

function guardMemory(avr, arenaBytes, currentSize) {
  const { cpu } = avr;
  const arena = avr.ramAddress("arena");
  const write = cpu.writeData.bind(cpu);
  cpu.writeData = (address, value) => {
    if (address >= cpu.data.length || (address < 0x5b && address !== avr.port))
      throw new Error(`a write to ${address}`);
    checkWrite(address, arena, arenaBytes, currentSize());
    write(address, value);
  };
}

/** What the harness reads. `onCall` runs once the call before has ended. */
function* bytesOf(calls, onCall) {
  for (const call of calls) {
    const [first, ...rest] = callBytes(call);
    yield first;
    onCall(call);
    yield* rest;
  }
  yield 0;
}

/** With `sprites`, even none, the firmware has every feature; without, only plain text. */
export async function onAvr(
  entries,
  { chip = "atmega328p", flags = ARDUINO_FLAGS, arenaBytes = 1200, sources = [], ...more } = {},
) {
  const project = writeProject(entries, more);
  const options = {
    chip,
    flags: [
      "-std=c99",
      "-Wpedantic",
      `-DARENA_BYTES=${arenaBytes}`,
      ...(more.sprites ? [] : ["-DTEXT_ONLY"]),
      ...flags,
    ],
  };
  const firmware = await compileAvr(project.folder, [...sources, HARNESS, ...cFilesIn(project.folder)], options);
  const execute = (calls) => {
    const avr = new Avr(firmware);
    const output = [];
    let size = arenaBytes;
    const input = bytesOf(calls, (call) => {
      // Only from here on, since the firmware's start clears all of its RAM.
      if (call === calls[0]) guardMemory(avr, arenaBytes, () => size);
      if (call.inFlash) avr.cpu.progBytes.set([...Buffer.from(call.text), 0], avr.symbols.get("flash_text").address);
      if (call.call === "init") size = bufferSize(call);
    });
    avr.onRead(() => input.next().value);
    avr.onWrite((byte) => output.push(byte));
    avr.run();
    return Buffer.from(output);
  };
  return { ...target(project, execute), firmware };
}

export async function onArm(entries, { flags = ARDUINO_FLAGS, arenaBytes = 1200, ...more } = {}) {
  const project = writeProject(entries, more);
  const firmware = await compileArm(project.folder, [HARNESS, ...cFilesIn(project.folder)], {
    flags: ["-std=c99", "-Wpedantic", `-DARENA_BYTES=${arenaBytes}`, ...flags],
  });
  return target(project, (calls) => {
    const arm = new Arm(firmware);
    const arena = firmware.symbols.get("arena").address;
    const output = [];
    let size = arenaBytes;
    const input = bytesOf(calls, (call) => {
      if (call.call === "init") size = bufferSize(call);
    });
    const write = arm.chip.writeUint8.bind(arm.chip);
    arm.chip.writeUint8 = (address, value) => {
      checkWrite(address, arena, arenaBytes, size);
      write(address, value);
    };
    arm.onRead(() => input.next().value);
    arm.onWrite((byte) => output.push(byte));
    arm.run();
    return Buffer.from(output);
  });
}
