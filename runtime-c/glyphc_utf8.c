/* Reads UTF-8 from RAM or flash. */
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
