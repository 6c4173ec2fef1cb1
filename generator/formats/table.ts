import { isBmp, isPng, startsWith } from "./binary.js";
import type { Reader, Sample } from "./format.js";
import { PCF_MAGIC } from "./pcf-layout.js";

export interface Format {
  readonly name: string;
  readonly title: string;
  detect(sample: Sample): boolean;
  /** Loaded on demand, so that a build pays only for the formats that it meets. */
  reader(): Promise<Reader>;
}

const magic =
  (...marks: string[]) =>
  ({ bytes }: Sample): boolean =>
    marks.some((mark) => startsWith(bytes, mark));
const phrase =
  (pattern: RegExp) =>
  ({ head }: Sample): boolean =>
    pattern.test(head);

/** Every font format. The first that recognises a file reads it, so those with a sure mark come first. */
export const FORMATS: readonly Format[] = [
  { name: "pcf", title: "PCF", detect: magic(PCF_MAGIC), reader: async () => (await import("./pcf.js")).readPcf },
  {
    name: "outline",
    title: "TTF, OTF, TTC, OTB, WOFF, WOFF2",
    detect: magic("\0\x01\0\0", "OTTO", "true\0", "ttcf", "wOFF", "wOF2"),
    reader: async () => (await import("./outline/read.js")).readOutline,
  },
  {
    name: "sheet",
    title: "a PNG or BMP sheet",
    detect: ({ bytes }) => isPng(bytes) || isBmp(bytes),
    reader: async () => (await import("./picture/sheet.js")).readSheet,
  },
  {
    name: "bmf",
    title: "BMF",
    detect: magic("\xe1\xe6\xd5\x1a"),
    reader: async () => (await import("./bmf.js")).readBmf,
  },
  {
    name: "psf",
    title: "PSF",
    detect: magic("\x36\x04", "\x72\xb5\x4a\x86"),
    reader: async () => (await import("./psf.js")).readPsf,
  },
  {
    name: "art",
    title: "text art",
    detect: phrase(/^[ \t]*@(font|glyphs?)(\s|$)/im),
    reader: async () => (await import("./art/font.js")).readArtFont,
  },
  {
    name: "bdf",
    title: "BDF",
    detect: phrase(/^[ \t]*(STARTFONT|STARTCHAR)\b/im),
    reader: async () => (await import("./bdf.js")).readBdf,
  },
  {
    name: "bmfont",
    title: "BMFont",
    detect: (sample) => magic("BMF\x03")(sample) || phrase(/(^|<)[ \t]*common\s[^\n]{0,200}lineHeight=/im)(sample),
    reader: async () => (await import("./bmfont.js")).readBmfont,
  },
  {
    name: "hex",
    title: "Unifont .hex",
    detect: phrase(/^[ \t]*[0-9a-f]{4,6}:[0-9a-f]{32}/im),
    reader: async () => (await import("./hex.js")).readHex,
  },
  {
    name: "c",
    title: "an Adafruit GFX, u8g2, ThingPulse or bdf2array font in C",
    detect: phrase(/\b(uint8_t|char|byte|GFXglyph)\s[\w\s]{1,100}\[\w{0,20}\][^=;]{0,200}=/),
    reader: async () => (await import("./c-source/read.js")).readCSource,
  },
];
