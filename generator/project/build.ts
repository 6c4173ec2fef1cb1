import { basename } from "node:path";
import { loadFont } from "../catalog/source.js";
import { checkCName, toCName } from "../emit/c-text.js";
import { emitRuntime } from "../emit/runtime.js";
import { blaming, type Warning } from "../font/error.js";
import { compileFont, type FontReport } from "./compile.js";
import type { FontOptions } from "./options.js";
import { writeOutput } from "./output.js";

export interface BuildOptions extends FontOptions {
  readonly source: string;
  readonly name?: string | undefined;
  readonly out?: string | undefined;
  readonly runtime?: boolean | undefined;
}

export interface BuildReport {
  readonly fonts: readonly FontReport[];
  readonly changed: readonly string[];
  readonly warnings: readonly Warning[];
}

export async function buildFont(options: BuildOptions): Promise<BuildReport> {
  const { source, out = ".", runtime = true } = options;
  const name = options.name ?? toCName(basename(source).replace(/^builtin:|\..*$/g, ""));
  checkCName(name);
  const warnings: Warning[] = [];
  const font = await loadFont(source, { ...options, onWarning: (warning) => warnings.push(warning) });
  const { files, report } = await blaming({ file: source }, () =>
    compileFont(font, name, options, (warning) => warnings.push({ file: source, ...warning })),
  );
  return { fonts: [report], changed: writeOutput(out, [...files, ...(runtime ? emitRuntime() : [])]), warnings };
}
