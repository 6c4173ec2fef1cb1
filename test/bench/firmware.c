/* Draws one scene between two marks. Built with and without the draw calls, the difference is the flash figure. */
#include "font.h"
#include "scene.h"

#ifdef __AVR__
#define PORT GPIOR0
#else
#define PORT (*(volatile uint32_t *)0x30000000)
#endif

#define KEEP(object) __asm__ volatile("" : : "r"(object) : "memory")
#define BARRIER __asm__ volatile("" ::: "memory")

#ifdef BASELINE
#include "baseline.h"
#define DRAW(x, y, text) baseline_draw_text(buffer, x, y, text)
#else
#define DRAW(x, y, text) glyphc_draw_text(&canvas, &font, x, y, text)
#endif

uint8_t buffer[1024];
static glyphc_canvas canvas;

__attribute__((always_inline)) static inline void mark(void) {
    BARRIER;
    PORT = 0;
    BARRIER;
}

int main(void) {
    glyphc_canvas_init(&canvas, buffer, 128, 64);
    KEEP(&canvas);
    KEEP(buffer);
    KEEP_STRINGS
    mark();
#ifndef WITHOUT_DRAWING
    DRAW_CALLS
#endif
    mark();
    return 0;
}
