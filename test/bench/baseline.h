/* The yardstick on 32-bit chips: a plain renderer that sets one pixel at a time, as most display libraries do.
 * Its glyphs are cropped to their ink, and it finds ASCII by index and the rest by a binary search. */
#include <stdint.h>

typedef struct baseline_glyph {
    uint16_t code, offset;
    uint8_t width, height, advance;
    int8_t left, top;
} baseline_glyph;

#include "baseline-font.h"

static void baseline_set_pixel(uint8_t *buffer, int x, int y) {
    if (x >= 0 && x < 128 && y >= 0 && y < 64) buffer[x + (y >> 3) * 128] |= (uint8_t)(1 << (y & 7));
}

static const baseline_glyph *baseline_find(unsigned code) {
    unsigned low = 0, high = sizeof baseline_glyphs / sizeof baseline_glyphs[0];
    if (code - ' ' < high && baseline_glyphs[code - ' '].code == code) return &baseline_glyphs[code - ' '];
    while (high - low > 1) {
        unsigned middle = (low + high) / 2;
        if (baseline_glyphs[middle].code <= code) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return &baseline_glyphs[low];
}

static void baseline_draw_text(uint8_t *buffer, int x, int y, const char *text) {
    for (const uint8_t *next = (const uint8_t *)text; *next;) {
        unsigned code = *next++;
        if (code >= 0x80) code &= code < 0xE0 ? 0x1F : 0x0F;
        while ((*next & 0xC0) == 0x80) code = code << 6 | (*next++ & 0x3F);
        const baseline_glyph *glyph = baseline_find(code);
        const uint8_t *bits = baseline_bits + glyph->offset;
        unsigned bit = 0;
        for (int row = 0; row < glyph->height; row++) {
            for (int column = 0; column < glyph->width; column++, bit++) {
                if (bits[bit >> 3] & 0x80 >> (bit & 7))
                    baseline_set_pixel(buffer, x + glyph->left + column, y + glyph->top + row);
            }
        }
        x += glyph->advance;
    }
}
