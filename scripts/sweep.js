// Builds every font of Debian's xfonts-base, xfonts-75dpi and xfonts-terminus, and holds what the C draws to FreeType.
import { execa } from "execa";
import "./ready.js";

const { exitCode } = await execa("vitest", ["run", "--reporter=verbose", "test/sweep.test.ts"], {
  env: { GLYPHC_SWEEP: "all", CI: "true" },
  preferLocal: true,
  reject: false,
  stdio: "inherit",
});
process.exitCode = exitCode ?? 1;
