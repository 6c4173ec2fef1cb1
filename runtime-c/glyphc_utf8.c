/* Reads UTF-8 from RAM or flash, and writes it. */
#include "glyphc_internal.h"

uint32_t glyphc_decode(uint8_t lead, const uint8_t *next, uint8_t *used) {
    uint_fast8_t length = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3, index;
    uint32_t code = lead & (0x3F >> length);
    if (lead < 0xC0 || lead >= 0xF8) return GLYPHC_BROKEN;
    for (index = 0; index < length; index++) {
        if ((next[index] & 0xC0) != 0x80) return GLYPHC_BROKEN;
        code = code << 6 | (next[index] & 0x3F);
        ++*used;
    }
    /* A longer spelling than needed could smuggle in a newline or a NUL. */
    if (code < (length == 1 ? 0x80UL : length == 2 ? 0x800UL : 0x10000UL)) return GLYPHC_BROKEN;
    return code < GLYPHC_BROKEN ? code : GLYPHC_BROKEN;
}

static uint8_t peek(const glyphc_string *text, uint_fast8_t offset) {
    const char *at;
    if (offset >= text->length) return 0;
    at = text->bytes + offset;
    return text->in_flash ? GLYPHC_READ_BYTE(GLYPHC_ADDRESS(at)) : (uint8_t)*at;
}

uint32_t glyphc_next(glyphc_string *text) {
    uint32_t code;
    do {
        uint8_t used = 1, lead = peek(text, 0);
        if (lead == 0) return 0;
        code = lead;
        if (lead >= 0x80) {
            uint8_t next[3];
            next[0] = peek(text, 1);
            next[1] = next[0] ? peek(text, 2) : 0;
            next[2] = next[1] ? peek(text, 3) : 0;
            code = glyphc_decode(lead, next, &used);
        }
        text->bytes += used;
        text->length -= used;
    } while (code == '\r');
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
