// Takes the place of woff-lib's own Brotli decoder in browsers, which fails or hangs on large fonts.
import { decompress } from "brotli/decompress";

export const brotliDecode = (bytes) => decompress(bytes);
