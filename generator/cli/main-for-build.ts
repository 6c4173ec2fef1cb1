// `build` runs before every firmware build, so it has a bundle without the other commands, which starts sooner.
import { runProgram } from "./program.js";

runProgram({ build: async () => (await import("./build.js")).defineBuild });
