import type { Command } from "commander";
import { initProject, type ProjectKind } from "../init/init.js";
import { examples } from "./flags.js";
import { print, printJson } from "./terminal.js";

const KINDS: Record<ProjectKind, string> = {
  platformio: "a PlatformIO project",
  arduino: "an Arduino sketch",
  "esp-idf": "an ESP-IDF project",
  cmake: "a CMake project",
  plain: "no PlatformIO, Arduino or CMake project",
};

export function defineInit(command: Command): void {
  command
    .description("set up a firmware project")
    .argument("[folder]", "the project", ".")
    .option("--json", "report as JSON");
  examples(command, "init", "init firmware/Thermostat");
  command.action((folder: string, { json }: { json?: boolean }) => {
    const report = initProject(folder);
    const done = report.changed.length > 0 ? `Wrote ${report.changed.join(", ")}.` : "It is set up already.";
    if (json) printJson(report);
    else print(`Found ${KINDS[report.kind]}. ${done}\n\n${report.next.trimEnd()}`);
  });
}
