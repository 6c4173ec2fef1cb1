/* An Arduino Print that draws with glyphc:
 *
 *     GlyphcPrint text(canvas, ui);
 *     text.setCursor(0, 0);
 *     text.print(23.5);
 *     text.println(F(" °C"));
 *
 * It draws in the canvas's mode. Lines do not wrap by themselves; for that, see glyphc_draw_box. */
#ifndef GLYPHC_PRINT_H
#define GLYPHC_PRINT_H

#include <Arduino.h>

#include "glyphc.h"

class GlyphcPrint : public Print {
  public:
    /* The canvas must outlive this object. It may be initialised later, in setup(). */
    GlyphcPrint(glyphc_canvas &canvas, const glyphc_font &font) : canvas_(&canvas) {
        glyphc_cursor_init(&cursor_, &font, 0, 0);
    }

    /* (x, y) is the top of the line. A new line starts at this x too. */
    void setCursor(int16_t x, int16_t y) {
        glyphc_cursor_init(&cursor_, cursor_.font, x, y);
    }

    /* Goes on in another font, from the same top of the line. */
    void setFont(const glyphc_font &font) {
        cursor_.font = &font;
        cursor_.previous = 0;
    }

    int16_t getCursorX() const {
        return cursor_.x;
    }

    int16_t getCursorY() const {
        return cursor_.y;
    }

    size_t write(uint8_t value) override {
        glyphc_put_byte(canvas_, &cursor_, value);
        return 1;
    }

    using Print::write;

  private:
    glyphc_canvas *canvas_;
    glyphc_cursor cursor_;
};

#endif
