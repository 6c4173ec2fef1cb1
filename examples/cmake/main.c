/* Draws a screen one page at a time, with a buffer of 64 bytes. On a board, send_page would write to the panel. */
#include <stdio.h>

#include "ui.h"

enum { WIDTH = 64, HEIGHT = 16 };

static void send_page(const uint8_t *page) {
    for (int row = 0; row < 8; row++) {
        for (int x = 0; x < WIDTH; x++) putchar(page[x] >> row & 1 ? '#' : '.');
        putchar('\n');
    }
}

int main(void) {
    uint8_t page[WIDTH];
    char reading[24];
    glyphc_canvas canvas;
    glyphc_canvas_init(&canvas, page, WIDTH, HEIGHT);
    snprintf(reading, sizeof reading, "R = %u Ω", 4700u);

    for (uint8_t number = 0; number < HEIGHT / 8; number++) {
        glyphc_set_band(&canvas, number, 1);
        glyphc_clear(&canvas);
        glyphc_draw_text(&canvas, &ui, 2, 4, reading);
        send_page(page);
    }
    return 0;
}
