/* A font's layers of lit and dark pixels. */
#include "glyphc_internal.h"

const glyphc_font *glyphc_dark_layer(const glyphc_font *font) {
    const glyphc_extras *extras = GLYPHC_FIELD(const glyphc_extras *, font->extras);
    return extras ? GLYPHC_FIELD(const glyphc_font *, extras->dark) : NULL;
}

glyphc_engine *glyphc_engine_of(const glyphc_font *layer) {
    const glyphc_extras *extras = GLYPHC_FIELD(const glyphc_extras *, layer->extras);
    return extras ? GLYPHC_FIELD(glyphc_engine *, extras->engine) : GLYPHC_FIELD(glyphc_engine *, layer->draw);
}

void glyphc_draw_code(glyphc_canvas *canvas, const glyphc_font *layer, int16_t x, int16_t y, uint32_t code) {
    char utf8[5];
    glyphc_encode(utf8, code);
    glyphc_engine_of(layer)(canvas, layer, x, y, utf8);
}

const glyphc_font *glyphc_first_layer(glyphc_canvas *canvas, const glyphc_font *lit, const glyphc_font *dark) {
    if (!dark || canvas->ink == GLYPHC_INK_XOR) return lit;
    canvas->ink = GLYPHC_OPPOSITE(canvas->ink);
    return dark;
}

const glyphc_font *glyphc_next_layer(glyphc_canvas *canvas, const glyphc_font *lit, const glyphc_font *layer) {
    if (layer == lit) return NULL;
    canvas->ink = GLYPHC_OPPOSITE(canvas->ink);
    return lit;
}
