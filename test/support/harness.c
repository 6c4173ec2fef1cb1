/* Runs calls that a test sends, on the host or on a simulated AVR, and sends back the results. See calls.js. */
#include "fonts.h"

enum { ARGUMENTS = 14 };

#ifdef __AVR__
/* The simulator watches the arena for writes outside the buffer. */
uint8_t arena[ARENA_BYTES];
static char text_space[RAMEND > 1000 ? 200 : 100];
#define GET() GPIOR0
#define PUT(byte) (GPIOR0 = (uint8_t)(byte))
#define NEW_BUFFER(old, size) (arena + (sizeof arena - (size)) / 2)
#define NEW_TEXT(old, size) text_space
#else
#include <stdio.h>
#include <stdlib.h>
/* Exactly as large as they need to be, so that the sanitizer sees one byte too far. */
#define GET() getchar()
#define PUT(byte) putchar((uint8_t)(byte))
#define NEW_BUFFER(old, size) (free(old), (uint8_t *)malloc(size))
#define NEW_TEXT(old, size) (free(old), (char *)malloc(size))
#endif

static int16_t get_number(void) {
    uint16_t low = (uint16_t)GET();
    return (int16_t)(low | (uint16_t)GET() << 8);
}

static void put_number(int32_t number) {
    PUT(number);
    PUT((uint16_t)number >> 8);
}

static glyphc_canvas canvas;
static uint8_t *buffer;
static char *text;

int main(void) {
    uint16_t size = 0;
    for (uint8_t call; (call = (uint8_t)GET()) != 0;) {
        int16_t a[ARGUMENTS];
        for (int index = 0; index < ARGUMENTS; index++) a[index] = get_number();
        uint16_t length = (uint16_t)get_number();
        text = NEW_TEXT(text, length + 1u);
        for (uint16_t index = 0; index < length; index++) text[index] = (char)GET();
        text[length] = 0;
        const glyphc_font *font = fonts[a[0]];

        switch (call) {
        case CALL_init:
            size = (uint16_t)a[3];
            buffer = NEW_BUFFER(buffer, size);
            for (uint16_t index = 0; index < size; index++) buffer[index] = (uint8_t)a[4];
            glyphc_canvas_init(&canvas, buffer, (uint16_t)a[1], (uint16_t)a[2]);
            break;
        case CALL_dump:
            for (uint16_t index = 0; index < size; index++) PUT(buffer[index]);
            break;
        case CALL_text:
            put_number(glyphc_draw_text(&canvas, font, a[1], a[2], text));
            break;
        case CALL_width:
            put_number(glyphc_text_width(font, text));
            break;
        }
    }
    return 0;
}
