/* Pixels that lie in rows: the bitmaps that sketches have, and the buffers of other displays. */
#include "glyphc_engine.h"

static uint8_t reversed(uint8_t bits) {
    bits = (uint8_t)(bits << 4 | bits >> 4);
    bits = (uint8_t)((bits & 0x33) << 2 | (bits >> 2 & 0x33));
    return (uint8_t)((bits & 0x55) << 1 | (bits >> 1 & 0x55));
}

/* Between the flags' form and that with the left pixel in the highest bit and 1 for lit, in either direction. */
static uint8_t converted(uint8_t bits, uint8_t flags) {
    if (flags & GLYPHC_LOW_BIT_LEFT) bits = reversed(bits);
    return flags & GLYPHC_LIT_IS_0 ? (uint8_t)~bits : bits;
}

void glyphc_draw_bitmap(glyphc_canvas *canvas, int16_t x, int16_t y, const uint8_t *rows, uint16_t width,
                        uint16_t height, uint8_t flags) {
    int16_t left = x < canvas->left ? canvas->left : x, right = glyphc_far_edge(x, width);
    int16_t top = y < canvas->top ? canvas->top : y, bottom = glyphc_far_edge(y, height);
    uint16_t hidden = (uint16_t)((uint16_t)left - (uint16_t)x);
    size_t stride = (size_t)((uint16_t)(width - 1) / 8) + 1;
    glyphc_paint_background(canvas, x, y, right, bottom);
    if (right > canvas->right) right = canvas->right;
    if (bottom > canvas->bottom) bottom = canvas->bottom;
    for (; top < bottom && left < right; top++) {
        const char *from = (const char *)rows + (uint16_t)((uint16_t)top - (uint16_t)y) * stride + hidden / 8;
        uint8_t *column = glyphc_byte_at(canvas, left, top), *end = column + (right - left);
        uint8_t bit = glyphc_bit((uint8_t)top), skipped = hidden & 7;
        uint8_t lit = GLYPHC_HAS(canvas->ink, KEEP) ? 0 : bit, flipped = GLYPHC_HAS(canvas->ink, FLIP) ? bit : 0;
        for (;; skipped = 0) {
            uint8_t bits = converted(glyphc_byte_of_text(from++, flags & GLYPHC_IN_FLASH), flags), *at = column;
            for (bits = (uint8_t)(bits << skipped); bits && at != end; bits = (uint8_t)(bits << 1), at++) {
                if (bits & 0x80) *at = (uint8_t)((*at | lit) ^ flipped);
            }
            if (end - column <= 8 - skipped) break;
            column += 8 - skipped;
        }
    }
}

void glyphc_copy_rows(const glyphc_canvas *canvas, uint8_t *rows, size_t stride, uint8_t flags) {
    int16_t y;
    for (y = canvas->band_top; y < canvas->band_bottom; y++) {
        const uint8_t *column = glyphc_byte_at(canvas, 0, y), *end = column + canvas->width;
        uint8_t *out = rows + (size_t)(y - canvas->band_top) * stride, bit = glyphc_bit((uint8_t)y);
        while (column != end) {
            uint8_t bits = 0, place;
            for (place = 0x80; place && column != end; place >>= 1) {
                if (*column++ & bit) bits |= place;
            }
            *out++ = converted(bits, flags);
        }
    }
}
