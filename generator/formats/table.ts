import { startsWith } from "./binary.js";
import type { Reader, Sample } from "./format.js";
import { PCF_MAGIC } from "./pcf-layout.js";

export interface Format {
  readonly name: string;
  readonly title: string;
  detect(sample: Sample): boolean;
  /** Loaded on demand, so that a build pays only for the formats that it meets. */
  reader(): Promise<Reader>;
}

/** Every font format. The first that recognises a file reads it. */
export const FORMATS: readonly Format[] = [
  {
    name: "pcf",
    title: "PCF",
    detect: ({ bytes }) => startsWith(bytes, PCF_MAGIC),
    reader: async () => (await import("./pcf.js")).readPcf,
  },
  {
    name: "bdf",
    title: "BDF",
    detect: ({ head }) => /^[ \t]*(STARTFONT|STARTCHAR)\b/im.test(head),
    reader: async () => (await import("./bdf.js")).readBdf,
  },
];
