/* One line of text: kerning, spacing and tabs, on top of a font's engine. */
#include "glyphc_internal.h"

#define SPACES_IN_A_TAB 4

int16_t glyphc_add(int16_t a, int16_t b) {
    if (b > 0 ? a > GLYPHC_PEN_MAX - b : a < GLYPHC_PEN_MIN - b) return b > 0 ? GLYPHC_PEN_MAX : GLYPHC_PEN_MIN;
    return (int16_t)(a + b);
}

int16_t glyphc_far_edge(int16_t start, uint16_t length) {
    return glyphc_saturate((int32_t)start + (int32_t)length);
}

void glyphc_spacer_init(glyphc_spacer *spacer, const glyphc_font *font) {
    const glyphc_extras *extras = GLYPHC_FIELD(const glyphc_extras *, font->extras);
    glyphc_open(&spacer->face, font);
    spacer->kern = extras ? GLYPHC_FIELD(glyphc_kerner *, extras->kern) : NULL;
    spacer->previous = 0;
    spacer->spacing = 0;
    spacer->has_tabs = 0;
}

int16_t glyphc_stride(const glyphc_spacer *spacer, uint32_t code) {
    if (spacer->has_tabs && code == '\t') return (int16_t)(SPACES_IN_A_TAB * glyphc_advance(&spacer->face, ' '));
    return glyphc_advance(&spacer->face, code);
}

int16_t glyphc_gap(glyphc_spacer *spacer, uint32_t code) {
    int gap = 0;
    if (spacer->previous) {
        if (spacer->kern) gap = spacer->kern(&spacer->face, spacer->previous, code);
        /* Spacing would push a combining mark off its base. */
        if (spacer->spacing && glyphc_stride(spacer, code)) gap += spacer->spacing;
    }
    spacer->previous = code;
    return (int16_t)gap;
}

uint8_t glyphc_measure_line(glyphc_spacer *spacer, int16_t *x, glyphc_string *text) {
    uint32_t code;
    spacer->previous = 0;
    while ((code = glyphc_next(text)) != 0 && code != '\n') {
        *x = glyphc_add(glyphc_add(*x, glyphc_gap(spacer, code)), glyphc_stride(spacer, code));
    }
    return code != 0;
}

/* Characters that follow each other without a gap go to the engine together, which is far faster than one by one. */
uint8_t glyphc_draw_line(glyphc_canvas *canvas, const glyphc_font *layer, glyphc_spacer *spacer, int16_t *x, int16_t y,
                         glyphc_string *text) {
    char batch[20], *end = batch;
    spacer->previous = 0;
    for (;;) {
        uint32_t code = glyphc_next(text);
        uint8_t ends = code == 0 || code == '\n', is_tab = spacer->has_tabs && code == '\t';
        int16_t gap = ends ? 0 : glyphc_gap(spacer, code);
        if (end != batch && (ends || is_tab || gap || end > batch + sizeof batch - 5)) {
            *x = glyphc_engine_of(layer)(canvas, layer, *x, y, batch);
            end = batch;
        }
        if (ends) return code != 0;
        if (gap) *x = glyphc_add(*x, gap);
        if (is_tab) {
            *x = glyphc_add(*x, glyphc_stride(spacer, code));
        } else {
            end = glyphc_encode(end, code);
        }
    }
}
