/* Draws and measures strings. */
#include "glyphc_internal.h"

int16_t glyphc_draw_text(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8) {
    glyphc_engine *draw = canvas->draw_opaque;
    if (!draw) draw = GLYPHC_FIELD(glyphc_engine *, font->draw);
    return draw(canvas, font, x, y, utf8);
}

/* Dark pixels go under the whole text first, so that an outline never cuts into a neighbour. */
static int16_t draw_layers(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                           const glyphc_string *text) {
    const glyphc_font *layer;
    glyphc_spacer spacer;
    int16_t pen = x;
    glyphc_spacer_init(&spacer, font);
    GLYPHC_EACH_LAYER(layer, canvas, font, glyphc_dark_layer(font)) {
        glyphc_string rest = *text;
        int16_t top = y;
        for (pen = x; glyphc_draw_line(canvas, layer, &spacer, &pen, top, &rest); pen = x) {
            top = glyphc_add(top, glyphc_line_height(font));
        }
    }
    return pen;
}

int16_t glyphc_draw_with_extras(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                                const char *utf8) {
    glyphc_string text = glyphc_ram(utf8);
    return draw_layers(canvas, font, x, y, &text);
}

int16_t glyphc_draw_string(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, glyphc_string text) {
    if (canvas->paint_lines) canvas->paint_lines(canvas, font, x, y, &text);
    return draw_layers(canvas, font, x, y, &text);
}

int16_t glyphc_draw_char(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, uint32_t code) {
    char utf8[5];
    glyphc_encode(utf8, code == '\n' ? 0 : code);
    return glyphc_draw_text(canvas, font, x, y, utf8);
}

/* All backgrounds go first, so that none covers what overhangs from another character or line. */
void glyphc_paint_lines(const glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                        const glyphc_string *text) {
    glyphc_string rest = *text;
    glyphc_spacer spacer;
    uint8_t more;
    glyphc_spacer_init(&spacer, font);
    do {
        int16_t end = x, bottom = glyphc_add(y, glyphc_line_height(font));
        more = glyphc_measure_line(&spacer, &end, &rest);
        glyphc_paint(canvas, GLYPHC_OPPOSITE(canvas->ink), x, y, end, bottom);
        y = bottom;
    } while (more);
}

int16_t glyphc_draw_opaque(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8) {
    glyphc_string text = glyphc_ram(utf8);
    glyphc_paint_lines(canvas, font, x, y, &text);
    return GLYPHC_FIELD(glyphc_engine *, font->draw)(canvas, font, x, y, utf8);
}

int16_t glyphc_string_width(const glyphc_font *font, glyphc_string text) {
    glyphc_spacer spacer;
    int16_t widest = 0;
    uint8_t more;
    glyphc_spacer_init(&spacer, font);
    do {
        int16_t width = 0;
        more = glyphc_measure_line(&spacer, &width, &text);
        if (width > widest) widest = width;
    } while (more);
    return widest;
}

int16_t glyphc_text_width(const glyphc_font *font, const char *utf8) {
    return glyphc_string_width(font, glyphc_ram(utf8));
}
