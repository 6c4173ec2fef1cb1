// The user's cache folder. Losing what is in it, or failing to write there, only costs time.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const folder = (): string =>
  join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache"), "glyphc");

export function readCached(name: string): Buffer | undefined {
  try {
    return readFileSync(join(folder(), name));
  } catch {
    return undefined;
  }
}

export function writeCached(name: string, content: string | Uint8Array): void {
  try {
    const path = join(folder(), name);
    mkdirSync(folder(), { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.${process.pid}`, content);
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // The next run does the work again.
  }
}
