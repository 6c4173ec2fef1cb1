#!/usr/bin/env node
// The command's first file. Compiling the rest takes longer than building a small font, so V8's compiled form is kept.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { readCached, writeCached } from "../catalog/cache-folder.js";
import { BUILD_ID, VERSION } from "../emit/version.js";

const filename = join(import.meta.dirname, "main.cjs");
const key = `code-${VERSION}-${process.version}-${process.arch}`;
const kept = readCached(key);
const cachedData =
  kept?.toString("latin1", 0, BUILD_ID.length) === BUILD_ID ? kept.subarray(BUILD_ID.length) : undefined;
const script = new Script(`(function (require, importModule, __filename) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData,
});

// After a build, so that the functions which it ran are compiled too.
if ((!cachedData || script.cachedDataRejected) && process.argv[2] === "build" && !process.argv.includes("--check")) {
  process.once(
    "exit",
    (code) => code === 0 && writeCached(key, Buffer.concat([Buffer.from(BUILD_ID), script.createCachedData()])),
  );
}
script.runInThisContext()(require, (name: string) => import(name), filename);
