/* What a font holds: its characters, their kerning, and its metrics. */
#include "glyphc_internal.h"

uint16_t glyphc_read_u16(glyphc_address at) {
    return (uint16_t)((uint16_t)GLYPHC_READ_BYTE(at + 1) << 8 | GLYPHC_READ_BYTE(at));
}

GLYPHC_INLINE uint32_t read_number(glyphc_address at, uint_fast8_t size) {
    uint32_t number = (uint16_t)((uint16_t)GLYPHC_READ_BYTE(at + 1) << 8 | GLYPHC_READ_BYTE(at));
    return size == 3 ? number | (uint32_t)GLYPHC_READ_BYTE(at + 2) << 16 : number;
}

glyphc_address glyphc_header(const glyphc_font *font) {
#ifdef GLYPHC_FAR_FLASH
    glyphc_locator *locate = GLYPHC_FIELD(glyphc_locator *, font->locate);
    if (locate) return locate();
#endif
    return GLYPHC_FIELD(glyphc_address, font->data);
}

void glyphc_open(glyphc_face *face, const glyphc_font *font) {
    glyphc_address header = glyphc_header(font);
    face->header = header;
    face->flags = GLYPHC_READ_BYTE(header + GLYPHC_AT_FLAGS);
    face->first = GLYPHC_READ_BYTE(header + GLYPHC_AT_FIRST);
    face->count = GLYPHC_READ_BYTE(header + GLYPHC_AT_COUNT);
    face->advance = GLYPHC_READ_BYTE(header + GLYPHC_AT_ADVANCE);
    face->frame_width = GLYPHC_READ_BYTE(header + GLYPHC_AT_FRAME_WIDTH);
    face->table = header + read_number(header + GLYPHC_AT_TABLE, 3);
}

/* Inlined for each size of number, so that the common one pays nothing for the other. */
GLYPHC_INLINE uint16_t search(const glyphc_face *face, uint32_t code, uint_fast8_t size) {
    uint_fast8_t stride = GLYPHC_HAS(face->flags, RUNS) ? 2 * size : size;
    glyphc_address key = face->header + GLYPHC_AT_KEYS;
    uint_fast16_t index = 0, count = (uint_fast16_t)read_number(face->header + GLYPHC_AT_KEY_COUNT, 2);
    uint32_t first, slot;
    if (count == 0) return (uint16_t)face->count;
    while (count > 1) { /* to the last key that is not above the code */
        uint_fast16_t half = count / 2;
        glyphc_address middle = key + (uint32_t)half * stride;
        if (read_number(middle, size) <= code) {
            key = middle;
            index += half;
        }
        count -= half;
    }
    first = read_number(key, size);
    if (stride == size) return (uint16_t)(first == code ? face->count + 1 + index : face->count);
    slot = read_number(key + size, 2) + (code - first);
    return (uint16_t)(code >= first && code < GLYPHC_BROKEN && slot < read_number(key + stride + size, 2)
                          ? slot
                          : face->count);
}

uint16_t glyphc_slot(const glyphc_face *face, uint32_t code) {
    if (code - face->first < face->count) return (uint16_t)(code - face->first);
#ifdef __AVR__ /* where flash is dearer */
    return search(face, code, GLYPHC_HAS(face->flags, WIDE) ? 3 : 2);
#else
    return GLYPHC_HAS(face->flags, WIDE) ? search(face, code, 3) : search(face, code, 2);
#endif
}

uint8_t glyphc_advance(const glyphc_face *face, uint32_t code) {
    glyphc_address record;
    if (face->advance) return face->advance;
    record = glyphc_record(face, glyphc_slot(face, code));
    return GLYPHC_READ_BYTE(record);
}

int8_t glyphc_kern(const glyphc_face *face, uint32_t left, uint32_t right) {
    uint32_t keys = glyphc_read_u16(face->header + GLYPHC_AT_KEY_COUNT);
    uint32_t numbers = GLYPHC_HAS(face->flags, RUNS) ? 2 * (keys + 1) : keys;
    glyphc_address pairs = face->header + GLYPHC_AT_KEYS + numbers * (GLYPHC_HAS(face->flags, WIDE) ? 3 : 2);
    uint16_t low = 0, high = glyphc_read_u16(pairs);
    uint_fast8_t size = GLYPHC_READ_BYTE(pairs + 2);
    uint16_t first = glyphc_slot(face, left), second = glyphc_slot(face, right);
    uint16_t mask = size == 1 ? 0xFF : 0xFFFF;
    while (low < high) {
        uint16_t middle = (uint16_t)(low + (high - low) / 2);
        glyphc_address pair = pairs + 3 + (uint32_t)middle * (uint8_t)(2 * size + 1);
        uint16_t its_first = glyphc_read_u16(pair) & mask, its_second = glyphc_read_u16(pair + size) & mask;
        if (its_first == first && its_second == second) return (int8_t)GLYPHC_READ_BYTE(pair + 2 * size);
        if (its_first < first || (its_first == first && its_second < second)) {
            low = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    return 0;
}

int16_t glyphc_ascent(const glyphc_font *font) {
    return (int16_t)glyphc_read_u16(glyphc_header(font) + GLYPHC_AT_ASCENT);
}

int16_t glyphc_line_height(const glyphc_font *font) {
    return (int16_t)glyphc_read_u16(glyphc_header(font) + GLYPHC_AT_LINE_HEIGHT);
}

uint8_t glyphc_has_char(const glyphc_font *font, uint32_t code) {
    glyphc_face face;
    uint16_t slot;
    glyphc_open(&face, font);
    slot = glyphc_slot(&face, code);
    if (GLYPHC_HAS(face.flags, CELLS)) return slot != face.count;
    return glyphc_record(&face, slot) != glyphc_record(&face, face.count);
}

int16_t glyphc_char_width(const glyphc_font *font, uint32_t code) {
    glyphc_face face;
    if (code == 0 || code == '\n' || code == '\r') return 0;
    glyphc_open(&face, font);
    return glyphc_advance(&face, code);
}
