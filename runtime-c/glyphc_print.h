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
    void setCursor(int16_t x, int16_t y) { glyphc_cursor_init(&cursor_, cursor_.font, x, y); }

    /* Goes on in another font, from the same top of the line. */
    void setFont(const glyphc_font &font) { glyphc_cursor_set_font(&cursor_, &font); }

    /* Goes on in another font, on the same baseline: a large reading and its small unit. */
    void setFontOnBaseline(const glyphc_font &font) { glyphc_cursor_set_font_on_baseline(&cursor_, &font); }

    int16_t getCursorX() const { return cursor_.x; }

    int16_t getCursorY() const { return cursor_.y; }

    size_t write(uint8_t value) override {
        glyphc_put_byte(canvas_, &cursor_, value);
        return 1;
    }

    size_t write(const uint8_t *bytes, size_t count) override {
        glyphc_put_string(canvas_, &cursor_, glyphc_ram_n(reinterpret_cast<const char *>(bytes), count));
        return count;
    }

    using Print::write;

#if defined(__AVR__) && defined(F)
    /* The AVR core would pass these on byte by byte. */
    size_t print(const __FlashStringHelper *text) {
        const char *bytes = reinterpret_cast<const char *>(text);
        size_t count = strlen_P(bytes);
        glyphc_put_string(canvas_, &cursor_, glyphc_flash_n(bytes, count));
        return count;
    }

    size_t println(const __FlashStringHelper *text) {
        size_t count = print(text);
        return count + println();
    }

    using Print::print;
    using Print::println;
#endif

  private:
    glyphc_canvas *canvas_;
    glyphc_cursor cursor_;
};

#endif
