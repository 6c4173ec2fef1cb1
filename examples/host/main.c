/* Draws a screen as firmware would, and prints it in the terminal. */
#include <stdio.h>

#include "ui.h"

enum { WIDTH = 128, HEIGHT = 48 };

static uint8_t buffer[WIDTH * HEIGHT / 8];

static int pixel(int x, int y) {
    return buffer[x + (y >> 3) * WIDTH] >> (y & 7) & 1;
}

int main(void) {
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    const char *reading = "21.5 °C";
    glyphc_canvas canvas;

    glyphc_canvas_init(&canvas, buffer, WIDTH, HEIGHT);
    glyphc_draw_text(&canvas, &ui, 0, 0, "Grüße from glyphc\nOutside\nDust");
    glyphc_draw_text(&canvas, &ui, WIDTH - glyphc_text_width(&ui, reading), 14, reading);
    glyphc_draw_text(&canvas, &ui, WIDTH - glyphc_text_width(&ui, "12 µg/m³"), 28, "12 µg/m³");

    for (int y = 0; y < HEIGHT; y += 2) {
        for (int x = 0; x < WIDTH; x++) fputs(blocks[pixel(x, y) + 2 * pixel(x, y + 1)], stdout);
        putchar('\n');
    }
    return 0;
}
