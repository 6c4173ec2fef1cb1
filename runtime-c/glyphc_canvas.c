/* The canvas: its size, mode, clip and band. */
#include "glyphc_internal.h"

static int16_t drawable_side(uint16_t side) {
    return (int16_t)(side < GLYPHC_LARGEST_SIDE ? side : GLYPHC_LARGEST_SIDE);
}

void glyphc_canvas_init(glyphc_canvas *canvas, uint8_t *buffer, uint16_t width, uint16_t height) {
    canvas->buffer = buffer;
    canvas->width = width;
    canvas->height = height;
    canvas->left = canvas->top = canvas->clip_top = canvas->band_top = 0;
    canvas->right = drawable_side(width);
    canvas->bottom = canvas->clip_bottom = canvas->band_bottom = drawable_side(height);
    canvas->ink = GLYPHC_INK_LIT;
    canvas->draw_opaque = NULL;
}
