import { Bitmap } from "../font/bitmap.js";
import { GlyphcError } from "../font/error.js";
import { createFont, type Glyph } from "../font/font.js";
import { LIMITS } from "../font/limits.js";
import { type EncodedFont, EXTRAS_STRUCT_BYTES, encodeFont } from "./encode.js";
import type { Goal } from "./layout.js";

/** runtime-c/glyphc_sprite.c counts tiles the same way. */
const TILE_SIDE = 128;
const FIRST_TILE = 0x20;
const MOST_TILES = LIMITS.frames;
const SPRITE_STRUCT_BYTES = 10;

/** A sprite is a font whose characters are the tiles of its frames, row by row. `frames` are all of one size. */
export function encodeSprite(frames: readonly Bitmap[], goal: Goal): EncodedFont {
  const glyphs = new Map<number, Glyph>();
  const tile = (bitmap: Bitmap): Glyph => ({ advance: 1, left: 0, top: 0, bitmap });
  for (const frame of frames) {
    for (let y = 0; y < frame.height; y += TILE_SIDE) {
      for (let x = 0; x < frame.width; x += TILE_SIDE) {
        if (glyphs.size === MOST_TILES) {
          throw new GlyphcError(`a sprite holds ${MOST_TILES} tiles of 128x128 in all its frames; use fewer frames`);
        }
        const size = { width: Math.min(TILE_SIDE, frame.width - x), height: Math.min(TILE_SIDE, frame.height - y) };
        glyphs.set(FIRST_TILE + glyphs.size, tile(frame.crop({ x, y, ...size })));
      }
    }
  }
  const encoded = encodeFont(createFont({ glyphs, ascent: 0, descent: 1, placeholder: tile(Bitmap.EMPTY) }), goal);
  return { ...encoded, size: encoded.size + SPRITE_STRUCT_BYTES - (encoded.dark ? EXTRAS_STRUCT_BYTES : 0) };
}
