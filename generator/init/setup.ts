// What the build systems' set-ups share.
import { existsSync } from "node:fs";
import { GlyphcError } from "../base/error.js";
import { shown } from "../disk/inputs.js";
import { readFile } from "../disk/read.js";

export interface Setup {
  readonly out: string;
  readonly scan: readonly string[];
  readonly include: string;
  readonly wiring?: Record<string, Uint8Array | string>;
  /** CMake lines that could not be placed. */
  readonly unplaced?: string;
}

export const SOURCES = "*.{c,cpp,h,hpp,ino}";

/** The user's file, a character a byte, so that whatever its encoding it comes back unchanged. */
export const readAsLatin1 = (path: string): string =>
  existsSync(path) ? Buffer.from(readFile(path, shown(path))).toString("latin1") : "";

/** Edits with LF line ends and no BOM, and gives the file back its own. */
export function edited(path: string, edit: (text: string) => string): Uint8Array {
  const original = readAsLatin1(path);
  if (original.includes("\0"))
    throw new GlyphcError("the file is saved as UTF-16, which its own tool cannot read; save it as UTF-8", {
      file: shown(path),
    });
  const mark = original.startsWith("\xef\xbb\xbf") ? original.slice(0, 3) : "";
  const before = original.slice(mark.length).replaceAll("\r\n", "\n");
  const after = edit(before);
  return Buffer.from(
    after === before ? original : mark + (original.includes("\r\n") ? after.replaceAll("\n", "\r\n") : after),
    "latin1",
  );
}
