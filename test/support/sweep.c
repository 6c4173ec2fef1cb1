/* Draws every character of every font in fonts.h alone, and prints what came out, as looks() in judge.ts does. */
#include <stdio.h>
#include <string.h>

#include "fonts.h"

enum { SIDE = 256, PEN = 64, BASELINE = 128 };

static uint8_t buffer[SIDE * SIDE / 8];

static int lit(int x, int y) {
    return buffer[x + (y >> 3) * SIDE] >> (y & 7) & 1;
}

static void print_ink(void) {
    static const uint8_t blank[SIDE];
    int left = SIDE, right = -1, top = SIDE, bottom = -1;
    for (int page = 0; page < SIDE / 8; page++) {
        if (!memcmp(buffer + page * SIDE, blank, SIDE)) continue;
        for (int x = 0; x < SIDE; x++) {
            for (int y = 8 * page; y < 8 * page + 8 && buffer[x + page * SIDE]; y++) {
                if (!lit(x, y)) continue;
                if (x < left) left = x;
                if (x > right) right = x;
                if (y < top) top = y;
                if (y > bottom) bottom = y;
            }
        }
    }
    printf("%d,%d ", right < 0 ? 0 : left - PEN, right < 0 ? 0 : BASELINE - top);
    for (int y = top; y <= bottom; y++) {
        if (y > top) putchar(' ');
        for (int x = left; x <= right; x++) putchar(lit(x, y) ? '#' : '.');
    }
    putchar('\n');
}

int main(void) {
    glyphc_canvas canvas;
    glyphc_canvas_init(&canvas, buffer, SIDE, SIDE);
    for (const glyphc_font *const *font = fonts; *font; font++) {
        int ascent = glyphc_ascent(*font);
        printf("ascent %d\n", ascent);
        for (unsigned code = 1; code <= 0xffff; code++) {
            if (!glyphc_has_char(*font, code)) continue;
            memset(buffer, 0, sizeof buffer);
            int pen = glyphc_draw_char(&canvas, *font, PEN, (int16_t)(BASELINE - ascent), code);
            printf("%u: advance %d at ", code, pen - PEN);
            print_ink();
        }
    }
    return 0;
}
