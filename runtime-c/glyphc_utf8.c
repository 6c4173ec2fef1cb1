/* Reads and writes UTF-8, and lists the characters that never show. */
#include "glyphc_engine.h"

uint32_t glyphc_take_code(glyphc_walk *walk) {
    uint_fast8_t lead = glyphc_peek(walk), marker;
    uint32_t code = lead;
    if (lead) walk->at++;
    if (lead < 0x80) return code;
    if (lead < 0xC0 || lead >= 0xF8) return GLYPHC_BROKEN;
    code &= lead < 0xF0 ? 0x1F : 0x07;
    /* Each further 1 at the top of the first byte calls for another byte. */
    for (marker = 0x40; lead & marker; marker >>= 1) {
        uint8_t next = glyphc_peek(walk) ^ 0x80;
        if (next >= 0x40) return GLYPHC_BROKEN;
        code = code << 6 | next;
        walk->at++;
    }
    /* A longer spelling than needed could smuggle in a newline or a NUL. */
    if (lead < 0xC2 || (lead == 0xE0 && !((uint16_t)code >> 11)) || (lead == 0xF0 && !(code >> 16)))
        return GLYPHC_BROKEN;
    return code;
}

char *glyphc_encode(char *out, uint32_t code) {
    uint_fast8_t following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3, index;
    if (code > GLYPHC_BROKEN) code = GLYPHC_BROKEN;
    for (index = following; index > 0; index--, code >>= 6) out[index] = (char)(0x80 | (code & 0x3F));
    out[0] = (char)(following ? (0xFF80 >> following & 0xFF) | code : code);
    out[following + 1] = 0;
    return out + following + 1;
}

#define STRETCH(first, last) (first) & 0xFF, (first) >> 8 & 0xFF, (uint32_t)(first) >> 16, (last) - (first) + 1

const uint8_t glyphc_invisible[] GLYPHC_STORED(glyphc_invisible) = {
    STRETCH(0x00AD, 0x00AD), STRETCH(0x034F, 0x034F), STRETCH(0x061C, 0x061C),   STRETCH(0x115F, 0x1160),
    STRETCH(0x17B4, 0x17B5), STRETCH(0x180B, 0x180F), STRETCH(0x200B, 0x200F),   STRETCH(0x202A, 0x202E),
    STRETCH(0x2060, 0x206F), STRETCH(0x3164, 0x3164), STRETCH(0xFE00, 0xFE0F),   STRETCH(0xFEFF, 0xFEFF),
    STRETCH(0xFFA0, 0xFFA0), STRETCH(0xFFF0, 0xFFF8), STRETCH(0x1BCA0, 0x1BCA3), STRETCH(0x1D173, 0x1D17A)};
