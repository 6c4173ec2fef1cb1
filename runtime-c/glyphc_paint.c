/* Pixels and rectangles. */
#include "glyphc_internal.h"

void glyphc_paint(const glyphc_canvas *canvas, uint8_t ink, int16_t left, int16_t top, int16_t right, int16_t bottom) {
    uint8_t *page;
    uint_fast8_t rows;
    int height;
    if (left < canvas->left) left = canvas->left;
    if (right > canvas->right) right = canvas->right;
    if (top < canvas->top) top = canvas->top;
    if (bottom > canvas->bottom) bottom = canvas->bottom;
    if (left >= right || top >= bottom) return;
    page = canvas->buffer + ((size_t)(top - canvas->band_top) >> 3) * canvas->width + left;
    rows = (uint8_t)(0xFF << (top & 7));
    for (height = bottom - (top & ~7);; height -= 8, rows = 0xFF, page += canvas->width) {
        uint8_t lit, flipped, *column, *end = page + (right - left);
        if (height < 8) rows &= 0xFF >> (8 - height);
        lit = GLYPHC_HAS(ink, KEEP) ? 0 : (uint8_t)rows;
        flipped = GLYPHC_HAS(ink, FLIP) ? (uint8_t)rows : 0;
        for (column = page; column != end; column++) *column = (uint8_t)((*column | lit) ^ flipped);
        if (height <= 8) return;
    }
}

void glyphc_clear(glyphc_canvas *canvas) {
    glyphc_paint(canvas, GLYPHC_INK_DARK, 0, 0, GLYPHC_PEN_MAX, GLYPHC_PEN_MAX);
}

void glyphc_fill_rect(glyphc_canvas *canvas, int16_t x, int16_t y, uint16_t width, uint16_t height) {
    glyphc_paint(canvas, canvas->ink, x, y, glyphc_far_edge(x, width), glyphc_far_edge(y, height));
}

void glyphc_invert_rect(glyphc_canvas *canvas, int16_t x, int16_t y, uint16_t width, uint16_t height) {
    glyphc_paint(canvas, GLYPHC_INK_XOR, x, y, glyphc_far_edge(x, width), glyphc_far_edge(y, height));
}

void glyphc_draw_pixel(glyphc_canvas *canvas, int16_t x, int16_t y) {
    glyphc_fill_rect(canvas, x, y, 1, 1);
}
