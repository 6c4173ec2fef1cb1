import type { OutputFile } from "../base/marker.js";
import { RUNTIME } from "./assets.js";
import { fill } from "./template.js";

/** The C renderer: its public headers, and all of its sources as one file. */
export function emitRuntime(): OutputFile[] {
  const about = ["The glyphc runtime. Copyright (c) the glyphc authors. SPDX-License-Identifier: MIT"];
  return Object.entries(RUNTIME).map(([name, source]) => ({ name, content: fill("runtime", { about, source }) }));
}
