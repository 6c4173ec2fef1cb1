/* Draws and measures messages. Their lines were found when they were compiled, so this only places them. */
#include "glyphc_reading.h"

#define WIDTH_OF(style) GLYPHC_NUMBER_AT((style)->numbers + 2)
#define HEIGHT_OF(style) GLYPHC_NUMBER_AT((style)->numbers + 4)

/* Runs the reading's pass over the whole message, and leaves the reading where it was. */
static uint8_t pass_message(glyphc_walk *walk) {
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

/* Narrows two edges of the clip, which are side by side in a canvas, and returns the box's far edge. */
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
    reading.language = language;
    reading.walk.canvas = &box;
    reading.walk.flags = 0;
    glyphc_open_message(&reading, message);
    glyphc_set_font(&reading.walk, font);
    if (WIDTH_OF(style)) {
        narrow_edges(&box.left, &box.right, reading.left, WIDTH_OF(style));
        narrow_edges(&box.top, &box.bottom, reading.top, HEIGHT_OF(style));
        if (box.left == box.right || box.top == box.bottom) box.left = box.right = box.top = box.bottom = 0;
        glyphc_paint_background(&box, 0, 0, GLYPHC_PEN_MAX, GLYPHC_PEN_MAX);
    } else if ((reading.pass = box.paint_line) != NULL) {
        pass_message(&reading.walk);
    }
    reading.pass = glyphc_draw_text_line;
    glyphc_pass_dark_layer(&reading.walk, pass_message);
    pass_message(&reading.walk);
    return (int16_t)reading.walk.x;
}

/* What draws a string that is in flash and ends in a NUL, as quickly as glyphc_draw_text. */
#if defined(GLYPHC_AVR_ASSEMBLY)
#define DRAW_STORED_TEXT glyphc_draw_flash_text
#elif !defined(__AVR__) && !defined(GLYPHC_OTHER_MEMORY) && !defined(ESP8266) && !defined(ARDUINO_ARCH_ESP8266)
#define DRAW_STORED_TEXT glyphc_draw_text
#endif

int16_t glyphc_draw_message(glyphc_canvas *canvas, const glyphc_language *language, uint16_t message, int16_t x,
                            int16_t y, const glyphc_argument *arguments) {
#ifdef DRAW_STORED_TEXT
    /* Most messages are only text, and lie within their box. */
    const glyphc_font *font = GLYPHC_FIELD(const glyphc_font *, glyphc_style_of(language, message)->font);
    if (font && !canvas->paint && !GLYPHC_FUNCTION(glyphc_message_opener, language->open_packed) &&
        !GLYPHC_FUNCTION(glyphc_text_drawer, GLYPHC_FIELD(const glyphc_codec *, font->codec)->draw_text)) {
        const uint8_t *text = glyphc_message_at(language, message);
        uint8_t first = GLYPHC_BYTE_AT(text);
        if (first == GLYPHC_STEP_ONLY_LINE) {
            y = glyphc_far_edge(y, GLYPHC_BYTE_AT(text + 2) & 0x7F);
            x = glyphc_far_edge(x, GLYPHC_BYTE_AT(text + 3) & 0x7F);
            text += 4;
            first = GLYPHC_FIRST_TEXT_BYTE;
        }
        if (first >= GLYPHC_FIRST_TEXT_BYTE) return DRAW_STORED_TEXT(canvas, font, x, y, (const char *)text);
    }
#endif
    return draw_steps(canvas, language, message, x, y, arguments);
}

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
    own.reading.language = language;
    own.reading.pass = measure_text;
    own.reading.walk.flags = 0;
    glyphc_open_message(&own.reading, message);
    glyphc_set_font(&own.reading.walk, font);
    pass_message(&own.reading.walk);
    if (own.right < own.left) return rect;
    rect.x = own.left;
    rect.y = own.top;
    rect.width = (uint16_t)((uint16_t)own.right - (uint16_t)own.left);
    rect.height = (uint16_t)(own.bottom - own.top);
    return rect;
}
