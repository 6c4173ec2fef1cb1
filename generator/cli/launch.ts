#!/usr/bin/env node
// The command's first file. Compiling the rest takes longer than building a small font, so V8's compiled form is kept.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { readCached, writeCached } from "../catalog/cache-folder.js";
import { BUILD_ID, VERSION } from "../emit/version.js";

const filename = join(import.meta.dirname, "main.cjs");
const key = `code-${VERSION}-${process.version}-${process.arch}`;
// V8 trusts what it is given, and crashes on damaged code.
const sealOf = (code: Buffer): string => BUILD_ID + crc32(code).toString(16).padStart(8, "0");
const kept = readCached(key) ?? Buffer.alloc(0);
const keptCode = kept.subarray(BUILD_ID.length + 8);
const cachedData = kept.toString("latin1", 0, BUILD_ID.length + 8) === sealOf(keptCode) ? keptCode : undefined;
const script = new Script(`(function (require, importModule, __filename) {${readFileSync(filename, "utf8")}\n})`, {
  filename,
  cachedData,
});

// After a build, so that the functions which it ran are compiled too.
if ((!cachedData || script.cachedDataRejected) && process.argv[2] === "build" && !process.argv.includes("--check")) {
  process.once("exit", (status) => {
    if (status !== 0) return;
    const code = script.createCachedData();
    writeCached(key, Buffer.concat([Buffer.from(sealOf(code)), code]));
  });
}
script.runInThisContext()(require, (name: string) => import(name), filename);
