// How `glyphc preview` and the studio show text. Each option stands for a call or a field of the C runtime.
import type * as v from "valibot";
import { numbersIn } from "../base/notation.js";
import type { Scene } from "../render/preview.js";
import { numbers, oneOf, option, toggle, whole } from "./values.js";

const BOX_OPTIONS = {
  width: option(whole(0, 16384), "pixels", "set the text in a box this wide"),
  height: option(whole(0, 16384), "pixels", "and this high (default: the screen's size, or no limit)"),
  align: option(oneOf("left", "center", "right"), "where", "left, center or right"),
  valign: option(oneOf("top", "middle", "bottom"), "where", "top, middle or bottom"),
  wrap: toggle("break lines that are too long (the default in a box; --no-wrap does not)"),
  ellipsis: toggle("end text that does not fit with an ellipsis"),
  indent: option(whole(-16384, 16384), "pixels", "the first line's margin"),
  "letter-spacing": option(whole(-128, 127), "pixels", "added between characters"),
  "line-spacing": option(whole(-128, 127), "pixels", "added between lines"),
};

export const SCENE_OPTIONS = {
  screen: option(numbers("128x64"), "WxH", "the panel's size (default: as large as the text)"),
  at: option(numbers("0,16"), "x,y", "where to draw"),
  mode: option(oneOf("set", "clear", "xor", "opaque", "inverted"), "mode", "set, clear, xor, opaque or inverted"),
  background: option(oneOf("dark", "lit", "stripes"), "kind", "what is there before: dark, lit or stripes"),
  clip: option(numbers("0,0,64,8"), "x,y,w,h", "draw only inside this rectangle"),
  scale: option(whole(1, 255), "times", "enlarge while drawing"),
  turn: option(oneOf(0, 90, 180, 270), "degrees", "90, 180 or 270, clockwise"),
  ...BOX_OPTIONS,
};

export type SceneOptions = v.InferOutput<v.ObjectSchema<typeof SCENE_OPTIONS, undefined>>;

function parsed<T>(value: string | undefined, build: (...parts: [number, number, number, number]) => T): T | undefined {
  return value === undefined ? undefined : build(...numbersIn(value));
}

export function sceneFrom(options: SceneOptions): Scene {
  const {
    screen,
    at,
    clip,
    mode,
    background,
    scale,
    turn,
    "letter-spacing": letterSpacing,
    "line-spacing": lineSpacing,
    ...box
  } = options;
  return {
    mode,
    background,
    scale,
    turn,
    screen: parsed(screen, (width, height) => ({ width, height })),
    at: parsed(at, (x, y) => ({ x, y })),
    clip: parsed(clip, (x, y, width, height) => ({ x, y, width, height })),
    box: Object.keys(BOX_OPTIONS).some((key) => key in options) ? { ...box, letterSpacing, lineSpacing } : undefined,
  };
}
