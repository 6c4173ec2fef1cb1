// Preloaded into the command, this makes the folder gen/ misbehave as BAD_DISK, a JSON object, says.
// A step is a call that changes the folder. After each, what the folder holds is added to the file `journal`.
const fs = require("node:fs");
const { basename, dirname, join } = require("node:path");

const { act, at = 1, times = 1, on = "", code, ignoresCase, journal } = JSON.parse(process.env.BAD_DISK);
const real = { ...fs };
const isOurs = (path) => typeof path === "string" && dirname(path) === "gen";
const onDisk = (path) => (ignoresCase && isOurs(path) ? path.toLowerCase() : path);
let [step, isInside] = [0, false];

function record() {
  const names = real.readdirSync("gen").filter((name) => !name.startsWith("."));
  const files = names.map((name) => [name, real.readFileSync(join("gen", name), "utf8")]);
  real.appendFileSync(journal, `${JSON.stringify(Object.fromEntries(files))}\n`);
}

const ACTS = {
  kill: () => process.kill(process.pid, "SIGKILL"),
  fail() {
    throw Object.assign(new Error(code), { code });
  },
  /** Until the test makes the file `go`. */
  wait() {
    real.writeFileSync("waiting", "");
    while (!real.existsSync("go")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  },
  /** Permissions do not bind root. */
  unprivileged: () => process.getuid() === 0 && process.setuid(65534),
};

for (const call of ["writeFileSync", "renameSync", "rmSync"]) {
  fs[call] = (path, other, ...rest) => {
    if (isInside || !isOurs(path)) return real[call](path, other, ...rest);
    isInside = true;
    try {
      const target = call === "renameSync" ? other : path;
      if (new RegExp(on).test(`${call} ${basename(target)}`) && ++step >= at && step < at + times) {
        // A write that goes wrong has got half way.
        if (call === "writeFileSync" && ["kill", "fail"].includes(act))
          real.writeFileSync(path, other.slice(0, other.length / 2));
        ACTS[act]?.();
      }
      return real[call](onDisk(path), onDisk(other), ...rest);
    } finally {
      if (journal) record();
      isInside = false;
    }
  };
}
for (const call of ["readFileSync", "existsSync", "statSync"])
  fs[call] = (path, ...rest) => real[call](onDisk(path), ...rest);
