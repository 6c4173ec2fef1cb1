/* glyphc: text on 1-bit framebuffers. This header is the runtime's reference manual.
 *
 *     #include "ui.h"                        // made by: glyphc build builtin:fixed-6x13 --name ui
 *
 *     static uint8_t buffer[128 * 64 / 8];   // or your display library's
 *     glyphc_canvas canvas;
 *     glyphc_canvas_init(&canvas, buffer, 128, 64);
 *     glyphc_draw_text(&canvas, &ui, 0, 0, "Hello");
 *
 * Pixel (x, y) is bit y & 7 of byte x + (y >> 3) * width, as in an SSD1306. y runs down.
 * Any coordinates and any bytes as text are safe. Nothing here allocates, recurses, uses floating point or keeps
 * global state. Link with --gc-sections, as Arduino and PlatformIO do, and you pay only for what you call. */
#ifndef GLYPHC_H
#define GLYPHC_H

#include "glyphc_storage.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A font in flash, made by glyphc build. Pass its address; do not copy it or read its fields. */
typedef struct glyphc_font glyphc_font;

/* ---- The canvas ---- */

/* A buffer and how to draw on it. `buffer`, `width` and `height` may be read; the other fields are private. */
typedef struct glyphc_canvas {
    uint8_t *buffer;
    uint16_t width, height;
    int16_t left, right, top, bottom; /* what may be drawn: the screen, the clip and the band together */
    int16_t clip_top, clip_bottom, band_top, band_bottom;
    uint8_t ink;
    glyphc_engine *draw_opaque; /* set in the modes that paint a background */
} glyphc_canvas;

/* Readies `canvas` to draw on `buffer`, which holds width * ((height + 7) / 8) bytes and is left as it is.
 * The mode is GLYPHC_SET, with no clip and no band. Rows and columns from 16,384 on are never drawn. */
void glyphc_canvas_init(glyphc_canvas *canvas, uint8_t *buffer, uint16_t width, uint16_t height);

/* ---- Text ---- */

/* Draws UTF-8 text and returns the pen's x after it, so that calls can be chained.
 *
 * (x, y) is the pen at the top of the line; the baseline lies the font's ascent below it. "\n" goes back to x and
 * one line down, and "\r" is skipped. A character that the font lacks, and each broken UTF-8 sequence, shows as a
 * hollow box. The pen stops at 32,767; it never wraps around. */
int16_t glyphc_draw_text(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8);

/* How far glyphc_draw_text moves the pen; for several lines, on the longest. */
int16_t glyphc_text_width(const glyphc_font *font, const char *utf8);

#ifdef __cplusplus
}
#endif

#endif
