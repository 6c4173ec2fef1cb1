// CMake projects, and ESP-IDF's.
import { dirname, join, relative } from "node:path";
import { withSlashes } from "../disk/glob.js";
import { fill } from "../emit/template.js";
import { edited, readAsLatin1, type Setup, sourcesIn } from "./setup.js";

export function cmakeSetup(folder: string, file: string, installed: string): Setup {
  const path = join(folder, file);
  const code = readAsLatin1(path).replace(/#.*/g, "");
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
  const setup = { out: "build/fonts", scan: sourcesIn(isComponent ? ["main", "components"] : []), includeFrom: "" };
  if (/glyphc_add_fonts/i.test(code)) return setup;
  if (!target) return { ...setup, unplaced: lines };
  return { ...setup, wiring: { [file]: edited(path, (text) => `${text.replace(/\n?$/, "\n")}\n${lines}`) } };
}
