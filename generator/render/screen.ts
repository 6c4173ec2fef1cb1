import { checkPictureSize } from "../base/limits.js";
import { Bitmap, DARK, LIT, type Pixel, type Rectangle } from "../font/bitmap.js";
import type { Font } from "../font/font.js";
import { type Box, type Layout, setBox } from "./box.js";
import { eachPixel, type Line, type Point, placeText, saturate } from "./line.js";
import { type MessageToDraw, placeMessage } from "./message.js";
import type { Shape } from "./shapes.js";
import type { Text } from "./utf8.js";

/** As glyphc_mode. */
export type Mode = "set" | "clear" | "xor" | "opaque" | "inverted";

/** Degrees clockwise. */
export type Turn = 0 | 90 | 180 | 270;

export interface Transform {
  readonly scale?: number | undefined;
  readonly turn?: Turn | undefined;
}

type Brush = "lit" | "dark" | "flip" | "none";

/** What each mode does to lit pixels, to dark ones, and to the background. */
const BRUSHES: Record<Mode, { lit: Brush; dark: Brush; background: Brush }> = {
  set: { lit: "lit", dark: "dark", background: "none" },
  clear: { lit: "dark", dark: "lit", background: "none" },
  xor: { lit: "flip", dark: "none", background: "none" },
  opaque: { lit: "lit", dark: "dark", background: "dark" },
  inverted: { lit: "dark", dark: "lit", background: "lit" },
};

/** Where a corner of the text's own pixel grid lands on the screen. */
export function transformer(origin: Point, { scale = 1, turn = 0 }: Transform): (x: number, y: number) => Point {
  const [cos, sin] = ({ 0: [1, 0], 90: [0, 1], 180: [-1, 0], 270: [0, -1] } as const)[turn];
  return (x, y) => ({ x: origin.x + scale * (x * cos - y * sin), y: origin.y + scale * (x * sin + y * cos) });
}

export function rectangleBetween(a: Point, b: Point): Rectangle {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

function overlap(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

const lineBox = (font: Font, { x, y, end }: Line): Rectangle => ({ x, y, width: end - x, height: font.lineHeight });

/** The reference renderer. It works pixel by pixel from the model, and defines what the C runtime must draw. */
export class Screen {
  readonly width: number;
  readonly height: number;
  mode: Mode = "set";
  /** Nothing is drawn outside it. */
  clip: Rectangle;
  private readonly pixels: Uint8Array;

  constructor(width: number, height: number) {
    checkPictureSize(width, height);
    this.width = width;
    this.height = height;
    this.clip = { x: 0, y: 0, width, height };
    this.pixels = new Uint8Array(width * height);
  }

  clear(): void {
    this.paint(this.clip, "dark");
  }

  fillRect(area: Rectangle): void {
    this.paint(area, BRUSHES[this.mode].lit);
  }

  invertRect(area: Rectangle): void {
    this.paint(area, "flip");
  }

  /** @internal As glyphc_draw_line and the other shapes. */
  drawShape(shape: Shape): void {
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) if (shape(x, y)) this.fillRect({ x, y, width: 1, height: 1 });
    }
  }

  /** Returns the pen's x after the text. As glyphc_draw_text. */
  drawText(font: Font, x: number, y: number, text: Text): number {
    const lines = placeText(font, text, x, y);
    this.drawLines(
      font,
      lines,
      lines.map((line) => lineBox(font, line)),
      (area) => area,
    );
    return (lines.at(-1) as Line).end;
  }

  /** As glyphc_draw_box. */
  drawBox(font: Font, box: Box, text: Text): Layout {
    const { layout, lines, area } = setBox(font, box, text);
    const limit = {
      ...this.clip,
      ...(box.width && { x: area.x, width: area.width }),
      ...(box.height && { y: area.y, height: area.height }),
    };
    this.drawLines(font, lines, [area], (part) => overlap(part, limit));
    return layout;
  }

  /** @internal Returns the pen's x after it. As glyphc_draw_message. */
  drawMessage({ font, lines: stored, box, texts }: MessageToDraw, x: number, y: number): number {
    const lines = placeMessage(font, stored, texts, { x, y });
    const area = box && { x, y, ...box };
    const backgrounds = area ? [area] : lines.map((line) => lineBox(font, line));
    this.drawLines(font, lines, backgrounds, (part) => (area ? overlap(part, area) : part));
    return (lines.at(-1) as Line).end;
  }

  /** Returns the pen after the text. As glyphc_draw_transformed. */
  drawTransformed(font: Font, x: number, y: number, text: Text, transform: Transform): Point {
    const move = transformer({ x, y }, transform);
    const lines = placeText(font, text, 0, 0);
    const boxes = lines.map((line) => lineBox(font, line)).filter(({ width }) => width > 0);
    this.drawLines(font, lines, boxes, (area) =>
      rectangleBetween(move(area.x, area.y), move(area.x + area.width, area.y + area.height)),
    );
    const last = lines.at(-1) as Line;
    const pen = move(last.end, last.y);
    return { x: saturate(pen.x), y: saturate(pen.y) };
  }

  /** Draws one frame. As glyphc_draw_sprite. */
  drawSprite(frame: Bitmap, x: number, y: number): void {
    const brushes = BRUSHES[this.mode];
    this.paint({ x, y, width: frame.width, height: frame.height }, brushes.background);
    for (let row = 0; row < frame.height; row++) {
      for (let column = 0; column < frame.width; column++) {
        const brush = (["none", brushes.lit, brushes.dark] as const)[frame.at(column, row)];
        this.paint({ x: x + column, y: y + row, width: 1, height: 1 }, brush);
      }
    }
  }

  toBitmap(): Bitmap {
    return Bitmap.adopt(this.width, this.height, this.pixels.slice());
  }

  /** The bytes of an SSD1306 buffer. */
  toPages(): Uint8Array {
    const pages = new Uint8Array(this.width * Math.ceil(this.height / 8));
    this.pixels.forEach((pixel, index) => {
      const y = Math.floor(index / this.width);
      const at = (index % this.width) + (y >> 3) * this.width;
      pages[at] = (pages[at] as number) | (pixel << (y & 7));
    });
    return pages;
  }

  /** All backgrounds first, then all dark pixels, then all lit ones. */
  private drawLines(
    font: Font,
    lines: readonly Line[],
    backgrounds: readonly Rectangle[],
    place: (area: Rectangle) => Rectangle,
  ): void {
    const brushes = BRUSHES[this.mode];
    for (const area of backgrounds) this.paint(place(area), brushes.background);
    const layers: [Pixel, Brush][] = [
      [DARK, brushes.dark],
      [LIT, brushes.lit],
    ];
    for (const [kind, brush] of layers) {
      eachPixel(font, lines, (x, y, pixel) => {
        if (pixel === kind) this.paint(place({ x, y, width: 1, height: 1 }), brush);
      });
    }
  }

  private paint(area: Rectangle, brush: Brush): void {
    if (brush === "none") return;
    const { x, y, width, height } = overlap(overlap(area, this.clip), {
      x: 0,
      y: 0,
      width: this.width,
      height: this.height,
    });
    for (let row = y; row < y + height; row++) {
      for (let at = row * this.width + x; at < row * this.width + x + width; at++) {
        this.pixels[at] = brush === "flip" ? 1 - (this.pixels[at] as number) : Number(brush === "lit");
      }
    }
  }
}
