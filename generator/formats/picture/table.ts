import { isBmp, isPng, startsWith } from "../binary.js";
import type { Sample } from "../format.js";
import type { Picture, Size } from "./picture.js";

export interface PictureCodec {
  /** From the header alone, where that is quicker than decoding. */
  readonly sizeOf?: (bytes: Uint8Array) => Size;
  /** All frames. */
  decode(bytes: Uint8Array): Picture[] | Promise<Picture[]>;
}

export interface PictureFormat {
  readonly title: string;
  detect(sample: Sample): boolean;
  codec(): Promise<PictureCodec>;
}

/** The pictures that are made of coloured pixels. Each can be an icon, a sprite or a sheet of glyphs. */
export const PICTURE_FORMATS: readonly PictureFormat[] = [
  {
    title: "PNG",
    detect: ({ bytes }) => isPng(bytes),
    codec: () => import("./png.js").then((png) => ({ sizeOf: png.sizeOfPng, decode: png.decodePng })),
  },
  {
    title: "BMP",
    detect: ({ bytes }) => isBmp(bytes),
    codec: () => import("./bmp.js").then((bmp) => ({ sizeOf: bmp.sizeOfBmp, decode: bmp.decodeBmp })),
  },
  {
    title: "GIF",
    detect: ({ head }) => /^GIF8[79]a/.test(head),
    codec: () => import("./gif.js").then((gif) => ({ sizeOf: gif.sizeOfGif, decode: gif.decodeGif })),
  },
  {
    title: "JPEG",
    detect: ({ bytes }) => startsWith(bytes, "\xff\xd8\xff"),
    codec: () => import("./jpeg.js").then((jpeg) => ({ sizeOf: jpeg.sizeOfJpeg, decode: jpeg.decodeJpeg })),
  },
  {
    title: "XPM",
    detect: ({ head }) => /\/\*\s*XPM\s*\*\/|^\s*! XPM2/.test(head),
    codec: async () => ({ decode: (await import("./xpm.js")).decodeXpm }),
  },
  {
    title: "Netpbm",
    detect: ({ head }) => /^\s*P[1-7]\s+(#|\d|WIDTH|HEIGHT|DEPTH|MAXVAL|TUPLTYPE)/.test(head),
    codec: async () => ({ decode: (await import("./netpbm.js")).decodeNetpbm }),
  },
];

export const PICTURE_TITLES = PICTURE_FORMATS.map(({ title }) => title).join(", ");

export const pictureFormatOf = (sample: Sample): PictureFormat | undefined =>
  PICTURE_FORMATS.find(({ detect }) => detect(sample));
