// The manual, run as a reader would. Words after a fence's language, which Markdown does not show, say what it is:
//
//     ```sh                     is run                ```yaml file=glyphc.yaml    is saved under that name
//     ```sh skip                is not                ```text output              is what the sh block before it printed
//     ```sh fails               must exit non-zero
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect } from "vitest";
import { CLI, withGlyphcInstalled } from "./cli.js";
import { scratch, writeFiles } from "./folder.js";
import { ROOT } from "./needs.js";

export interface Block {
  readonly language: string;
  readonly tags: readonly string[];
  readonly code: string;
  /** The nearest heading above it, without the #. */
  readonly heading: string;
  /** As page:line. */
  readonly place: string;
}

/** `page` is a path from the repository's root. */
export const pageText = (page: string): string => readFileSync(join(ROOT, page), "utf8");

/** The page's fenced blocks in these languages, or all of them. */
export function blocksOf(page: string, ...languages: string[]): Block[] {
  const text = pageText(page);
  const blocks: Block[] = [];
  let heading = "";
  for (const match of text.matchAll(/^#+ (.*)$|^```(.*)\n([\s\S]*?)^```$/gm)) {
    const [, title, info = "", code = ""] = match;
    const [language = "", ...tags] = info.split(" ");
    if (title !== undefined) heading = title;
    else if (languages.length === 0 || languages.includes(language))
      blocks.push({ language, tags, code, heading, place: `${page}:${text.slice(0, match.index).split("\n").length}` });
  }
  return blocks;
}

// The real npx is slow to start, and would download any package that it does not find.
const NPX = 'npx() { [ "$1" = glyphc ] || exit 127; shift; "$NODE" "$GLYPHC" "$@"; }';

/** Runs commands in which `npx glyphc` is this checkout's. Standard error is mixed into `stdout`, as on a terminal. */
export function shell(folder: string, commands: string) {
  const env = { NODE: process.execPath, GLYPHC: CLI };
  return execa("sh", ["-ec", `${NPX}\nexec 2>&1\n${commands}`], { cwd: folder, env, reject: false, stdin: "ignore" });
}

const trimmed = (text: string): string => text.replace(/ +$/gm, "").replace(/^\n+|\n+$/g, "");

/** Follows the blocks in order in a fresh folder that holds `files`, and returns the folder. */
export async function runBlocks(blocks: readonly Block[], files: Record<string, string | Uint8Array> = {}) {
  const folder = withGlyphcInstalled(writeFiles(join(scratch(), "my project"), files));
  let printed: string | undefined;
  for (const { language, tags, code, place } of blocks) {
    const file = tags.find((tag) => tag.startsWith("file="))?.slice("file=".length);
    if (file) writeFiles(folder, { [file]: code });
    else if (tags.includes("output")) expect(trimmed(printed ?? ""), place).toBe(trimmed(code));
    else if (language === "sh" && !tags.includes("skip")) {
      const { exitCode, stdout } = await shell(folder, code);
      expect(exitCode !== 0, `${place}\n${code}${stdout}`).toBe(tags.includes("fails"));
      printed = stdout;
    }
  }
  expect(printed, "no command was run").toBeDefined();
  return folder;
}

export const runPage = (page: string, files?: Record<string, string | Uint8Array>) => runBlocks(blocksOf(page), files);
