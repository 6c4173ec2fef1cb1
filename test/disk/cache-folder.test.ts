import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readCached, writeCached } from "../../generator/disk/cache-folder.ts";
import { scratch } from "../support/folder.js";

test("the cache folder drops its oldest files and does not grow for ever", () => {
  const home = scratch();
  vi.stubEnv("XDG_CACHE_HOME", home);
  for (let number = 0; number < 450; number++) {
    writeCached(`file-${number}`, "x");
    utimesSync(join(home, "glyphc", `file-${number}`), number, number);
  }
  expect(readdirSync(join(home, "glyphc"))).toHaveLength(250);
  expect([readCached("file-199"), String(readCached("file-200"))]).toEqual([undefined, "x"]);
});
