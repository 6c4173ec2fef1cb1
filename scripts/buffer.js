// Gives iconv-lite and bmp-ts the Buffer that browsers lack.
export { Buffer } from "buffer";
