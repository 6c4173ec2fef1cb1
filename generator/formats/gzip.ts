import { checkUnpackedSize, LIMITS } from "../font/limits.js";
import { damaged, joinBytes, startsWith } from "./binary.js";

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, "\x1f\x8b");
}

/** Streams, so that it stops at the limit whatever size the file claims. */
export async function inflate(bytes: Uint8Array, format: "gzip" | "deflate"): Promise<Uint8Array> {
  const stream = new DecompressionStream(format);
  const writer = stream.writable.getWriter();
  // The reader reports the same failures.
  Promise.allSettled([writer.write(bytes as Uint8Array<ArrayBuffer>), writer.close()]);
  const reader = stream.readable.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (;;) {
    const { value } = await reader.read().catch(() => Promise.reject(damaged("the compressed data does not unpack")));
    if (!value) break;
    size += value.length;
    if (size > LIMITS.unpackedBytes) await reader.cancel();
    checkUnpackedSize(size);
    chunks.push(value);
  }
  return joinBytes(chunks);
}
