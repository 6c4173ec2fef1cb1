// Gives iconv-lite and bmp-ts the Buffer that browsers lack.
// biome-ignore lint/style/useNodejsImportProtocol: this is the npm package, not the module of Node
export { Buffer } from "buffer";
