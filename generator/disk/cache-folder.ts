// The user's cache folder. Losing what is in it, or failing to write there, only costs time.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const KEPT_FILES = 200;

const folder = (): string =>
  join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache"), "glyphc");

export function readCached(name: string): Buffer | undefined {
  try {
    return readFileSync(join(folder(), name));
  } catch {
    return undefined;
  }
}

/** The oldest go, among them whatever a full disk or a kill left half written. */
function prune(): void {
  const paths = readdirSync(folder()).map((name) => join(folder(), name));
  if (paths.length < 2 * KEPT_FILES) return;
  const dated = paths.map((path) => ({ path, time: statSync(path).mtimeMs })).sort((a, b) => b.time - a.time);
  for (const { path } of dated.slice(KEPT_FILES)) rmSync(path, { force: true });
}

export function writeCached(name: string, content: string | Uint8Array): void {
  try {
    const path = join(folder(), name);
    mkdirSync(folder(), { recursive: true, mode: 0o700 });
    if (!existsSync(path)) prune();
    writeFileSync(`${path}.${process.pid}`, content);
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // The next run does the work again.
  }
}
