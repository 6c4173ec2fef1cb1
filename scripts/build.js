// Builds dist/. The command runs before every firmware build, so it is bundled and its templates are precompiled.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import Handlebars from "handlebars";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** Joins runtime files into one, with the private headers that they include written in once. */
function amalgamate(files, publicHeaders) {
  const seen = new Set();
  const expand = (file) =>
    read(`runtime-c/${file}`).replace(/^#include "(.+)"\n/gm, (line, header) => {
      if (seen.has(header)) return "";
      seen.add(header);
      return publicHeaders.includes(header) ? line : expand(header);
    });
  return files.map(expand).join("\n").trimEnd();
}

function writeAssets() {
  const names = readdirSync("runtime-c").sort();
  const headers = names.filter((name) => /^glyphc(_panel|_print)?\.h$/.test(name));
  // The assembly comes last, so that its short macro names meet no other code.
  const sources = names.filter((name) => name.endsWith(".c")).sort((a, b) => a.includes("avr") - b.includes("avr"));
  const runtime = Object.fromEntries(headers.map((name) => [name, amalgamate([name], headers)]));
  runtime["glyphc.c"] = amalgamate(sources, headers);
  const templates = readdirSync("templates").map((file) => {
    const compiled = Handlebars.precompile(read(`templates/${file}`), { noEscape: true, knownHelpersOnly: true });
    return `${JSON.stringify(file.replace(/\.hbs$/, ""))}: ${compiled}`;
  });
  writeFileSync(
    "generator/emit/assets.js",
    `export const VERSION = ${JSON.stringify(JSON.parse(read("package.json")).version)};\n` +
      `export const RUNTIME = ${JSON.stringify(runtime)};\n` +
      `export const TEMPLATES = {${templates.join(",\n")}};\n`,
  );
}

writeAssets();
rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { cli: "generator/cli/main.ts", index: "generator/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);
if (process.argv.includes("--types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--emitDeclarationOnly"], { stdio: "inherit" });
}
