import { Command, CommanderError } from "commander";
import { errorCode } from "../catalog/disk.js";
import { VERSION } from "../emit/version.js";
import { GlyphcError } from "../font/error.js";
import { diagnose, printable } from "./terminal.js";

const BAD_INPUT = 1;
const BAD_USAGE = 2;

const COMMANDS: Readonly<Record<string, () => Promise<(command: Command) => void>>> = {
  build: async () => (await import("./build.js")).defineBuild,
  init: async () => (await import("./init.js")).defineInit,
  preview: async () => (await import("./preview.js")).definePreview,
  info: async () => (await import("./info.js")).defineInfo,
  convert: async () => (await import("./convert.js")).defineConvert,
  bdf2array: async () => (await import("./bdf2array.js")).defineBdf2array,
  bdftopcf: async () => (await import("./bdftopcf.js")).defineBdftopcf,
};

async function run(args: readonly string[]): Promise<void> {
  const program = new Command("glyphc")
    .description("A font compiler for firmware: fonts and icons in, fast C out.")
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError("(--help shows how to use it)")
    .configureOutput({ outputError: (message, write) => write(`glyphc: ${printable(message)}`) });
  // Only the command that runs is loaded; help needs them all.
  const wanted = Object.entries(COMMANDS).filter(([name]) => name === args[0]);
  for (const [name, load] of wanted.length > 0 ? wanted : Object.entries(COMMANDS))
    (await load())(program.command(name));
  await program.parseAsync(args, { from: "user" });
}

// As in `glyphc list | head`: the reader has what it wanted.
process.stdout.on("error", (error) => {
  if (errorCode(error) === "EPIPE") process.exit();
  diagnose("error", { message: `cannot write to standard output: ${error.message}` });
  process.exit(BAD_INPUT);
});

run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  } else if (error instanceof GlyphcError) {
    diagnose("error", error);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
});
