/* Draws, measures and spells the messages that a test asks for, on the host or on a simulated chip. See messages.ts. */
#include <string.h>

#include "languages.h"
#include "port.h"

#ifndef __AVR__
#define PROGMEM
#endif

enum { WIDTH = 128, HEIGHT = 40, MOST_ARGUMENTS = 4, IN_RAM = 10, IN_FLASH = 11 };

static const char in_flash[8] PROGMEM = "Flash";
static uint8_t buffer[WIDTH * HEIGHT / 8];
static char spelt[400], texts[MOST_ARGUMENTS][16];

static glyphc_argument get_argument(char *text) {
    uint8_t kind = (uint8_t)GET();
    uint32_t low;
    char *end = text;
    if (kind == IN_FLASH) return glyphc_flash_text(in_flash);
    if (kind == IN_RAM) {
        while ((*end++ = (char)GET()) != 0) continue;
        return glyphc_text(text);
    }
    low = (uint16_t)get_number();
    return glyphc_fixed((int32_t)(low | (uint32_t)(uint16_t)get_number() << 16), kind);
}

int main(void) {
    while (GET()) {
        glyphc_argument arguments[MOST_ARGUMENTS];
        glyphc_canvas canvas;
        glyphc_rect rect;
        int16_t numbers[11];
        size_t at;
        for (at = 0; at < 11; at++) numbers[at] = get_number();
        for (at = 0; at < (size_t)numbers[10]; at++) arguments[at] = get_argument(texts[at]);
        {
            const glyphc_language *language = languages[numbers[0]];
            const glyphc_argument *given = numbers[10] ? arguments : NULL;
            uint16_t message = (uint16_t)numbers[1];
            memset(buffer, 0x33, sizeof buffer);
            glyphc_canvas_init(&canvas, buffer, WIDTH, HEIGHT);
            glyphc_set_mode(&canvas, (glyphc_mode)numbers[4]);
            glyphc_set_clip(&canvas, numbers[5], numbers[6], (uint16_t)numbers[7], (uint16_t)numbers[8]);
            put_number(glyphc_draw_message(&canvas, language, message, numbers[2], numbers[3], given));
            rect = glyphc_measure_message(language, message, given);
            memset(spelt, 0, sizeof spelt);
            put_number((int32_t)glyphc_message_utf8(language, message, given, spelt, (size_t)numbers[9]));
        }
        put_number(rect.x);
        put_number(rect.y);
        put_number(rect.width);
        put_number(rect.height);
        for (at = 0; at < sizeof spelt; at++) PUT(spelt[at]);
        for (at = 0; at < sizeof buffer; at++) PUT(buffer[at]);
    }
    return 0;
}
