/* Text that arrives byte by byte. */
#include "glyphc_internal.h"

void glyphc_cursor_init(glyphc_cursor *cursor, const glyphc_font *font, int16_t x, int16_t y) {
    cursor->font = font;
    cursor->x = cursor->margin = cursor->previous_x = x;
    cursor->y = y;
    cursor->previous = 0;
    cursor->pending_count = 0;
}

static void put_code(glyphc_canvas *canvas, glyphc_cursor *cursor, uint32_t code) {
    const glyphc_font *font = cursor->font, *layer;
    int16_t x, end, below = glyphc_add(cursor->y, glyphc_line_height(font));
    glyphc_spacer spacer;
    if (code == 0 || code == '\r') return;
    if (code == '\n') {
        glyphc_cursor_init(cursor, font, cursor->margin, below);
        return;
    }
    glyphc_spacer_init(&spacer, font);
    spacer.previous = cursor->previous;
    x = glyphc_add(cursor->x, glyphc_gap(&spacer, code));
    end = glyphc_add(x, glyphc_stride(&spacer, code));
    if (canvas->draw_opaque) glyphc_paint(canvas, GLYPHC_OPPOSITE(canvas->ink), cursor->x, cursor->y, end, below);
    GLYPHC_EACH_LAYER(layer, canvas, font, glyphc_dark_layer(font)) {
        glyphc_draw_code(canvas, layer, x, cursor->y, code);
    }
    /* The background or the dark pixels may have covered some of the character before. */
    if (cursor->previous && canvas->ink != GLYPHC_INK_XOR && (canvas->draw_opaque || glyphc_dark_layer(font))) {
        glyphc_draw_code(canvas, font, cursor->previous_x, cursor->y, cursor->previous);
    }
    cursor->previous = code;
    cursor->previous_x = x;
    cursor->x = end;
}

void glyphc_put_byte(glyphc_canvas *canvas, glyphc_cursor *cursor, uint8_t byte) {
    uint8_t lead, length, used = 0;
    if (cursor->pending_count && (byte & 0xC0) != 0x80) {
        cursor->pending_count = 0;
        put_code(canvas, cursor, GLYPHC_BROKEN);
    }
    cursor->pending[cursor->pending_count++] = byte;
    lead = cursor->pending[0];
    length = lead < 0xC0 || lead >= 0xF8 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (cursor->pending_count < length) return;
    cursor->pending_count = 0;
    put_code(canvas, cursor, lead < 0x80 ? lead : glyphc_decode(lead, cursor->pending + 1, &used));
}
