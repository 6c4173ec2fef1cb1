// Lets `npm test`, `npm run demo` and `npm run bench` work on a fresh clone: installs if need be, and builds.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (existsSync(new URL("../node_modules/vitest", import.meta.url))) await import("./build.js");
else execSync("npm ci --include=dev --no-audit --no-fund", { stdio: "inherit" });
