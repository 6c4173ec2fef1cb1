// One glyph, large, with pixels that the mouse or the keyboard switches.
import { Bitmap, LIT, TRANSPARENT } from "../../font/bitmap.js";
import type { Glyph } from "../../font/font.js";
import { byId } from "./dom.js";

const LONGEST_SIDE = 260;
const STEPS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export class Editor {
  private readonly canvas = byId<HTMLCanvasElement>("pixels");
  private glyph: Glyph | undefined;
  private cursor = { x: 0, y: 0 };

  constructor(private readonly onEdit: (glyph: Glyph) => void) {
    this.canvas.onclick = ({ offsetX, offsetY }) => {
      const side = this.canvas.clientWidth / (this.glyph?.bitmap.width ?? 1);
      this.moveTo(Math.floor(offsetX / side), Math.floor(offsetY / side));
      this.switchPixel();
    };
    this.canvas.onkeydown = (event) => {
      const step = STEPS[event.key];
      if (step) this.moveTo(this.cursor.x + step[0], this.cursor.y + step[1]);
      else if (event.key === " " || event.key === "Enter") this.switchPixel();
      else return;
      event.preventDefault();
    };
    this.canvas.onfocus = this.canvas.onblur = () => this.draw();
  }

  show(glyph: Glyph | undefined): void {
    this.glyph = glyph;
    byId("editor").hidden = !glyph;
    this.moveTo(this.cursor.x, this.cursor.y);
  }

  private moveTo(x: number, y: number): void {
    const { width = 1, height = 1 } = this.glyph?.bitmap ?? {};
    this.cursor = { x: Math.max(Math.min(x, width - 1), 0), y: Math.max(Math.min(y, height - 1), 0) };
    this.draw();
  }

  private switchPixel(): void {
    if (!this.glyph) return;
    const { bitmap } = this.glyph;
    const switched = bitmap.at(this.cursor.x, this.cursor.y) === LIT ? TRANSPARENT : LIT;
    const edited = Bitmap.generate(bitmap.width, bitmap.height, (x, y) =>
      x === this.cursor.x && y === this.cursor.y ? switched : bitmap.at(x, y),
    );
    this.onEdit({ ...this.glyph, bitmap: edited });
  }

  private draw(): void {
    const context = this.canvas.getContext("2d");
    if (!this.glyph || !context) return;
    const { bitmap, top } = this.glyph;
    const side = Math.max(Math.min(Math.floor(LONGEST_SIDE / Math.max(bitmap.width, bitmap.height)), 18), 3);
    Object.assign(this.canvas, { width: bitmap.width * side, height: bitmap.height * side });
    context.fillStyle = "#05070a";
    context.fillRect(0, 0, this.canvas.width, this.canvas.height);
    for (let y = 0; y < bitmap.height; y++) {
      for (let x = 0; x < bitmap.width; x++) {
        // Rows below the baseline are a shade darker.
        context.fillStyle = bitmap.at(x, y) === LIT ? "#5cc8ff" : y < top ? "#222c39" : "#141a22";
        context.fillRect(x * side, y * side, side - 1, side - 1);
      }
    }
    context.strokeStyle = "#ffb86b";
    if (document.activeElement === this.canvas)
      context.strokeRect(this.cursor.x * side + 0.5, this.cursor.y * side + 0.5, side - 2, side - 2);
  }
}
