import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { onDisk } from "../catalog/disk.js";
import type { OutputFile } from "../emit/template.js";
import { GlyphcError } from "../font/error.js";
import { isGenerated, MARKER } from "../font/marker.js";
import { withLock } from "./lock.js";

/** A file that is not as it should be. */
export interface Change {
  readonly path: string;
  readonly before: Buffer | undefined;
  /** Undefined for a file to delete. */
  readonly after: Buffer | undefined;
}

const TEMPORARY = ".glyphc-tmp";
const UNFINISHED = `/* ${MARKER}. */\n#error "glyphc was stopped while it wrote this folder: run 'npx glyphc build' again"\n`;

const contentOf = (path: string): Buffer | undefined =>
  existsSync(path) ? onDisk(path, () => readFileSync(path)) : undefined;
const temporaryFor = (path: string, use: string): string =>
  join(dirname(path), `.${basename(path)}.${use}${TEMPORARY}`);

// Git may have checked the files out with CRLF, which is no reason to build the firmware again.
function sameText(onFile: Buffer, wanted: Buffer): boolean {
  return (
    onFile.equals(wanted) ||
    (onFile.includes("\r\n") && onFile.toString().replaceAll("\r\n", "\n") === wanted.toString())
  );
}

/** What it takes for `folder` to hold `files` and none of `obsolete`. Reads only. */
export function planChanges(folder: string, files: readonly OutputFile[], obsolete: readonly string[] = []): Change[] {
  const writes = files.flatMap(({ name, content }): Change[] => {
    const path = join(folder, name);
    const [before, after] = [contentOf(path), Buffer.from(content)];
    if (before && !isGenerated(before)) {
      throw new GlyphcError(
        "glyphc did not write this file, and will not overwrite it; move it, or choose another name or out folder",
        { file: path },
      );
    }
    return before && sameText(before, after) ? [] : [{ path, before, after }];
  });
  const deletions = obsolete.flatMap((name): Change[] => {
    const path = join(folder, name);
    const before = contentOf(path);
    return before && isGenerated(before) ? [{ path, before, after: undefined }] : [];
  });
  // Deletions come first, for a font whose name changed only in case, on a disk that ignores case.
  return [...deletions, ...writes];
}

/**
 * Everything is written under temporary names first, so a full disk changes nothing. Then the old C files make way
 * for an #error before any new one arrives, so a kill at any moment leaves no mix of old and new that compiles.
 */
function apply(changes: readonly Change[]): void {
  const blocked = changes.length > 1 ? changes.filter(({ path, before }) => before && /\.[ch]$/.test(path)) : [];
  const stage = (path: string, use: string, content: string | Buffer): void =>
    onDisk(path, () => writeFileSync(temporaryFor(path, use), content));
  const move = (path: string, use: string): void => onDisk(path, () => renameSync(temporaryFor(path, use), path));
  for (const { path, after } of changes) if (after) stage(path, "new", after);
  for (const { path } of blocked) stage(path, "block", UNFINISHED);
  try {
    for (const { path } of blocked) move(path, "block");
    for (const { path, after } of changes) {
      if (after) move(path, "new");
      else onDisk(path, () => rmSync(path, { force: true }));
    }
  } catch (error) {
    restore(changes);
    throw error;
  }
}

function restore(changes: readonly Change[]): void {
  for (const { path, before } of changes) {
    try {
      if (before) writeFileAtomically(path, before);
      else rmSync(path, { force: true });
    } catch {
      // The failure that led here is the one to report.
    }
  }
}

/** Brings `folder` up to date, and returns the paths that changed. With nothing to do, it touches nothing. */
export function writeOutput(folder: string, files: readonly OutputFile[], obsolete: readonly string[] = []): string[] {
  // Without a lock for the usual case, in which all is as it should be.
  if (existsSync(folder) && planChanges(folder, files, obsolete).length === 0) return [];
  onDisk(folder, () => mkdirSync(folder, { recursive: true }));
  return withLock(folder, () => {
    try {
      // Another build may have written while this one waited.
      const changes = planChanges(folder, files, obsolete);
      apply(changes);
      return changes.map(({ path }) => path);
    } finally {
      for (const name of readdirSync(folder)) if (name.endsWith(TEMPORARY)) rmSync(join(folder, name), { force: true });
    }
  });
}

/** For a single file that the user named. Returns false, and leaves it alone, if it already holds `content`. */
export function writeFileAtomically(path: string, content: string | Uint8Array): boolean {
  return onDisk(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(path, content); // a device or a pipe must not be replaced
      return true;
    }
    if (contentOf(path)?.equals(Buffer.from(content))) return false;
    const target = existing ? realpathSync(path) : path;
    const temporary = temporaryFor(target, String(process.pid));
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(temporary, content, { mode: existing?.mode ?? 0o666 });
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
    return true;
  });
}
