import { runProgram } from "./program.js";

runProgram({
  init: async () => (await import("./init.js")).defineInit,
  build: async () => (await import("./build.js")).defineBuild,
  preview: async () => (await import("./preview.js")).definePreview,
  studio: async () => (await import("./studio.js")).defineStudio,
  messages: async () => (await import("./messages.js")).defineMessages,
  list: async () => (await import("./list.js")).defineList,
  info: async () => (await import("./info.js")).defineInfo,
  convert: async () => (await import("./convert.js")).defineConvert,
  index: async () => (await import("./index-folders.js")).defineIndex,
  serve: async () => (await import("./serve.js")).defineServe,
  bdf2array: async () => (await import("./bdf2array.js")).defineBdf2array,
  bdftopcf: async () => (await import("./bdftopcf.js")).defineBdftopcf,
});
