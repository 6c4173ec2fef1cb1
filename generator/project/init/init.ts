import { existsSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { findUpwards, onDisk, readFile } from "../../catalog/disk.js";
import { fill } from "../../emit/template.js";
import { GlyphcError } from "../../font/error.js";
import { isGenerated } from "../../font/marker.js";
import { withSlashes } from "../glob.js";
import { shown } from "../inputs.js";
import { writeFileAtomically } from "../output.js";
import { withExtraScript } from "./platformio.js";

export type ProjectKind = "platformio" | "arduino" | "esp-idf" | "cmake" | "plain";

export interface InitReport {
  readonly kind: ProjectKind;
  readonly changed: readonly string[];
  /** What is left for the user to do. */
  readonly next: string;
}

interface Setup {
  readonly out: string;
  readonly scan: readonly string[];
  readonly include: string;
  readonly wiring?: Record<string, Uint8Array | string>;
  /** CMake lines that could not be placed. */
  readonly unplaced?: string;
}

const HOOK = "glyphc_hook.py";
const SOURCES = "*.{c,cpp,h,hpp,ino}";

/** The user's file, a character a byte, so that whatever its encoding it comes back unchanged. */
const textOf = (path: string): string =>
  existsSync(path) ? Buffer.from(readFile(path, shown(path))).toString("latin1") : "";

/** Edits with LF line ends and no BOM, and gives the file back its own. */
function edited(path: string, edit: (text: string) => string): Uint8Array {
  const original = textOf(path);
  if (original.includes("\0"))
    throw new GlyphcError("the file is saved as UTF-16, which its own tool cannot read; save it as UTF-8", {
      file: shown(path),
    });
  const mark = original.startsWith("\xef\xbb\xbf") ? original.slice(0, 3) : "";
  const before = original.slice(mark.length).replaceAll("\r\n", "\n");
  const after = edit(before);
  return Buffer.from(
    after === before ? original : mark + (original.includes("\r\n") ? after.replaceAll("\n", "\r\n") : after),
    "latin1",
  );
}

function kindOf(folder: string): ProjectKind {
  const names = onDisk(shown(folder), () => readdirSync(folder));
  if (names.includes("platformio.ini")) return "platformio";
  if (names.some((name) => /\.ino$/i.test(name))) return "arduino";
  if (!names.includes("CMakeLists.txt")) return "plain";
  return /IDF_PATH/.test(textOf(join(folder, "CMakeLists.txt"))) && existsSync(join(folder, "main/CMakeLists.txt"))
    ? "esp-idf"
    : "cmake";
}

function platformioSetup(folder: string): Setup {
  const ini = join(folder, "platformio.ini");
  const source = /^src_dir\s*=\s*([\w./ -]+?)\/?\s*(;.*)?$/m.exec(textOf(ini))?.[1] ?? "src";
  const hook = join(folder, HOOK);
  if (existsSync(hook) && !isGenerated(readFile(hook))) {
    throw new GlyphcError("glyphc did not write this file, and will not overwrite it; move it", { file: shown(hook) });
  }
  return {
    out: `${source}/fonts`,
    scan: [`${source}/**/${SOURCES}`],
    include: "ui.h",
    wiring: {
      [HOOK]: fill("platformio-hook.py", {}),
      "platformio.ini": edited(ini, (text) => withExtraScript(text, `pre:${HOOK}`)),
    },
  };
}

function cmakeSetup(folder: string, file: string, installed: string): Setup {
  const path = join(folder, file);
  const code = textOf(path).replace(/#.*/g, "");
  const isComponent = file !== "CMakeLists.txt";
  const guessed = /find_package\s*\(\s*Zephyr/i.test(code)
    ? "app"
    : /add_executable\s*\(\s*"?([\w${}.+-]+)/i.exec(code)?.[1];
  const target = isComponent ? `\${COMPONENT_LIB}` : guessed;
  // The path is only ever `..` and node_modules/glyphc, so it needs no escaping.
  const lines = fill("wiring.cmake", {
    target: target ?? "your_target",
    isComponent,
    installed: withSlashes(relative(dirname(path), installed)),
  });
  const setup = { out: "build/fonts", scan: [`${isComponent ? "main/" : ""}**/${SOURCES}`], include: "ui.h" };
  if (/glyphc_add_fonts/i.test(code)) return setup;
  if (!target) return { ...setup, unplaced: lines };
  return { ...setup, wiring: { [file]: edited(path, (text) => `${text.replace(/\n?$/, "\n")}\n${lines}`) } };
}

function setupFor(kind: ProjectKind, folder: string, installed: string): Setup {
  if (kind === "platformio") return platformioSetup(folder);
  if (kind === "arduino") return { out: "src/fonts", scan: [`**/${SOURCES}`], include: "src/fonts/ui.h" };
  if (kind === "plain") return { out: "src/fonts", scan: [`**/${SOURCES}`], include: "ui.h" };
  return cmakeSetup(folder, kind === "esp-idf" ? "main/CMakeLists.txt" : "CMakeLists.txt", installed);
}

/** Sets up the project in `where`. What is already there stays, so a second run changes nothing. */
export function initProject(where: string): InitReport {
  const folder = resolve(where);
  const kind = kindOf(folder);
  const found = findUpwards(folder, "node_modules/glyphc");
  const installed = found ?? join(folder, "node_modules/glyphc");
  const { out, scan, include, wiring, unplaced } = setupFor(kind, folder, installed);
  const isCMake = kind === "cmake" || kind === "esp-idf";
  const schema = withSlashes(relative(folder, join(installed, "dist/glyphc.schema.json")));
  const hasConfig = ["glyphc.yaml", "glyphc.yml"].some((name) => existsSync(join(folder, name)));
  const config = fill("glyphc.yaml", { schema, isCMake, out: JSON.stringify(out), scan: JSON.stringify(scan) });
  const files = Object.entries({ ...(!hasConfig && { "glyphc.yaml": config }), ...wiring });
  const changed = files
    .filter(([name, content]) => writeFileAtomically(join(folder, name), content))
    .map(([name]) => name);
  const isAutomatic = isCMake || kind === "platformio";
  return {
    kind,
    changed,
    next: fill("next-steps.txt", {
      include,
      unplaced,
      docs: withSlashes(relative(folder, join(installed, "docs"))),
      isAutomatic,
      mustInstall: isAutomatic && !found,
      isArduino: kind === "arduino",
      isPlain: kind === "plain",
    }),
  };
}
