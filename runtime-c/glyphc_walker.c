/* The walker in portable C: from text to records and pen positions. glyphc_avr_walker.c does the same in assembly. */
#include "glyphc_engine.h"

static uint8_t is_invisible(uint32_t code) {
    glyphc_address stretch = GLYPHC_ADDRESS(glyphc_invisible);
    do {
        if (code - glyphc_read_u24(stretch) < GLYPHC_READ_BYTE(stretch + 3)) return 1;
        stretch += GLYPHC_STRETCH_BYTES;
    } while (stretch != GLYPHC_ADDRESS(glyphc_invisible) + sizeof glyphc_invisible);
    return code >> 12 == GLYPHC_TAG_PLANE << 4;
}

GLYPHC_INLINE uint32_t read_number(glyphc_address at, uint_fast8_t size) {
    uint32_t number = glyphc_read_u16(at);
    return size == 2 ? number : number | (uint32_t)GLYPHC_READ_BYTE(at + 2) << 16;
}

/* Inlined for each size of number, so that the common one pays nothing for the other. */
GLYPHC_INLINE unsigned search(glyphc_address header, uint32_t code, uint_fast8_t size) {
    uint_fast8_t step = GLYPHC_HAS(GLYPHC_BYTE_OF(header, FLAGS), RUNS) ? 2 * size : size;
    unsigned count = glyphc_read_u16(header + GLYPHC_AT_KEY_COUNT), half;
    glyphc_address key = header + GLYPHC_AT_KEYS;
    uint32_t first;
    if (!count) return 0;
    for (; (half = count / 2) != 0; count -= half) { /* to the last key that is not above the code */
        glyphc_address middle = key + (size_t)half * step;
        if (read_number(middle, size) <= code) key = middle;
    }
    first = read_number(key, size);
    if (code < first) return 0;
    if (step == size) {
        return code > first ? 0 : GLYPHC_BYTE_OF(header, COUNT) + 1u + (unsigned)((key - header - GLYPHC_AT_KEYS) / size);
    }
    code += glyphc_read_u16(key + size) - first;
    return code < glyphc_read_u16(key + step + size) ? (unsigned)code : 0;
}

GLYPHC_HOT unsigned glyphc_search(glyphc_address header, uint32_t code) {
    return GLYPHC_HAS(GLYPHC_BYTE_OF(header, FLAGS), WIDE) ? search(header, code, 3) : search(header, code, 2);
}

GLYPHC_INLINE glyphc_address record_of(glyphc_address header, glyphc_address table, unsigned slot) {
    uint_fast8_t flags = GLYPHC_BYTE_OF(header, FLAGS);
    glyphc_address entry = table + slot + slot;
#ifdef GLYPHC_NEAR_FLASH /* where no offset has a third byte */
    if (GLYPHC_HAS(flags, CELLS)) return table + slot * GLYPHC_BYTE_OF(header, FRAME_WIDTH);
    return table + glyphc_read_u16(GLYPHC_HAS(flags, WIDE) ? entry + slot : entry);
#else
    if (GLYPHC_HAS(flags, CELLS)) return table + (uint32_t)slot * GLYPHC_BYTE_OF(header, FRAME_WIDTH);
    return table + (GLYPHC_HAS(flags, WIDE) ? glyphc_read_u24(entry + slot) : glyphc_read_u16(entry));
#endif
}

/* Sets the slot, record and advance of the walk's code. Returns 0 if it is invisible. */
GLYPHC_INLINE uint8_t look_up(glyphc_walk *walk, glyphc_address table) {
    glyphc_address header = walk->header, record;
    uint32_t code = walk->code == '\t' ? ' ' : walk->code;
    unsigned slot = (unsigned)code - GLYPHC_BYTE_OF(header, FIRST), advance;
    if (code >= 0x80 || slot >= GLYPHC_BYTE_OF(header, COUNT)) {
        glyphc_searcher *find = GLYPHC_FUNCTION(glyphc_searcher, walk->codec->search);
        slot = find ? find(header, code) : 0;
        if (!slot) {
            walk->record = 0;
            walk->advance = 0;
            if (is_invisible(walk->code)) return 0;
            slot = GLYPHC_BYTE_OF(header, COUNT);
        }
    }
    record = record_of(header, table, slot);
    advance = GLYPHC_BYTE_OF(header, ADVANCE);
    if (!advance) {
        advance = GLYPHC_READ_BYTE(record);
        record++;
    }
    if (walk->code == '\t') {
        slot = GLYPHC_BYTE_OF(header, COUNT); /* which is in no kerning pair */
        record = 0;
        advance *= GLYPHC_SPACES_IN_A_TAB;
    }
    walk->slot = slot;
    walk->record = record;
    walk->advance = (int)advance;
    return 1;
}

/* An AVR that uses this walker is short of flash, and does without the short cut. */
#ifdef __AVR__
#define skip_direct(walk, table, limit) ((void)0)
#else
/* Moves the pen over characters of the direct range, until it reaches `limit`. */
GLYPHC_APART GLYPHC_HOT static void skip_direct(glyphc_walk *walk, glyphc_address table, int32_t limit) {
    unsigned first = GLYPHC_BYTE_OF(walk->header, FIRST), count = glyphc_quick_count(walk);
    unsigned advance = GLYPHC_BYTE_OF(walk->header, ADVANCE);
    const char *at = walk->at;
    int32_t rest = limit - walk->x;
    for (; rest > 0 && (uintptr_t)at != walk->end; at++) {
        unsigned slot = glyphc_byte_of_text(at, GLYPHC_HAS(walk->flags, IN_FLASH)) - first;
        if (slot >= count) break;
        rest -= (int32_t)advance;
        if (!advance) rest -= GLYPHC_READ_BYTE(table + glyphc_read_u16(table + 2 * slot));
    }
    walk->at = at;
    walk->x = (int)(limit - rest < GLYPHC_PEN_MAX ? limit - rest : GLYPHC_PEN_MAX);
}
#endif

uint8_t glyphc_portable_visit_line(glyphc_walk *walk, glyphc_visitor *visit, void *context, int from, int to) {
    glyphc_address table = glyphc_table(walk->header);
    for (;;) {
        uint32_t code = glyphc_take_code(walk);
        uint_fast8_t is_inside;
        if (code == 0 || code == '\n') return code != 0;
        if (code == '\r') continue;
        walk->code = code;
        while (look_up(walk, table) && GLYPHC_HAS(walk->flags, RULES) && walk->rules(walk)) continue;
        is_inside = walk->x >= from && walk->x <= to;
        if (is_inside && visit(walk, context)) return 1;
        walk->x = walk->x < GLYPHC_PEN_MAX - walk->advance ? walk->x + walk->advance : GLYPHC_PEN_MAX;
        if (!is_inside) skip_direct(walk, table, walk->x > to ? GLYPHC_PEN_MAX : from);
    }
}
