import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { errorCode, onDisk, pause } from "../catalog/disk.js";

/** Writing takes milliseconds, so a lock this old was left by a build that died. */
const ABANDONED_AFTER_MS = 10_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

function isAbandoned(path: string): boolean {
  try {
    const pid = Number(readFileSync(path, "utf8"));
    return Math.abs(Date.now() - statSync(path).mtimeMs) > ABANDONED_AFTER_MS || (pid > 0 && !isRunning(pid));
  } catch (error) {
    if (errorCode(error) === "ENOENT") return false;
    throw error;
  }
}

function acquire(path: string): void {
  for (;;) {
    try {
      writeFileSync(path, String(process.pid), { flag: "wx" });
      return;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") {
        rmSync(path, { force: true });
        throw error;
      }
    }
    if (isAbandoned(path)) rmSync(path, { force: true });
    else pause(20);
  }
}

/** Keeps two builds from writing to one folder at once. */
export function withLock<T>(folder: string, work: () => T): T {
  const path = join(folder, ".glyphc-lock");
  onDisk(folder, () => acquire(path));
  try {
    return work();
  } finally {
    rmSync(path, { force: true });
  }
}
