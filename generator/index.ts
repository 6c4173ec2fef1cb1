// The library. Whatever is exported here is promised for good, so it is kept small.
export { Bitmap } from "./font/bitmap.js";
export { GlyphcError, type Warning } from "./font/error.js";
export type { Font, Glyph } from "./font/font.js";
export { parseFont } from "./formats/read.js";
export { buildFont, buildProject, loadFont } from "./project/library.js";
export type { BuildReport } from "./project/report.js";
export { type Box, type Layout, measureBox } from "./render/box.js";
export { inkBox, textWidth } from "./render/measure.js";
export { Screen } from "./render/screen.js";
