import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

let base;

/** A fresh folder that holds `files`, given by relative path. */
export function scratch(files = {}) {
  if (!base) {
    base = mkdtempSync(join(process.env.GLYPHC_SCRATCH ?? tmpdir(), "glyphc-"));
    process.on("exit", () => rmSync(base, { recursive: true, force: true }));
  }
  return writeFiles(mkdtempSync(join(base, "t")), files);
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function cFilesIn(folder) {
  return readdirSync(folder).flatMap((name) => (name.endsWith(".c") ? [join(folder, name)] : []));
}
