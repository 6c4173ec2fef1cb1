import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Workers are killed without their exit handlers, so their scratch folders go in one that is removed here. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), "glyphc-tests-"));
  process.env.GLYPHC_SCRATCH = folder;
  process.env.XDG_CACHE_HOME = join(folder, "cache");
  return () => rmSync(folder, { recursive: true, force: true });
}
