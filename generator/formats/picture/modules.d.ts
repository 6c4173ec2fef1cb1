declare module "color-name" {
  const colours: Readonly<Record<string, readonly [red: number, green: number, blue: number]>>;
  export default colours;
}

declare module "pngjs/lib/crc.js" {
  const crc: { crc32(bytes: Uint8Array): number };
  export default crc;
}

declare module "pngjs/lib/interlace.js" {
  const interlacing: { getImagePasses(width: number, height: number): { width: number; height: number }[] };
  export default interlacing;
}

declare module "pngjs/lib/filter-parse-sync.js" {
  const filters: { process(rows: Uint8Array, layout: object): Uint8Array };
  export default filters;
}

declare module "pngjs/lib/bitmapper.js" {
  const bitmapper: { dataToBitMap(rows: Uint8Array, layout: object): Uint8Array | Uint16Array };
  export default bitmapper;
}

declare module "pngjs/lib/format-normaliser.js" {
  export default function normalise(samples: Uint8Array | Uint16Array, layout: object): Uint8Array;
}
