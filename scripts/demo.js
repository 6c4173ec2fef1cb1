// Builds a font, compiles examples/host with it, and shows the screen.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";

const run = execa({ stdio: "inherit" });
const out = join("build", "demo");
await run(process.execPath, ["dist/cli.cjs", "build", "--config", "examples/host/glyphc.yaml"]);
const sources = readdirSync(out).flatMap((file) => (file.endsWith(".c") ? [join(out, file)] : []));
await run(process.env.CC ?? "cc", ["-I", out, ...sources, "examples/host/main.c", "-o", join(out, "host")]);
await run(join(out, "host"));
