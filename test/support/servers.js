import { join } from "node:path";
import { execa } from "execa";
import { ROOT } from "./needs.js";

/** Starts `glyphc serve` or `glyphc studio`, and waits until it says where it listens. */
export async function startServer(cwd, args, { node = [], cli = join(ROOT, "dist/cli.cjs"), ...options } = {}) {
  const child = execa(process.execPath, [...node, cli, ...args], { cwd, reject: false, ...options });
  let said = "";
  const address = await new Promise((resolve, reject) => {
    const hear = (data) => {
      said += data;
      const found = / at ((?:http:\/|tcp|unix)\/\S+)\s/.exec(said);
      if (found) resolve(found[1]);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", hear);
    child.then(() => reject(new Error(`it did not start: ${said}`)));
  });
  const stop = () => {
    child.kill();
    return child;
  };
  return { address, port: Number(/:(\d+)\/?$/.exec(address)[1]), child, said: () => said, stop };
}
