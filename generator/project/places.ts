// Where a build's files and fonts come from.
import { resolve } from "node:path";
import { type Files, PLAIN_FILES } from "../catalog/open.js";
import type { PathOptions } from "./options.js";

export interface Disk extends Files {
  /** What relative paths start from; empty for the working folder. */
  readonly base: string;
  /** Folders as whole paths. Without a config, the nearest project's path is added when a name is looked up. */
  readonly fontPath: PathOptions;
  /** Says that something was read which cannot be checked again. */
  volatile(): void;
  /** Says that the files in a folder matter. */
  watchFolder(folder: string): void;
}

export const PLAIN_DISK: Disk = { ...PLAIN_FILES, base: "", fontPath: {}, volatile: () => {}, watchFolder: () => {} };

/** A config written on Windows must work elsewhere too. */
export const pathIn = (base: string, path: string): string => (base ? resolve(base, path.replaceAll("\\", "/")) : path);
