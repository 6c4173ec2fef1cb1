import { checkUnpackedSize, LIMITS } from "../base/limits.js";
import { damaged, joinBytes, startsWith } from "./binary.js";

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, "\x1f\x8b");
}

type Packing = "gzip" | "deflate";

const broken = (): Error => damaged("the compressed data does not unpack");

function overflow(most: number): never {
  checkUnpackedSize(most + 1);
  throw damaged("the compressed data unpacks to more than the file says");
}

/** Stops after `most` bytes, whatever size the file claims. Node's own zlib starts far faster than the web's streams. */
export async function inflate(
  bytes: Uint8Array,
  format: Packing,
  most: number = LIMITS.unpackedBytes,
): Promise<Uint8Array> {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (!zlib) return inflateInBrowser(bytes, format, most);
  try {
    return (format === "gzip" ? zlib.gunzipSync : zlib.inflateSync)(bytes, { maxOutputLength: most });
  } catch (error) {
    if (error instanceof RangeError) overflow(most);
    throw broken();
  }
}

async function inflateInBrowser(bytes: Uint8Array, format: Packing, most: number): Promise<Uint8Array> {
  const stream = new DecompressionStream(format);
  const writer = stream.writable.getWriter();
  // The reader reports the same failures.
  Promise.allSettled([writer.write(bytes as Uint8Array<ArrayBuffer>), writer.close()]);
  const reader = stream.readable.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (;;) {
    const { value } = await reader.read().catch(() => Promise.reject(broken()));
    if (!value) break;
    size += value.length;
    if (size > most) await reader.cancel().finally(() => overflow(most));
    chunks.push(value);
  }
  return joinBytes(chunks);
}
