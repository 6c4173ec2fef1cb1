// The package as a user gets it.
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { beforeAll, describe, expect, test } from "vitest";
import { scratch, writeFiles } from "./support/folder.js";
import { lacks, ROOT } from "./support/needs.js";

const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund"];

describe.skipIf(lacks("git", join(ROOT, ".git")))("installed in an empty folder", () => {
  // A copy, because packing rebuilds dist/ while other tests run from it.
  const clone = scratch();
  const inClone = execa({ cwd: clone });
  beforeAll(async () => {
    const { stdout } = await execa({ cwd: ROOT })`git ls-files --cached --others --exclude-standard`;
    for (const file of stdout.split("\n"))
      if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
    await inClone`git init --quiet`;
    await inClone`git add .`;
    await inClone`git -c user.name=test -c user.email=test@example.com commit --quiet --no-gpg-sign -m test`;
  });

  async function install(specifier) {
    const folder = scratch({ "package.json": '{"type":"module"}' });
    const run = execa({ cwd: folder });
    await run("npm", ["install", ...NPM_FLAGS, specifier]);
    await run`npx --no glyphc build builtin:fixed-6x13 --name ui --out fonts`;
    expect(readdirSync(join(folder, "fonts"))).toEqual(
      expect.arrayContaining(["glyphc.c", "glyphc.h", "ui.c", "ui.h"]),
    );
    return { folder, run };
  }

  test("from a git URL", { timeout: 300_000 }, () => install(`git+${pathToFileURL(clone)}`));

  test("from npm pack, after npm run demo alone on a fresh clone", { timeout: 300_000 }, async () => {
    expect((await inClone`npm run demo`).stdout).toContain("▄▀▀▀▀▄");
    await inClone`npm pack`;
    const { folder, run } = await install(
      join(
        clone,
        readdirSync(clone).find((name) => name.endsWith(".tgz")),
      ),
    );
    expect(existsSync(join(folder, "node_modules/glyphc/cmake/glyphc.cmake"))).toBe(true);
    writeFiles(folder, {
      "use.ts":
        'import { loadFont, textWidth } from "glyphc";\nconst width: number = textWidth(await loadFont("builtin:fixed-6x13"), "21°C");\nconsole.log(width);\n',
    });
    await run(process.execPath, [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "use.ts",
    ]);
    expect((await run`node use.js`).stdout).toBe("24");
  });
});
