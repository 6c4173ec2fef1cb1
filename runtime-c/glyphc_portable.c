/* The engine in portable C: from a string to pixels. glyphc_avr.c does the same in assembly.
 * A glyph that is wholly in sight and only lights pixels takes the quick path; any other, the masked path. */
#include "glyphc_internal.h"

/* An AVR without mul has little flash, so it does without the quick path and the loops for fixed widths. */
#if defined(__AVR__) && !defined(__AVR_HAVE_MUL__)
#define HAS_SHORTCUTS 0
#else
#define HAS_SHORTCUTS 1
#endif

/* ---- The masked path ---- */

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
    strip own; /* stores to the buffer might alias *shared, but not this */
    uint8_t *upper = shared->upper, *lower = shared->lower;
    const uint8_t *end = upper + shared->shown;
    uint_fast8_t shift = shared->shift, lit = shared->lit, flipped = shared->flipped, count;
    own.at = shared->at;
    own.table = shared->table;
    own.bits = shared->bits;
    own.previous = 0;
    for (count = shared->skipped; count > 0; count--) read(&own);
    for (; upper != end; upper++, lower++) {
        uint_fast8_t column = read(&own);
        uint_fast16_t to_light = (uint_fast16_t)(column & lit) << shift, to_flip = (uint_fast16_t)(column & flipped)
                                                                                   << shift;
        *upper = (uint8_t)((*upper | to_light) ^ to_flip);
        *lower = (uint8_t)((*lower | to_light >> 8) ^ to_flip >> 8);
    }
    for (count = (uint_fast8_t)(shared->width - shared->skipped - shared->shown); count > 0; count--) read(&own);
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
GLYPHC_APART static void draw_masked(const glyphc_canvas *canvas, const glyphc_face *face, const glyphc_glyph *glyph,
                                     int x, int y, strip_painter *painter) {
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

/* ---- The quick path ---- */

/* Lights a whole strip in the page at `upper`, and in the one at `lower` if it is shifted. Returns its end. */
typedef glyphc_address strip_lighter(glyphc_address at, uint8_t *upper, uint8_t *lower, uint_fast8_t width,
                                     uint_fast8_t shift);

/* Counting down lets one register index all three arrays and end the loop. */
GLYPHC_INLINE glyphc_address light_columns(glyphc_address at, uint8_t *upper, uint8_t *lower, uint_fast8_t width,
                                           uint_fast8_t shift) {
    uint_fast8_t x = width;
    if (shift == 0) {
        do {
            x--;
            upper[x] |= GLYPHC_READ_BYTE(at + x);
        } while (x);
    } else {
        do {
            uint_fast16_t column;
            x--;
            column = (uint_fast16_t)GLYPHC_READ_BYTE(at + x) << shift;
            upper[x] |= (uint8_t)column;
            lower[x] |= (uint8_t)(column >> 8);
        } while (x);
    }
    return at + width;
}

static glyphc_address light_plain(glyphc_address at, uint8_t *upper, uint8_t *lower, uint_fast8_t width,
                                  uint_fast8_t shift) {
    return light_columns(at, upper, lower, width, shift);
}

static glyphc_address light_repeats(glyphc_address at, uint8_t *upper, uint8_t *lower, uint_fast8_t width,
                                    uint_fast8_t shift) {
    uint_fast16_t column = 0, flags = 0;
    uint_fast8_t x = 0;
    if (shift == 0) lower = upper; /* it may not exist, and would get only zeros */
    do {
        if ((x & 7) == 0) {
            flags = GLYPHC_READ_BYTE(at);
            at++;
        }
        if (flags & 0x80) {
            column = (uint_fast16_t)GLYPHC_READ_BYTE(at) << shift;
            at++;
        }
        flags <<= 1;
        upper[x] |= (uint8_t)column;
        lower[x] |= (uint8_t)(column >> 8);
    } while (++x != width);
    return at;
}

/* ---- Lines ---- */

/* What holds for a whole line. Columns count from the clip's left edge, and rows from the top of the page in which
 * the font's frame starts. */
typedef struct line {
    uint8_t *origin;
    size_t stride;
    unsigned room;  /* the clip's width; 0 on a line that is out of sight */
    unsigned shift; /* the frame's first row */
    unsigned quick; /* glyphs that end at or above this row need no mask */
    int32_t top;    /* of the frame, on the screen */
} line;

static void start_line(line *started, const glyphc_canvas *canvas, const glyphc_face *face, int16_t y) {
    int32_t top = (int32_t)y + (int16_t)glyphc_read_u16(face->header + GLYPHC_AT_FRAME_TOP);
    int32_t page_top = top - (top & 7);
    uint_fast8_t height = GLYPHC_READ_BYTE(face->header + GLYPHC_AT_FRAME_HEIGHT);
    /* The header cannot say how far a frame of 255 rows or more reaches. */
    uint_fast8_t is_hidden = top >= canvas->bottom || top + (height == 255 ? 512 : (int)height) <= canvas->top;
    started->top = top;
    started->shift = (unsigned)(top & 7);
    started->stride = canvas->width;
    started->room = is_hidden ? 0 : (unsigned)(canvas->right - canvas->left);
    started->quick = 0;
    started->origin = canvas->buffer;
    if (HAS_SHORTCUTS && !is_hidden && page_top >= canvas->top && canvas->ink == GLYPHC_INK_LIT) {
        started->quick = (unsigned)(canvas->bottom - page_top);
        started->origin += ((size_t)(page_top - canvas->band_top) >> 3) * canvas->width + canvas->left;
    }
}

/* These two take direct characters of a fixed-width font off the text, for as long as all land alike, and return
 * what is left of it. `left` is where the frame of the first one starts. */

GLYPHC_APART static const uint8_t *light_cells(const line *on, const glyphc_face *face, const uint8_t *next,
                                               unsigned left) {
    uint8_t *page = on->origin + left;
    uint_fast8_t width = face->frame_width, shift = on->shift;
    uint_fast8_t blank = GLYPHC_HAS(face->flags, BLANK_FIRST) ? 0 : face->count;
    int spare = (int)on->room - (int)left - (int)width;
    for (; spare >= 0; next++) {
        unsigned slot = (unsigned)*next - face->first;
        if (slot >= face->count) break;
        if (slot != blank) light_columns(face->table + slot * width, page, page + on->stride, width, shift);
        page += face->advance;
        spare -= (int)face->advance;
    }
    return next;
}

GLYPHC_APART static const uint8_t *skip_unseen(const line *on, const glyphc_face *face, const uint8_t *next,
                                               int32_t left) {
    /* Up to the clip's left edge; on the right, a stretch short enough for the pen to count it. */
    int32_t distance = left < 0 ? -left - (int32_t)face->frame_width : left >= (int32_t)on->room ? GLYPHC_PEN_MAX : 0;
    unsigned first = face->first, count = face->count;
    int32_t advance = (int32_t)face->advance;
    if (face->frame_width == 255) return next; /* it may be wider than the header can say */
    for (; distance > 0 && *next - first < count; distance -= advance) next++;
    return next;
}

static int16_t draw_string(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8,
                           strip_painter *painter, strip_lighter *lighter) {
    const uint8_t *next = (const uint8_t *)utf8;
    int32_t pen = x, to_column;
    glyphc_face face;
    line current;
    glyphc_open(&face, font);
    to_column = (int32_t)(int16_t)glyphc_read_u16(face.header + GLYPHC_AT_FRAME_LEFT) - canvas->left;
    start_line(&current, canvas, &face, y);
    for (;;) {
        uint_fast8_t lead = *next++;
        uint_fast16_t slot = (uint_fast16_t)lead - face.first;
        const uint8_t *rest;
        glyphc_glyph glyph;
        int32_t left;
        unsigned row;
        if (slot >= face.count) {
            uint8_t used = 0;
            if (lead == 0) return (int16_t)pen;
            if (lead == '\n') {
                pen = x;
                y = glyphc_add(y, (int16_t)glyphc_read_u16(face.header + GLYPHC_AT_LINE_HEIGHT));
                start_line(&current, canvas, &face, y);
            }
            if (lead == '\n' || lead == '\r') continue;
            slot = glyphc_slot(&face, lead < 0x80 ? lead : glyphc_decode((uint8_t)lead, next, &used));
            next += used;
        }
        glyphc_load(&face, slot, &glyph);
        left = pen + to_column + (int32_t)glyph.left;
        pen += (int32_t)glyph.advance;
        if (pen > GLYPHC_PEN_MAX) pen = GLYPHC_PEN_MAX;
        if (glyph.width == 0) continue;

        row = current.shift + glyph.top;
        if (HAS_SHORTCUTS && left >= 0 && (unsigned)left + glyph.width <= current.room &&
            row + 8 * glyph.strips <= current.quick && lighter) {
            uint8_t *page = current.origin + (row >> 3) * current.stride + left;
            do {
                glyph.pixels = lighter(glyph.pixels, page, page + current.stride, glyph.width, row & 7);
                page += current.stride;
            } while (--glyph.strips);
            if (!GLYPHC_HAS(face.flags, CELLS)) continue;
            rest = light_cells(&current, &face, next, (unsigned)(pen + to_column));
        } else if (left < (int32_t)current.room && left + (int32_t)glyph.width > 0 && current.room) {
            glyphc_glyph copy = glyph; /* so that `glyph` itself can stay in registers */
            draw_masked(canvas, &face, &copy, (int)left + canvas->left, (int)(current.top + (int32_t)glyph.top),
                        painter);
            continue;
        } else {
            if (!HAS_SHORTCUTS || !face.advance) continue;
            rest = skip_unseen(&current, &face, next, pen + to_column);
        }
        pen = glyphc_saturate(pen + (int32_t)(rest - next) * (int32_t)face.advance);
        next = rest;
    }
}

int16_t glyphc_portable_plain(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8) {
    return draw_string(canvas, font, x, y, utf8, paint_plain, HAS_SHORTCUTS ? light_plain : NULL);
}

int16_t glyphc_portable_repeats(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                                const char *utf8) {
    return draw_string(canvas, font, x, y, utf8, paint_repeats, HAS_SHORTCUTS ? light_repeats : NULL);
}

int16_t glyphc_portable_coded(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y, const char *utf8) {
    return draw_string(canvas, font, x, y, utf8, paint_coded, NULL);
}
