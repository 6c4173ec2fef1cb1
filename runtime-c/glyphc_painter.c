/* The painter in portable C: from records to pixels. glyphc_avr_painter.c does the same in assembly. */
#include "glyphc_engine.h"

/* Whether any of the font's frame is in the clip's rows. */
GLYPHC_INLINE uint_fast8_t is_in_sight(const glyphc_walk *walk, int frame_top) {
    return walk->y < walk->canvas->bottom - frame_top &&
           walk->y > walk->canvas->top - frame_top - glyphc_reach(GLYPHC_BYTE_OF(walk->header, FRAME_HEIGHT));
}

#ifdef __AVR__
/* An AVR that uses this painter is short of flash, so every glyph goes by tiles. */
uint8_t glyphc_portable_draw_line(glyphc_walk *walk) {
    glyphc_tile tile;
    int from = GLYPHC_PEN_MAX, to = GLYPHC_PEN_MIN;
    tile.take = glyphc_draw_tile;
    tile.canvas = walk->canvas;
    tile.scale = 1;
    tile.left = GLYPHC_NUMBER_OF(walk->header, FRAME_LEFT);
    tile.top = GLYPHC_NUMBER_OF(walk->header, FRAME_TOP);
    if (walk->canvas && is_in_sight(walk, tile.top)) {
        tile.top += walk->y;
        from = walk->canvas->left - tile.left - 2 * GLYPHC_LARGEST_FIELD;
        to = walk->canvas->right - 1 - tile.left;
    }
    return glyphc_visit_line(walk, glyphc_visit_tiles, &tile, from, to);
}
#else

/* What holds for a whole line. Columns count from the clip's left edge, and rows from the top of the band. */
typedef struct line {
    glyphc_address table;
    uint8_t *origin;     /* the buffer at the clip's left edge */
    size_t pitch;        /* from one page to the next */
    int left;            /* the pen position at which the font's frame starts at the clip's left edge */
    unsigned room;       /* the clip's width */
    int frame_top;
    int top, bottom;     /* the visible rows */
    unsigned quick_rows; /* a strip that starts less than this many rows below `top` needs no mask */
    unsigned ink;
} line;

uint8_t glyphc_portable_draw_line(glyphc_walk *walk) {
    const glyphc_canvas *canvas = walk->canvas;
    glyphc_address header = walk->header;
    int frame_top = GLYPHC_NUMBER_OF(header, FRAME_TOP), from = GLYPHC_PEN_MAX, to = GLYPHC_PEN_MIN;
    line on;
    on.table = glyphc_table(header);
    on.origin = canvas->buffer + canvas->left;
    on.pitch = canvas->width;
    on.left = canvas->left - GLYPHC_NUMBER_OF(header, FRAME_LEFT);
    on.room = (unsigned)(canvas->right - canvas->left);
    on.frame_top = walk->y + frame_top - canvas->band_top;
    on.top = canvas->top - canvas->band_top;
    on.bottom = canvas->bottom - canvas->band_top;
    on.ink = canvas->ink;
    on.quick_rows = on.ink == GLYPHC_INK_LIT && on.bottom - on.top > 7 ? (unsigned)(on.bottom - on.top - 7) : 0;
    if (is_in_sight(walk, frame_top)) {
        from = on.left - glyphc_reach(GLYPHC_BYTE_OF(header, FRAME_WIDTH));
        to = on.left + (int)on.room;
    }
    return glyphc_visit_line(walk, GLYPHC_FUNCTION(glyphc_visitor, walk->codec->draw_glyphs), &on, from, to);
}

uint8_t glyphc_draw_tiles(glyphc_walk *walk, void *context) {
    const line *on = (const line *)context;
    glyphc_tile tile;
    tile.take = glyphc_draw_tile;
    tile.canvas = walk->canvas;
    tile.scale = 1;
    tile.left = (int16_t)(walk->canvas->left - on->left);
    tile.top = (int16_t)(on->frame_top + walk->canvas->band_top);
    return GLYPHC_FUNCTION(glyphc_visitor, walk->codec->visit_tiles)(walk, &tile);
}

/* ---- Strips. Each function returns the address after the strip ---- */

/* A strip of `width` columns from `at`, with its corner at column x of `row`. */
typedef struct strip {
    glyphc_address at;
    int x, row;
    unsigned width;
} strip;

/* Lights a strip that is wholly in sight, in the page at `upper` and the one `pitch` further on. */
typedef glyphc_address strip_lighter(glyphc_address at, uint8_t *upper, unsigned width, unsigned shift, size_t pitch);

/* Counting down lets one register index all three arrays and end the loop. */
GLYPHC_INLINE glyphc_address light_plain(glyphc_address at, uint8_t *upper, unsigned width, unsigned shift,
                                         size_t pitch) {
    int x = (int)width - 1;
    if (shift == 0) {
        do upper[x] |= GLYPHC_READ_BYTE(at + x);
        while (--x >= 0);
    } else {
        uint8_t *lower = upper + pitch;
        do {
            unsigned column = (unsigned)GLYPHC_READ_BYTE(at + x) << shift;
            upper[x] |= (uint8_t)column;
            if (column >>= 8) lower[x] |= (uint8_t)column;
        } while (--x >= 0);
    }
    return at + width;
}

/* A group's flags stand at the top of a word, ended by a 1. */
#define NEXT_REPEAT(at, flags, column, shift)                                                                          \
    do {                                                                                                               \
        if (!(flags << 1)) {                                                                                           \
            flags = ((uint32_t)GLYPHC_READ_BYTE(at) << 1 | 1) << 23;                                                   \
            at++;                                                                                                      \
        }                                                                                                              \
        if (flags >> 31) {                                                                                             \
            column = (unsigned)GLYPHC_READ_BYTE(at) << shift;                                                          \
            at++;                                                                                                      \
        }                                                                                                              \
        flags <<= 1;                                                                                                   \
    } while (0)

GLYPHC_INLINE glyphc_address light_repeats(glyphc_address at, uint8_t *upper, unsigned width, unsigned shift,
                                           size_t pitch) {
    const uint8_t *end = upper + width;
    unsigned column = 0;
    uint32_t flags = 0;
    do {
        NEXT_REPEAT(at, flags, column, shift);
        *upper |= (uint8_t)column;
        if (column >> 8) upper[pitch] |= (uint8_t)(column >> 8);
    } while (++upper != end);
    return at;
}

/* Draws any strip in any ink, however it is clipped. */
GLYPHC_INLINE glyphc_address mask_strip(const line *on, const strip *from, uint_fast8_t has_repeats) {
    glyphc_address at = from->at;
    int row = from->row, x = from->x, end = x + (int)from->width;
    unsigned rows = 0xFF, column = 0, keep = GLYPHC_HAS(on->ink, KEEP), flip = GLYPHC_HAS(on->ink, FLIP);
    ptrdiff_t page = (row >> 3) * (ptrdiff_t)on->pitch;
    uint32_t flags = 0;
    if (row < on->top) rows = on->top - row < 8 ? (rows << (on->top - row)) & 0xFF : 0;
    if (row + 8 > on->bottom) rows = row < on->bottom ? rows & ~(0xFFu << (on->bottom - row)) : 0;
    if (!rows && !has_repeats) return at + from->width;
    do {
        unsigned bits;
        ptrdiff_t index = page + x;
        if (has_repeats) {
            NEXT_REPEAT(at, flags, column, 0);
        } else {
            column = GLYPHC_READ_BYTE(at);
            at++;
        }
        if ((unsigned)x >= on->room) continue;
        /* A page that gets no visible row may not exist, so one is touched only if it gets a pixel. */
        for (bits = (column & rows) << (row & 7); bits; bits >>= 8, index += (ptrdiff_t)on->pitch) {
            if ((uint8_t)bits) on->origin[index] = (uint8_t)((on->origin[index] | (keep ? 0 : bits)) ^ (flip ? bits : 0));
        }
    } while (++x != end);
    return at;
}

typedef glyphc_address strip_masker(const line *on, const strip *from);

GLYPHC_APART static glyphc_address mask_plain(const line *on, const strip *from) {
    return mask_strip(on, from, 0);
}

GLYPHC_APART static glyphc_address mask_repeats(const line *on, const strip *from) {
    return mask_strip(on, from, 1);
}

/* ---- Runs: the walk's glyph and those of the direct range that follow it, without going back to the walker ---- */

GLYPHC_INLINE void draw_record(const line *on, glyphc_address record, int x, strip_lighter *light, strip_masker *mask) {
    glyphc_glyph glyph;
    unsigned quick_rows = on->quick_rows;
    int row;
    glyphc_read_record(record, &glyph);
    if (!glyph.strips) return;
    x += (int)glyph.left;
    row = on->frame_top + (int)glyph.top;
    if (x < 0 || (unsigned)x + glyph.width > on->room) quick_rows = 0;
    do {
        if ((unsigned)(row - on->top) < quick_rows) {
            uint8_t *upper = on->origin + ((unsigned)row >> 3) * on->pitch + x;
            glyph.pixels = light(glyph.pixels, upper, glyph.width, (unsigned)row & 7, on->pitch);
        } else {
            strip clipped;
            clipped.at = glyph.pixels;
            clipped.x = x;
            clipped.row = row;
            clipped.width = glyph.width;
            glyph.pixels = mask(on, &clipped);
        }
        row += 8;
    } while (--glyph.strips);
}

GLYPHC_INLINE uint8_t draw_records(glyphc_walk *walk, const line *on, strip_lighter *light, strip_masker *mask) {
    glyphc_address record = walk->record;
    unsigned count = glyphc_quick_count(walk), first = GLYPHC_BYTE_OF(walk->header, FIRST);
    unsigned is_fixed = GLYPHC_BYTE_OF(walk->header, ADVANCE);
    int x = walk->x - on->left;
    if (!record) return 0;
    for (;;) {
        unsigned slot;
        draw_record(on, record, x, light, mask);
        slot = glyphc_peek(walk) - first;
        if (slot >= count || x > (int)on->room) break;
        walk->at++;
        x += walk->advance;
        record = on->table + glyphc_read_u16(on->table + 2 * slot);
        if (!is_fixed) {
            walk->advance = GLYPHC_READ_BYTE(record);
            record++;
        }
    }
    walk->x = x + on->left;
    return 0;
}

GLYPHC_HOT uint8_t glyphc_draw_plain(glyphc_walk *walk, void *on) {
    return draw_records(walk, (const line *)on, light_plain, mask_plain);
}

GLYPHC_HOT uint8_t glyphc_draw_repeats(glyphc_walk *walk, void *on) {
    return draw_records(walk, (const line *)on, light_repeats, mask_repeats);
}

/* Cells all land alike, so the checks are made once for a run of them. */
GLYPHC_HOT uint8_t glyphc_draw_cells(glyphc_walk *walk, void *context) {
    const line *on = (const line *)context;
    glyphc_address header = walk->header, cell = walk->record;
    glyphc_address blank = GLYPHC_HAS(GLYPHC_BYTE_OF(header, FLAGS), BLANK_FIRST) ? on->table : 0;
    unsigned width = GLYPHC_BYTE_OF(header, FRAME_WIDTH), count = glyphc_quick_count(walk);
    unsigned first = GLYPHC_BYTE_OF(header, FIRST), shift = (unsigned)on->frame_top & 7;
    int x = walk->x - on->left;
    const char *at = walk->at;
    uint8_t *upper, *last;
    if (!cell) return 0;
    if (x < 0 || (unsigned)x + width > on->room || (unsigned)(on->frame_top - on->top) >= on->quick_rows) {
        strip clipped;
        clipped.at = cell;
        clipped.x = x;
        clipped.row = on->frame_top;
        clipped.width = width;
        mask_plain(on, &clipped);
        return 0;
    }
    upper = on->origin + ((unsigned)on->frame_top >> 3) * on->pitch + x;
    last = upper + (on->room - width - (unsigned)x);
    for (;; at++, upper += walk->advance) {
        unsigned slot;
        if (cell != blank) light_plain(cell, upper, width, shift, on->pitch);
        if (last - upper < walk->advance || (uintptr_t)at == walk->end) break;
        slot = glyphc_byte_of_text(at, GLYPHC_HAS(walk->flags, IN_FLASH)) - first;
        if (slot >= count) break;
        cell = on->table + slot * width;
    }
    walk->x += (int)(at - walk->at) * walk->advance;
    walk->at = at;
    return 0;
}
#endif
