// An install from a git URL needs the `prepare` script. A tarball must not have it: package managers refuse or warn of
// one, and the sources that it builds are not in there. So package.json is changed while npm packs it.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";

const KEPT = "package.json.whole";

if (existsSync(KEPT)) renameSync(KEPT, "package.json");
if (process.argv[2] === "before") {
  execFileSync(process.execPath, ["scripts/ready.js"], { stdio: ["ignore", 2, 2] });
  execFileSync(process.execPath, ["scripts/build.js", "--types"], { stdio: ["ignore", 2, 2] });
  const { scripts, devDependencies, ...rest } = JSON.parse(readFileSync("package.json", "utf8"));
  renameSync("package.json", KEPT);
  // npm reads the file again to find the script that puts it back.
  writeFileSync("package.json", `${JSON.stringify({ ...rest, scripts: { postpack: scripts.postpack } }, null, 2)}\n`);
}
