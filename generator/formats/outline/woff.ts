import { GlyphcError } from "../../base/error.js";
import { checkUnpackedSize, LIMITS } from "../../base/limits.js";
import { ByteReader, damaged, startsWith } from "../binary.js";
import { inflate } from "../gzip.js";

/** woff-lib unpacks without a limit, so each table is tried with one first. */
async function checkWoff(reader: ByteReader): Promise<void> {
  let [claimed, found] = [0, 0];
  for (let index = 0, count = reader.seek(12).u16(); index < count; index++) {
    const [offset, packed, unpacked] = [reader.seek(48 + 20 * index).u32(), reader.u32(), reader.u32()];
    claimed += unpacked;
    checkUnpackedSize(claimed);
    const table = reader.seek(offset).take(packed);
    found += packed === unpacked ? packed : (await inflate(table, "deflate")).length;
    checkUnpackedSize(found);
  }
}

/** WOFF2 is one Brotli stream after a directory of uneven entries. Browsers have no way to bound it. */
function checkWoff2(reader: ByteReader): void {
  const base128 = (): number => {
    let value = 0;
    for (let byte = 0x80; byte & 0x80; value = value * 128 + (byte & 0x7f)) byte = reader.u8();
    return value;
  };
  const short = (): number => {
    const first = reader.u8();
    return first === 253 ? reader.u16() : first > 253 ? reader.u8() + (first === 255 ? 253 : 506) : first;
  };
  const [count, packed] = [reader.seek(12).u16(), reader.seek(20).u32()];
  reader.seek(48);
  for (let index = 0, claimed = 0; index < count; index++) {
    const flags = reader.u8();
    const tag = (flags & 63) === 63 ? String.fromCharCode(...reader.take(4)) : { 10: "glyf", 11: "loca" }[flags & 63];
    claimed += base128();
    checkUnpackedSize(claimed);
    if ((tag === "glyf" || tag === "loca") === (flags >> 6 === 0)) base128();
  }
  const isCollection = startsWith(reader.bytes.subarray(4), "ttcf");
  for (let fonts = isCollection ? reader.skip(4) && short() : 0; fonts > 0; fonts--) {
    const tables = short();
    reader.skip(4);
    for (let table = 0; table < tables; table++) short();
  }
  globalThis.process
    ?.getBuiltinModule?.("node:zlib")
    .brotliDecompressSync(reader.take(packed), { maxOutputLength: LIMITS.unpackedBytes });
}

/**
 * woff-lib's ES module cannot reach Node's Brotli, and the decoder that it falls back on fails or hangs on large fonts.
 * So Node takes its CommonJS build. For browsers, scripts/build.js puts another decoder in.
 */
async function loadDecoders(): Promise<typeof import("woff-lib/decode")> {
  const modules = globalThis.process?.getBuiltinModule?.("node:module");
  return modules ? modules.createRequire(import.meta.filename)("woff-lib/decode") : import("woff-lib/decode");
}

/** The plain font inside a WOFF or WOFF2 file; any other file as it is. */
export async function unwrap(bytes: Uint8Array): Promise<Uint8Array> {
  if (!startsWith(bytes, "wOF")) return bytes;
  const reader = new ByteReader(bytes, false);
  checkUnpackedSize(reader.seek(16).u32());
  const { woffDecode, woff2Decode } = await loadDecoders();
  try {
    if (startsWith(bytes, "wOFF")) return await checkWoff(reader).then(() => woffDecode(bytes));
    checkWoff2(reader);
    return await woff2Decode(bytes);
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") checkUnpackedSize(Infinity);
    throw error instanceof GlyphcError ? error : damaged("the WOFF data does not unpack");
  }
}
