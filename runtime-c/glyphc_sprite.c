/* Sprites. Each frame is cut into tiles that are stored as characters, so the text engine draws them. */
#include "glyphc_internal.h"

#define TILE_SIDE 128
#define FIRST_TILE 0x20

uint16_t glyphc_sprite_width(const glyphc_sprite *sprite) {
    return glyphc_read_u16(GLYPHC_ADDRESS(sprite->size));
}

uint16_t glyphc_sprite_height(const glyphc_sprite *sprite) {
    return glyphc_read_u16(GLYPHC_ADDRESS(sprite->size + 2));
}

uint16_t glyphc_sprite_frames(const glyphc_sprite *sprite) {
    return glyphc_read_u16(GLYPHC_ADDRESS(sprite->size + 4));
}

void glyphc_draw_sprite(glyphc_canvas *canvas, const glyphc_sprite *sprite, int16_t x, int16_t y, uint16_t frame) {
    const glyphc_font *lit = GLYPHC_FIELD(const glyphc_font *, sprite->lit), *layer;
    uint16_t width = glyphc_sprite_width(sprite), height = glyphc_sprite_height(sprite);
    uint16_t tiles = (uint16_t)(((width + TILE_SIDE - 1) / TILE_SIDE) * ((height + TILE_SIDE - 1) / TILE_SIDE));
    uint16_t first = (uint16_t)(FIRST_TILE + frame % glyphc_sprite_frames(sprite) * tiles);
    if (canvas->draw_opaque) {
        glyphc_paint(canvas, GLYPHC_OPPOSITE(canvas->ink), x, y, glyphc_far_edge(x, width), glyphc_far_edge(y, height));
    }
    GLYPHC_EACH_LAYER(layer, canvas, lit, GLYPHC_FIELD(const glyphc_font *, sprite->dark)) {
        uint16_t code = first, left, top;
        for (top = 0; top < height; top += TILE_SIDE) {
            for (left = 0; left < width; left += TILE_SIDE) {
                glyphc_draw_code(canvas, layer, glyphc_far_edge(x, left), glyphc_far_edge(y, top), code++);
            }
        }
    }
}
