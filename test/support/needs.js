// What some suites need beyond Node and a C compiler. A user's machine may lack it; CI may not.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SAMPLES = resolve(ROOT, process.env.GLYPHC_SAMPLES ?? "../shared/samples");
export const BENCH_FONTS = join(SAMPLES, "../bench/fonts");
export const ARDUINO_AVR = "/usr/share/arduino/hardware/arduino/avr";
export const X_FONTS = "/usr/share/fonts/X11";
/** Debian's own Python, which sees Debian's modules. */
export const PYTHON = "/usr/bin/python3";

function isThere(need) {
  if (need.startsWith("python:")) return spawnSync(PYTHON, ["-c", `import ${need.slice(7)}`]).status === 0;
  return /[\\/]/.test(need) ? existsSync(need) : spawnSync("sh", ["-c", 'command -v "$0"', need]).status === 0;
}

/** For `skipIf`. Each need is a command, a path, or python:MODULE. */
export function lacks(...needs) {
  const missing = needs.filter((need) => !isThere(need));
  // Other people's samples cannot be installed, so CI may lack them all, but not some.
  const excused = (need) => !existsSync(SAMPLES) && [SAMPLES, BENCH_FONTS].some((folder) => need.startsWith(folder));
  const required = missing.filter((need) => !excused(need));
  if (required.length > 0 && process.env.CI) throw new Error(`CI must have ${required.join(", ")}`);
  if (missing.length > 0) console.warn(`Skipping what needs ${missing.join(", ")}`);
  return missing.length > 0;
}

/** Outline fonts of each kind, from Debian's packages. */
export const OUTLINE = {
  dejavu: "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
  dejavuBold: "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf",
  cantarell: "/usr/share/fonts/opentype/cantarell/Cantarell-Regular.otf",
  inter: "/usr/share/fonts/truetype/inter-vf/Inter.var.ttf",
  wqy: "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc",
  creep: "/usr/share/fonts/opentype/creep2/creep2.otb",
  misaki: "/usr/share/fonts/truetype/misaki/misaki_gothic.ttf",
  awesome: "/usr/share/fonts-font-awesome/fonts/fontawesome-webfont.woff",
};

export const LIBCACA = `/usr/lib/${process.arch === "arm64" ? "aarch64" : "x86_64"}-linux-gnu/libcaca.so.0`;
