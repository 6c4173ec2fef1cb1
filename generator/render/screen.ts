import { Bitmap, LIT } from "../font/bitmap.js";
import type { Font } from "../font/font.js";
import { checkPictureSize } from "../font/limits.js";
import { placeLine, saturate, splitLines } from "./line.js";
import { charactersOf, type Text } from "./utf8.js";

/** The reference renderer. It works pixel by pixel from the model, and defines what the C runtime must draw. */
export class Screen {
  readonly width: number;
  readonly height: number;
  private readonly pixels: Uint8Array;

  constructor(width: number, height: number) {
    checkPictureSize(width, height);
    this.width = width;
    this.height = height;
    this.pixels = new Uint8Array(width * height);
  }

  /** As glyphc_draw_text. */
  drawText(font: Font, x: number, y: number, text: Text): number {
    let end = x;
    splitLines(charactersOf(text)).forEach((codes, index) => {
      const line = placeLine(font, codes, x);
      const baseline = saturate(y + index * font.lineHeight) + font.ascent;
      for (const { glyph, x: pen } of line.glyphs) {
        for (let row = 0; row < glyph.bitmap.height; row++) {
          for (let column = 0; column < glyph.bitmap.width; column++) {
            const [px, py] = [pen + glyph.left + column, baseline - glyph.top + row];
            const inside = px >= 0 && py >= 0 && px < this.width && py < this.height;
            if (inside && glyph.bitmap.at(column, row) === LIT) this.pixels[py * this.width + px] = LIT;
          }
        }
      }
      end = line.end;
    });
    return end;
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
}
