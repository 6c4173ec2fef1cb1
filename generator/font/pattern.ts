// Font name patterns, as X11 has them: * is any run of characters, ? is any one, and case does not matter.
import { DECIPOINTS_AN_INCH, formatXlfd, parseXlfd, USUAL_RESOLUTION, type Xlfd } from "./xlfd.js";

/** Goes back only to the last star, so no pattern takes more than length times length. */
export function matchesPattern(typed: string, candidate: string): boolean {
  const [pattern, name] = [typed.toLowerCase(), candidate.toLowerCase()];
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < name.length; ) {
    if (pattern[at] === "*") [star, resume] = [at++, index];
    else if (pattern[at] === "?" || pattern[at] === name[index]) [at, index] = [at + 1, index + 1];
    else if (star >= 0) [at, index] = [star + 1, ++resume];
    else return false;
  }
  return /^\**$/.test(pattern.slice(at));
}

/** A font that comes in any size has zeros where its sizes would be. */
export function isScalableName(name: string): boolean {
  const fields = name.includes("-0-0-") ? parseXlfd(name) : undefined;
  return fields?.PIXEL_SIZE === "0" && fields.POINT_SIZE === "0" && fields.AVERAGE_WIDTH === "0";
}

export interface Resolution {
  readonly x: number;
  readonly y: number;
  /** In tenths of a point. */
  readonly pointSize: number;
}

export const USUAL_SCALING: Resolution = { x: USUAL_RESOLUTION, y: USUAL_RESOLUTION, pointSize: 120 };

const numberIn = (field: string | undefined): number => (/^\d{1,6}$/.test(field ?? "") ? Number(field) : 0);

/** Whether `pattern` states a size, and would match the scalable `name` but for its sizes. */
export function scalesTo(pattern: string, name: string): boolean {
  const fields = isScalableName(name) && parseXlfd(pattern);
  if (!fields || numberIn(fields.PIXEL_SIZE) + numberIn(fields.POINT_SIZE) === 0) return false;
  return matchesPattern(
    formatXlfd({
      ...fields,
      PIXEL_SIZE: "*",
      POINT_SIZE: "*",
      RESOLUTION_X: "*",
      RESOLUTION_Y: "*",
      AVERAGE_WIDTH: "*",
    }),
    name,
  );
}

export function pixelSizeOf(name: string): number {
  return numberIn(parseXlfd(name)?.PIXEL_SIZE);
}

/** The scalable `name` at the size that `pattern` asks for. What it leaves open comes from `usual`. */
export function scaledName(name: string, pattern: string, usual: Resolution = USUAL_SCALING): string {
  const asked = parseXlfd(pattern);
  const y = numberIn(asked?.RESOLUTION_Y) || usual.y;
  const points = numberIn(asked?.POINT_SIZE);
  const pixels =
    numberIn(asked?.PIXEL_SIZE) || Math.max(Math.round(((points || usual.pointSize) * y) / DECIPOINTS_AN_INCH), 1);
  return formatXlfd({
    ...(parseXlfd(name) as Xlfd),
    PIXEL_SIZE: String(pixels),
    POINT_SIZE: String(
      points || (numberIn(asked?.PIXEL_SIZE) ? Math.round((pixels * DECIPOINTS_AN_INCH) / y) : usual.pointSize),
    ),
    RESOLUTION_X: String(numberIn(asked?.RESOLUTION_X) || usual.x),
    RESOLUTION_Y: String(y),
  });
}
