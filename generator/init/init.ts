import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { withSlashes } from "../disk/glob.js";
import { shown } from "../disk/inputs.js";
import { findUpwards, onDisk } from "../disk/read.js";
import { writeFileAtomically } from "../disk/write.js";
import { fill } from "../emit/template.js";
import { cmakeSetup } from "./cmake.js";
import { platformioSetup } from "./platformio.js";
import { readAsLatin1, type Setup, SOURCES } from "./setup.js";

export type ProjectKind = "platformio" | "arduino" | "esp-idf" | "cmake" | "plain";

export interface InitReport {
  readonly kind: ProjectKind;
  readonly changed: readonly string[];
  /** What is left for the user to do. */
  readonly next: string;
}

function kindOfProject(folder: string): ProjectKind {
  const names = onDisk(shown(folder), () => readdirSync(folder));
  if (names.includes("platformio.ini")) return "platformio";
  if (names.some((name) => /\.ino$/i.test(name))) return "arduino";
  if (!names.includes("CMakeLists.txt")) return "plain";
  return /IDF_PATH/.test(readAsLatin1(join(folder, "CMakeLists.txt"))) &&
    existsSync(join(folder, "main/CMakeLists.txt"))
    ? "esp-idf"
    : "cmake";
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
  const kind = kindOfProject(folder);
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
