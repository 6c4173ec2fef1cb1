import { existsSync } from "node:fs";
import { join } from "node:path";
import { GlyphcError } from "../base/error.js";
import { isGenerated } from "../base/marker.js";
import { shown } from "../disk/inputs.js";
import { readFile } from "../disk/read.js";
import { fill } from "../emit/template.js";
import { edited, readAsLatin1, type Setup, SOURCES } from "./setup.js";

const SECTION = /^\[([^\]]+)\]/;
const SCRIPTS = /^extra_scripts\s*[=:]/i;
const isContinuation = (line: string): boolean => /^\s+\S/.test(line);
const isFiller = (line: string): boolean => /^\s*([;#]|$)/.test(line);

/** PlatformIO splits a value on lines if it has several, and on commas otherwise; so each list grows in its own style. */
function extend(lines: string[], start: number, script: string): void {
  let last = start;
  for (let next = start + 1; next < lines.length; next++) {
    const line = lines[next] as string;
    if (isFiller(line)) continue;
    if (!isContinuation(line)) break;
    last = next;
  }
  const value = lines
    .slice(start, last + 1)
    .filter((line) => !isFiller(line))
    .join("\n");
  // A list that takes in another extra_scripts gets the hook from there.
  if (value.includes(script) || /\$\{[^}]*\.extra_scripts\}/.test(value)) return;
  const line = lines[last] as string;
  if (last > start) {
    lines.splice(last + 1, 0, `${/^\s*/.exec(line)?.[0]}${script}`);
    return;
  }
  const end = line.search(/\s+;|\s*$/);
  lines[last] = `${line.slice(0, end)}${/[=:]$/.test(line.slice(0, end)) ? "" : ","} ${script}${line.slice(end)}`;
}

/** Adds `script` for every environment, and changes nothing else. An environment's own list hides that of [env]. */
export function withExtraScript(ini: string, script: string): string {
  const lines = ini.split("\n");
  let section = "";
  let isShared = false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    section = SECTION.exec(line)?.[1] ?? section;
    if (!SCRIPTS.test(line)) continue;
    isShared ||= section === "env";
    extend(lines, index, script);
  }
  if (isShared) return lines.join("\n");
  const setting = `extra_scripts = ${script}`;
  const shared = lines.findIndex((line) => SECTION.exec(line)?.[1] === "env");
  if (shared >= 0) return lines.toSpliced(shared + 1, 0, setting).join("\n");
  return `${lines.join("\n").replace(/\n?$/, "\n")}\n[env]\n${setting}\n`;
}

const HOOK = "glyphc_hook.py";

export function platformioSetup(folder: string): Setup {
  const ini = join(folder, "platformio.ini");
  const source = /^src_dir\s*=\s*([\w./ -]+?)\/?\s*(;.*)?$/m.exec(readAsLatin1(ini))?.[1] ?? "src";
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
