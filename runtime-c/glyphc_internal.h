/* The font format (docs/format.md), and what the runtime's files share. */
#ifndef GLYPHC_INTERNAL_H
#define GLYPHC_INTERNAL_H

#include "glyphc.h"

/* Offsets in a font's header. Plain numbers, because the assembly uses them too. */
#define GLYPHC_AT_FLAGS 0
#define GLYPHC_AT_FIRST 1
#define GLYPHC_AT_COUNT 2
#define GLYPHC_AT_ADVANCE 3
#define GLYPHC_AT_FRAME_LEFT 4
#define GLYPHC_AT_FRAME_WIDTH 6
#define GLYPHC_AT_TABLE 7
#define GLYPHC_AT_FRAME_TOP 10
#define GLYPHC_AT_FRAME_HEIGHT 12
#define GLYPHC_AT_LINE_HEIGHT 13
#define GLYPHC_AT_ASCENT 15
#define GLYPHC_AT_KEY_COUNT 17
#define GLYPHC_AT_KEYS 19

/* Bit numbers in its flags. */
#define GLYPHC_BIT_FIXED 0
#define GLYPHC_BIT_CELLS 1
#define GLYPHC_BIT_REPEATS 2
#define GLYPHC_BIT_CODED 3
#define GLYPHC_BIT_RUNS 4
#define GLYPHC_BIT_BLANK_FIRST 5
#define GLYPHC_BIT_WIDE 6
#define GLYPHC_HAS(flags, name) ((flags) & (1 << GLYPHC_BIT_##name))

/* A canvas's ink. Drawing lights a pixel unless KEEP is set, and then flips it if FLIP is set. */
#define GLYPHC_BIT_KEEP 6
#define GLYPHC_BIT_FLIP 7
#define GLYPHC_INK_LIT 0
#define GLYPHC_INK_DARK (1 << GLYPHC_BIT_FLIP)
#define GLYPHC_INK_XOR (1 << GLYPHC_BIT_FLIP | 1 << GLYPHC_BIT_KEEP)

/* The ink for a background, and for dark pixels. */
#define GLYPHC_OPPOSITE(ink) ((uint8_t)((ink) ^ GLYPHC_INK_DARK))

#define GLYPHC_LARGEST_SIDE 16384
#define GLYPHC_PEN_MAX 32767
#define GLYPHC_PEN_MIN (-32767 - 1)
/* Stands for broken UTF-8. No font has it. */
#define GLYPHC_BROKEN 0x110000UL

/* A field of a struct in flash. Only an AVR cannot read a whole pointer from there. */
#ifdef __AVR__
#define GLYPHC_FIELD(type, field) ((type)pgm_read_word(&(field)))
#define GLYPHC_ADDRESS(pointer) ((glyphc_address)(uintptr_t)(pointer))
#else
#define GLYPHC_FIELD(type, field) (field)
#define GLYPHC_ADDRESS(pointer) ((glyphc_address)(pointer))
#endif

#ifdef __GNUC__
#define GLYPHC_INLINE static inline __attribute__((always_inline))
/* Keeps a loop out of its caller, where the two would fight for registers. */
#define GLYPHC_APART __attribute__((noinline))
#else
#define GLYPHC_INLINE static inline
#define GLYPHC_APART
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The header fields that every character needs, read once for a string. */
typedef struct glyphc_face {
    glyphc_address header, table;
    uint_fast8_t flags, first, count, advance, frame_width;
} glyphc_face;

/* `left` and `top` count from the corner of the font's frame. A blank glyph has no width. */
typedef struct glyphc_glyph {
    glyphc_address pixels;
    uint_fast8_t advance, left, top, width, strips;
} glyphc_glyph;

glyphc_address glyphc_header(const glyphc_font *font);
void glyphc_open(glyphc_face *face, const glyphc_font *font);
uint16_t glyphc_read_u16(glyphc_address at);

/* A character's number in the font. One that it lacks gets the placeholder's, which is face->count. */
uint16_t glyphc_slot(const glyphc_face *face, uint32_t code);
uint8_t glyphc_advance(const glyphc_face *face, uint32_t code);

/* Decodes one character whose first byte, `lead`, is above 127. `next` holds the three bytes after it, up to a NUL.
 * Adds the number that it used to *used. */
uint32_t glyphc_decode(uint8_t lead, const uint8_t *next, uint8_t *used);

/* Takes the next character off a string, skipping "\r". Returns 0 at its end. */
uint32_t glyphc_next(glyphc_string *text);

/* Writes a character's bytes and a NUL, five at most, and returns the NUL's address. */
char *glyphc_encode(char *out, uint32_t code);

/* How characters follow each other on a line. Measuring and drawing share it, so they cannot disagree. */
typedef struct glyphc_spacer {
    glyphc_face face;
    glyphc_kerner *kern;
    uint32_t previous; /* 0 at the start of a line */
    int8_t spacing;
    uint8_t has_tabs;
} glyphc_spacer;

void glyphc_spacer_init(glyphc_spacer *spacer, const glyphc_font *font);

/* The space before `code`, which becomes the previous character; and how far `code` itself moves the pen. */
int16_t glyphc_gap(glyphc_spacer *spacer, uint32_t code);
int16_t glyphc_stride(const glyphc_spacer *spacer, uint32_t code);

/* These two take one line off `text`, move *x to its end, and return 1 if another line follows. */
uint8_t glyphc_measure_line(glyphc_spacer *spacer, int16_t *x, glyphc_string *text);
uint8_t glyphc_draw_line(glyphc_canvas *canvas, const glyphc_font *layer, glyphc_spacer *spacer, int16_t *x, int16_t y,
                         glyphc_string *text);

/* A font is a layer of lit pixels, and may have one of dark pixels. This gives the dark one, or NULL. */
const glyphc_font *glyphc_dark_layer(const glyphc_font *font);
glyphc_engine *glyphc_engine_of(const glyphc_font *layer);
void glyphc_draw_code(glyphc_canvas *canvas, const glyphc_font *layer, int16_t x, int16_t y, uint32_t code);

/* Runs the statement that follows for each `layer` that the mode draws, dark first, with the canvas's ink to match. */
#define GLYPHC_EACH_LAYER(layer, canvas, lit, dark)                                                                    \
    for (layer = glyphc_first_layer(canvas, lit, dark); layer; layer = glyphc_next_layer(canvas, lit, layer))
const glyphc_font *glyphc_first_layer(glyphc_canvas *canvas, const glyphc_font *lit, const glyphc_font *dark);
const glyphc_font *glyphc_next_layer(glyphc_canvas *canvas, const glyphc_font *lit, const glyphc_font *layer);

/* Paints the pixels from (left, top) up to, but not including, (right, bottom). */
void glyphc_paint(const glyphc_canvas *canvas, uint8_t ink, int16_t left, int16_t top, int16_t right, int16_t bottom);

/* The opaque modes' two hooks. */
glyphc_engine glyphc_draw_opaque;
void glyphc_paint_lines(const glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                        const glyphc_string *text);

GLYPHC_INLINE int16_t glyphc_saturate(int32_t value) {
    return (int16_t)(value > GLYPHC_PEN_MAX ? GLYPHC_PEN_MAX : value < GLYPHC_PEN_MIN ? GLYPHC_PEN_MIN : value);
}

GLYPHC_INLINE int16_t glyphc_clamp(int16_t value, int16_t low, int16_t high) {
    return value < low ? low : value > high ? high : value;
}

/* Sums that stop at the ends of an int16_t. */
int16_t glyphc_add(int16_t a, int16_t b);
int16_t glyphc_far_edge(int16_t start, uint16_t length);

GLYPHC_INLINE glyphc_address glyphc_record(const glyphc_face *face, uint_fast16_t slot) {
    glyphc_address entry = face->table + slot + slot;
    uint32_t offset = 0;
    if (GLYPHC_HAS(face->flags, WIDE)) {
        entry += slot;
        offset = (uint32_t)GLYPHC_READ_BYTE(entry + 2) << 16;
    }
    return face->table + (offset | (uint16_t)GLYPHC_READ_BYTE(entry + 1) << 8 | GLYPHC_READ_BYTE(entry));
}

GLYPHC_INLINE void glyphc_load(const glyphc_face *face, uint_fast16_t slot, glyphc_glyph *glyph) {
    glyphc_address at;
    uint_fast8_t packed;
    glyph->advance = face->advance;
    if (GLYPHC_HAS(face->flags, CELLS)) {
        glyph->pixels = face->table + (uint32_t)slot * face->frame_width;
        glyph->left = glyph->top = 0;
        glyph->width = slot == 0 && GLYPHC_HAS(face->flags, BLANK_FIRST) ? 0 : face->frame_width;
        glyph->strips = 1;
        return;
    }
    at = glyphc_record(face, slot);
    if (!glyph->advance) {
        glyph->advance = GLYPHC_READ_BYTE(at);
        at++;
    }
    packed = GLYPHC_READ_BYTE(at);
    if (packed >> 3) {
        glyph->width = packed >> 3;
        glyph->left = packed & 7;
        packed = GLYPHC_READ_BYTE(at + 1);
        glyph->top = packed >> 3;
        glyph->strips = packed & 7;
        glyph->pixels = at + 2;
    } else if (packed) {
        glyph->width = GLYPHC_READ_BYTE(at + 1);
        glyph->left = GLYPHC_READ_BYTE(at + 2);
        glyph->top = GLYPHC_READ_BYTE(at + 3);
        glyph->strips = GLYPHC_READ_BYTE(at + 4);
        glyph->pixels = at + 5;
    } else {
        glyph->width = glyph->left = glyph->top = glyph->strips = 0;
        glyph->pixels = at;
    }
}

#ifdef __cplusplus
}
#endif

#endif
