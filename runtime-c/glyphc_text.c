/* Draws and measures strings. */
#include "glyphc_internal.h"

int16_t glyphc_draw_text(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8) {
    glyphc_engine *draw = canvas->draw_opaque;
    if (!draw) draw = GLYPHC_FIELD(glyphc_engine *, font->draw);
    return draw(canvas, font, x, y, utf8);
}

int16_t glyphc_text_width(const glyphc_font *font, const char *utf8) {
    const uint8_t *next = (const uint8_t *)utf8;
    int16_t width = 0, widest = 0;
    glyphc_face face;
    glyphc_open(&face, font);
    while (*next) {
        uint8_t lead = *next++, used = 0;
        uint32_t code = lead < 0x80 ? lead : glyphc_decode(lead, next, &used);
        next += used;
        if (code == '\r') continue;
        width = code == '\n' ? 0 : glyphc_add(width, glyphc_advance(&face, code));
        if (width > widest) widest = width;
    }
    return widest;
}
