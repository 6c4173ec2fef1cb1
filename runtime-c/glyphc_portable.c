/* The engine in portable C: from a string to pixels. glyphc_avr.c does the same in assembly. */
#include "glyphc_internal.h"

/* One strip of a glyph (8 rows, a byte a column) on its way to the two pages that it straddles. */
typedef struct strip {
    glyphc_address at, table;
    uint8_t *upper, *lower;
    uint_fast8_t width, skipped, shown; /* columns: all, cut off on the left, and drawn */
    uint_fast8_t shift;
    uint_fast8_t lit, flipped;   /* the rows to light, and then to flip */
    uint_fast8_t bits, previous; /* a packed layout's unread bits, ended by a 1, and its last column */
} strip;

#define NO_BITS 0x80

typedef uint_fast8_t column_reader(strip *from);
typedef void strip_painter(strip *next);

GLYPHC_INLINE uint_fast8_t read_byte(strip *from) {
    uint_fast8_t byte = GLYPHC_READ_BYTE(from->at);
    from->at++;
    return byte;
}

GLYPHC_INLINE uint_fast8_t read_bit(strip *from) {
    uint_fast16_t bits = from->bits == NO_BITS ? read_byte(from) << 1 | 1 : from->bits << 1;
    from->bits = bits & 0xFF;
    return (uint_fast8_t)(bits >> 8);
}

GLYPHC_INLINE uint_fast8_t read_repeat(strip *from) {
    if (read_bit(from)) from->previous = read_byte(from);
    return from->previous;
}

static uint_fast8_t read_coded(strip *from) {
    uint_fast8_t ones = 0, value = 0, length;
    while (ones < 4 && read_bit(from)) ones++;
    if (ones == 0) return from->previous;
    for (length = ones == 4 ? 8 : 3; length > 0; length--) value = (uint_fast8_t)(value << 1 | read_bit(from));
    if (ones < 4) {
        glyphc_address entry = from->table - 1 - ((ones - 1) * 8 + value);
        value = GLYPHC_READ_BYTE(entry);
    }
    return from->previous = value;
}

/* Inlined into each layout's painter, so that reading a column costs no call. */
GLYPHC_INLINE void paint(strip *shared, column_reader *read) {
    strip own = *shared; /* stores to the buffer might alias *shared, but not this copy */
    uint_fast8_t x;
    own.previous = 0;
    for (x = own.skipped; x > 0; x--) read(&own);
    if (own.lit == 0xFF && !own.flipped) {
        for (x = 0; x < own.shown; x++) {
            uint_fast16_t column = (uint_fast16_t)read(&own) << own.shift;
            own.upper[x] |= (uint8_t)column;
            own.lower[x] |= (uint8_t)(column >> 8);
        }
    } else {
        for (x = 0; x < own.shown; x++) {
            uint_fast8_t column = read(&own);
            uint_fast16_t lit = (uint_fast16_t)(column & own.lit) << own.shift;
            uint_fast16_t flipped = (uint_fast16_t)(column & own.flipped) << own.shift;
            own.upper[x] = (uint8_t)((own.upper[x] | lit) ^ flipped);
            own.lower[x] = (uint8_t)((own.lower[x] | lit >> 8) ^ flipped >> 8);
        }
    }
    for (x = (uint_fast8_t)(own.width - own.skipped - own.shown); x > 0; x--) read(&own);
    shared->at = own.at;
    shared->bits = own.bits;
}

static void paint_plain(strip *next) {
    paint(next, read_byte);
}

static void paint_repeats(strip *next) {
    next->bits = NO_BITS;
    paint(next, read_repeat);
}

static void paint_coded(strip *next) {
    paint(next, read_coded);
}

/* Any glyph in any mode, however it is clipped. (x, y) is its top left corner. */
static void draw_glyph(const glyphc_canvas *canvas, const glyphc_face *face, const glyphc_glyph *glyph, int x, int y,
                       strip_painter *painter) {
    int left = x > canvas->left ? x : canvas->left;
    int right = x + (int)glyph->width < canvas->right ? x + (int)glyph->width : canvas->right;
    uint_fast8_t strips;
    strip next;
    if (left >= right) return;
    next.at = glyph->pixels;
    next.table = face->table;
    next.width = glyph->width;
    next.skipped = (uint_fast8_t)(left - x);
    next.shift = (unsigned)y & 7;
    next.bits = NO_BITS;
    for (strips = glyph->strips; strips > 0 && y < canvas->bottom; strips--, y += 8) {
        int above = canvas->top - y, below = y + 8 - canvas->bottom;
        uint_fast8_t rows = above >= 8 ? 0 : above > 0 ? (uint8_t)(0xFF << above) : 0xFF;
        if (below > 0) rows &= 0xFF >> below;
        next.shown = 0;
        next.upper = next.lower = canvas->buffer;
        if (rows) {
            /* A page that gets no visible row may not exist, so its zeros go to the other one. */
            uint_fast16_t spread = (uint_fast16_t)rows << next.shift;
            size_t page = (size_t)(y + (spread & 0xFF ? 0 : 8) - canvas->band_top) >> 3;
            next.upper = next.lower = canvas->buffer + page * canvas->width + left;
            if ((spread & 0xFF) && spread >> 8) next.lower += canvas->width;
            next.shown = (uint_fast8_t)(right - left);
        }
        next.lit = GLYPHC_HAS(canvas->ink, KEEP) ? 0 : rows;
        next.flipped = GLYPHC_HAS(canvas->ink, FLIP) ? rows : 0;
        painter(&next);
    }
}

static int16_t draw_string(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8,
                           strip_painter *painter) {
    const uint8_t *next = (const uint8_t *)utf8;
    int32_t pen = x;
    int16_t frame_left, frame_top;
    glyphc_face face;
    glyphc_open(&face, font);
    frame_left = (int16_t)glyphc_read_u16(face.header + GLYPHC_AT_FRAME_LEFT);
    frame_top = (int16_t)glyphc_read_u16(face.header + GLYPHC_AT_FRAME_TOP);
    for (;;) {
        uint8_t lead = *next++, used = 0;
        uint_fast16_t slot = (uint8_t)(lead - face.first);
        int32_t left, top;
        glyphc_glyph glyph;
        if (slot >= face.count) {
            if (lead == 0) return (int16_t)pen;
            if (lead == '\r') continue;
            if (lead == '\n') {
                pen = x;
                y = glyphc_add(y, (int16_t)glyphc_read_u16(face.header + GLYPHC_AT_LINE_HEIGHT));
                continue;
            }
            slot = glyphc_slot(&face, lead < 0x80 ? lead : glyphc_decode(lead, next, &used));
            next += used;
        }
        glyphc_load(&face, slot, &glyph);
        left = pen + frame_left + (int32_t)glyph.left;
        top = (int32_t)y + frame_top + (int32_t)glyph.top;
        if (left < canvas->right && left + (int32_t)glyph.width > canvas->left && top < canvas->bottom &&
            top + 8 * (int32_t)glyph.strips > canvas->top) {
            draw_glyph(canvas, &face, &glyph, (int)left, (int)top, painter);
        }
        pen = glyphc_saturate(pen + (int32_t)glyph.advance);
    }
}

int16_t glyphc_portable_plain(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8) {
    return draw_string(canvas, font, x, y, utf8, paint_plain);
}

int16_t glyphc_portable_repeats(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                                const char *utf8) {
    return draw_string(canvas, font, x, y, utf8, paint_repeats);
}

int16_t glyphc_portable_coded(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8) {
    return draw_string(canvas, font, x, y, utf8, paint_coded);
}
