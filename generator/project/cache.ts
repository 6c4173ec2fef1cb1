// Remembers a project's last build, so that one with nothing to do reads no font. It lives outside the project, since
// it changes with every edit of a scanned file. Losing it, or failing to write it, only costs time.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { BUILD_ID } from "../emit/version.js";
import { type Evidence, hashOf, stillHolds } from "./inputs.js";
import type { BuildReport } from "./report.js";

export interface Remembered {
  readonly inputs: Evidence;
  readonly outputs: Evidence;
  readonly folders: readonly string[];
  readonly report: BuildReport;
}

function pathFor(request: unknown): string {
  const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache");
  return join(folder, "glyphc", `${hashOf(JSON.stringify([process.cwd(), request]))}.json`);
}

export function recall(request: unknown): Remembered | undefined {
  try {
    const { id, ...remembered } = JSON.parse(readFileSync(pathFor(request), "utf8")) as Remembered & { id: string };
    return id === BUILD_ID && stillHolds(remembered.inputs) && stillHolds(remembered.outputs) ? remembered : undefined;
  } catch {
    return undefined;
  }
}

export function remember(request: unknown, remembered: Remembered): void {
  try {
    const path = pathFor(request);
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(path, JSON.stringify({ id: BUILD_ID, ...remembered }));
  } catch {
    // The next build does the work again.
  }
}
