/* Gives a walk its font, in AVR assembly. glyphc_font.c does the same in C. */
#include "glyphc_avr.h"

#if defined(GLYPHC_AVR_ASSEMBLY) && !defined(GLYPHC_FAR_FLASH)
/* clang-format off */

ASSEMBLY void glyphc_set_font(UNUSED glyphc_walk *walk /* r24 */, UNUSED const glyphc_font *font /* r22 */) {
    __asm__ volatile(
        OP(movw R_Z, r22)
        READ(r18, r19)                      /* its data, codec and extras */
        READ(r20, r21)
        READ(R_X, R_X_H)
        OP(sbiw R_X, 0)
        OP(breq 1f)
        OP(movw R_Z, R_X)
        READ(r20, r21)                      /* their codec and set_rules */
        READ(R_X, R_X_H)
    OP(1:)
        OP(movw R_Z, r24)
        STORE(Z+%[font], r22, r23)
        STORE(Z+%[header], r18, r19)
        STORE(Z+%[codec], r20, r21)
        STORE(Z+%[previous], R_ZERO, R_ZERO)
        OP(std Z+%[spacing], R_ZERO)
        OP(movw R_Z, R_X)
        OP(sbiw R_Z, 0)
        OP(breq 2f)
        OP(ijmp)
    OP(2:)
        OP(ret)
    : : OFFSET(walk, font), OFFSET(walk, header), OFFSET(walk, codec), OFFSET(walk, previous), OFFSET(walk, spacing));
}

/* clang-format on */
#endif
