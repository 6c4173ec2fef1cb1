import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { type Evidence, findsTheSame, hashOrNothing, Inputs } from "./inputs.js";

const POLL_MS = 200;

function stampOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "";
  }
}

/** Polls: unlike change events, that works on every disk and with every editor's way of saving. */
export function changeDetector({ files, patterns }: Evidence): () => boolean {
  const stamps = new Map<string, string>();
  const hasChanged = ([path, hash]: [string, string]): boolean => {
    const stamp = stampOf(path);
    if (stamps.get(path) === stamp) return false;
    stamps.set(path, stamp);
    return hashOrNothing(path) !== hash;
  };
  return () => Object.entries(files).some(hasChanged) || !patterns.every(findsTheSame);
}

/** Runs `build` now, and again whenever something that it read, or tried to read, changes. */
export async function watch(build: (inputs: Inputs) => Promise<void>): Promise<never> {
  for (;;) {
    const inputs = new Inputs();
    await build(inputs);
    const hasChanged = changeDetector(inputs.evidence);
    do await sleep(POLL_MS);
    while (!hasChanged());
  }
}
