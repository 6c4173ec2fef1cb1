/* Draws and measures messages. Their lines were found when they were compiled, so this only places them. */
#include "glyphc_reading.h"

#ifndef GLYPHC_AVR_ASSEMBLY
#define WIDTH_OF(style) glyphc_stored_number((style)->numbers + 2)
#define HEIGHT_OF(style) glyphc_stored_number((style)->numbers + 4)

uint8_t glyphc_pass_message(glyphc_walk *walk) {
    glyphc_reading *reading = (glyphc_reading *)walk;
    const uint8_t *start = reading->next;
    uint8_t step;
    walk->y = reading->top;
    glyphc_start_line(walk, reading->left);
    while ((step = glyphc_read_line(reading)) > GLYPHC_STEP_STOP) {
        int16_t x;
        if (step == GLYPHC_STEP_SPELLING) {
            uint16_t length = glyphc_read_operand(reading);
            reading->next += length;
            continue;
        }
        reading->next++;
        walk->y = glyphc_far_edge(reading->top, glyphc_read_operand(reading));
        x = (int16_t)glyphc_read_operand(reading);
        if (step > GLYPHC_STEP_LINE) {
            /* The line's width depends on its arguments, and `x` is the room that it has. */
            const uint8_t *line = reading->next;
            glyphc_pass *pass = reading->pass;
            reading->pass = glyphc_measure_text_line;
            glyphc_start_line(walk, 0);
            glyphc_read_line(reading);
            reading->next = line;
            reading->pass = pass;
            x = (int16_t)(x - walk->x);
            if (step == GLYPHC_STEP_CENTRED_LINE) x >>= 1;
        }
        glyphc_start_line(walk, glyphc_add(reading->left, x));
    }
    reading->next = start;
    return 0;
}

/* Narrows two edges of the clip to a box. */
GLYPHC_APART static void narrow_edges(int16_t *low, int16_t *high, int16_t start, uint16_t length) {
    int16_t end = glyphc_far_edge(start, length);
    if (end < *high) *high = end;
    if (start > *low) *low = start;
    if (*high < *low) *high = *low;
}

GLYPHC_APART static int16_t draw_steps(const glyphc_canvas *canvas, const glyphc_language *language, uint16_t message,
                                       int16_t x, int16_t y, const glyphc_argument *arguments) {
    glyphc_reading reading;
    glyphc_canvas box = *canvas;
    const glyphc_style *style = glyphc_style_of(language, message);
    const glyphc_font *font = GLYPHC_FIELD(const glyphc_font *, style->font);
    if (!font) return x;
    reading.left = x;
    reading.top = y;
    reading.arguments = arguments;
    reading.walk.canvas = &box;
    reading.walk.flags = 0;
    glyphc_open_message(&reading, language, message);
    glyphc_set_font(&reading.walk, font);
    if (WIDTH_OF(style)) {
        narrow_edges(&box.left, &box.right, reading.left, WIDTH_OF(style));
        narrow_edges(&box.top, &box.bottom, reading.top, HEIGHT_OF(style));
        if (box.left == box.right || box.top == box.bottom) box.left = box.right = box.top = box.bottom = 0;
        glyphc_paint_background(&box, 0, 0, GLYPHC_PEN_MAX, GLYPHC_PEN_MAX);
    } else if ((reading.pass = box.paint_line) != NULL) {
        glyphc_pass_message(&reading.walk);
    }
    reading.pass = glyphc_draw_text_line;
    glyphc_pass_dark_layer(&reading.walk, glyphc_pass_message);
    glyphc_pass_message(&reading.walk);
    return (int16_t)reading.walk.x;
}

int16_t glyphc_draw_message(glyphc_canvas *canvas, const glyphc_language *language, uint16_t message, int16_t x,
                            int16_t y, const glyphc_argument *arguments) {
#if !defined(__AVR__) && !defined(GLYPHC_OTHER_MEMORY) && !defined(ESP8266) && !defined(ARDUINO_ARCH_ESP8266)
    /* Most messages are only text, and lie within their box. Here, flash is read as RAM is. */
    const glyphc_font *font = GLYPHC_FIELD(const glyphc_font *, glyphc_style_of(language, message)->font);
    if (font && !canvas->paint && !language->open_packed) {
        const uint8_t *text = glyphc_message_at(language, message);
        uint8_t first = glyphc_stored_byte(text);
        if (first == GLYPHC_STEP_ONLY_LINE) {
            y = glyphc_far_edge(y, glyphc_stored_byte(text + 2) & 0x7F);
            x = glyphc_far_edge(x, glyphc_stored_byte(text + 3) & 0x7F);
            text += 4;
            first = GLYPHC_FIRST_TEXT_BYTE;
        }
        if (first >= GLYPHC_FIRST_TEXT_BYTE) return glyphc_draw_text(canvas, font, x, y, (const char *)text);
    }
#endif
    return draw_steps(canvas, language, message, x, y, arguments);
}
#endif

typedef struct ruler {
    glyphc_reading reading;
    int16_t left, top, right, bottom;
} ruler;

static uint8_t measure_text(glyphc_walk *walk) {
    ruler *own = (ruler *)walk;
    uint8_t more;
    if (walk->x < own->left) own->left = (int16_t)walk->x;
    if (walk->y < own->top) own->top = walk->y;
    more = glyphc_measure_text_line(walk);
    if (walk->x > own->right) own->right = (int16_t)walk->x;
    own->bottom = glyphc_line_below(walk);
    return more;
}

glyphc_rect glyphc_measure_message(const glyphc_language *language, uint16_t message,
                                   const glyphc_argument *arguments) {
    ruler own;
    glyphc_rect rect = {0, 0, 0, 0};
    const glyphc_font *font = GLYPHC_FIELD(const glyphc_font *, glyphc_style_of(language, message)->font);
    if (!font) return rect;
    own.left = own.top = GLYPHC_PEN_MAX;
    own.right = own.bottom = GLYPHC_PEN_MIN;
    own.reading.left = own.reading.top = 0;
    own.reading.arguments = arguments;
    own.reading.pass = measure_text;
    own.reading.walk.flags = 0;
    glyphc_open_message(&own.reading, language, message);
    glyphc_set_font(&own.reading.walk, font);
    glyphc_pass_message(&own.reading.walk);
    if (own.right < own.left) return rect;
    rect.x = own.left;
    rect.y = own.top;
    rect.width = (uint16_t)((uint16_t)own.right - (uint16_t)own.left);
    rect.height = (uint16_t)(own.bottom - own.top);
    return rect;
}
