// Ways to know a file by its start.
import { startsWith } from "./binary.js";
import type { Sample } from "./format.js";

export const magic =
  (...marks: string[]) =>
  ({ bytes }: Sample): boolean =>
    marks.some((mark) => startsWith(bytes, mark));

export const magicAt =
  (at: number, mark: string) =>
  ({ bytes }: Sample): boolean =>
    startsWith(bytes.subarray(at), mark);

export const phrase =
  (pattern: RegExp) =>
  ({ head }: Sample): boolean =>
    pattern.test(head);
