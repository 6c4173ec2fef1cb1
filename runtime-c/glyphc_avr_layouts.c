/* Each layout's way into the AVR engine, followed by its decoder. A font links only its own.
 *
 * A packed layout's decoder gets the next byte's address in r0. With carry set it reads one column into R_COLUMN;
 * with carry clear it lights a whole strip of R_N columns at X. Either way it leaves the address in Z. */
#include "glyphc_avr.h"

#ifdef GLYPHC_AVR_ASSEMBLY
/* clang-format off */

#define UNUSED __attribute__((unused))
#define ENGINE(name) \
    ASSEMBLY int16_t name(UNUSED glyphc_canvas *canvas, UNUSED const glyphc_font *font, UNUSED int16_t x, \
                          UNUSED int16_t y, UNUSED const char *utf8)
#define ENTER "%~jmp %x0\n"
#define ENTER_WITH(decoder) OP(ldi r26, lo8(gs(TO(decoder)))) OP(ldi r27, hi8(gs(TO(decoder)))) ENTER AT(decoder)
#define OPERANDS : : "i"(glyphc_avr_engine) : "memory"

/* The next bit into carry. When only the ending 1 was left, it moves in below a fresh byte. */
#define READ_BIT OP(lsl R_BITS) OP(brne 9f) OP(lpm R_BITS, Z+) OP(rol R_BITS) OP(9:)

ENGINE(glyphc_avr_plain) {
    __asm__ volatile(ENTER OPERANDS);
}

/* Gets a slot in r24 and the frame in Y. Cells all land alike, so it goes on drawing for as long as they are direct
 * and wholly in sight. It returns with carry set and a glyph for the engine to clip, or with carry clear. */
#define R_LAST r21      /* the last R_PEN at which a cell fits */
#define R_LAST_H r22
ENGINE(glyphc_avr_cells) {
    __asm__ volatile(
    ENTER_WITH(cells)
        OP(ldd R_N, Y+F_FRAME_WIDTH)
        OP(mul r24, R_N) OP(movw r30, r0) OP(mul r25, R_N) OP(add r31, r0) OP(clr r1)
        ADD(r30, r31, R_TABLE, R_TABLE_H)
        OP(mov R_WIDTH, R_N)
        OP(cp R_SHIFT, R_QUICK) OP(brsh TO(hand_back))
        OP(mov R_LAST, R_ROOM) OP(mov R_LAST_H, R_ROOM_H)
        SUB(R_LAST, R_LAST_H, R_WIDTH, r1) OP(brcs TO(hand_back))
        FACTOR_OF(R_SHIFT)
        COMPARE(R_LAST, R_LAST_H, R_PEN, R_PEN_H) OP(brsh TO(draw_cell))
    AT(hand_back)
        OP(clr R_N) OP(clr R_ROW) OP(ldi R_STRIPS, 1)
        OP(sec) OP(ret)
    AT(shifted_cell)
        COLUMNS_SHIFTED
        OP(rjmp TO(cell_done))
    AT(first_cell)
        OP(sbrc R_FLAGS, GLYPHC_BIT_BLANK_FIRST) OP(rjmp TO(take_blank))
    AT(take_cell)
        OP(movw R_TEXT, r26)
        OP(mul R_TMP, R_WIDTH) OP(movw r30, R_TABLE) ADD(r30, r31, r0, r1) OP(clr r1)
    AT(draw_cell)
        OP(movw r26, R_ORIGIN) ADD(r26, r27, R_PEN, R_PEN_H)
        OP(mov R_N, R_WIDTH)
        OP(cpse R_SHIFT, r1) OP(rjmp TO(shifted_cell))
        COLUMNS_ALIGNED
    AT(cell_done)
        ADD(R_PEN, R_PEN_H, R_ADVANCE, r1)
        COMPARE(R_LAST, R_LAST_H, R_PEN, R_PEN_H) OP(brlo 2f)
        OP(movw r26, R_TEXT) OP(ld R_TMP, X+)
        OP(sub R_TMP, R_FIRST) OP(breq TO(first_cell))
        OP(cp R_TMP, R_COUNT) OP(brlo TO(take_cell))
    OP(2:)
        OP(clc) OP(ret)
    AT(take_blank)
        OP(movw R_TEXT, r26)
        OP(rjmp TO(cell_done))
    OPERANDS);
}

ENGINE(glyphc_avr_repeats) {
    __asm__ volatile(
    ENTER_WITH(repeats)
        OP(movw r30, r0)
        OP(brcs TO(one_repeat))
        OP(movw r28, r26)                   /* an aligned strip's lower page may not exist; it gets only zeros */
        OP(cpi R_FACTOR, 1) OP(breq 1f)
        ADD(r28, r29, R_STRIDE, R_STRIDE_H)
    OP(1:)
        OP(push R_BITS)
        OP(clr r0) OP(clr r1)               /* the shifted column stays in r0 and r1 for as long as it repeats */
    OP(2:)
        OP(lpm R_BITS, Z+) OP(sec) OP(rol R_BITS)
    OP(3:)
        OP(brcc 4f)
        OP(lpm R_TMP, Z+) OP(mul R_TMP, R_FACTOR)
    OP(4:)
        LIGHT(X, r0) LIGHT(Y, r1)
        OP(dec R_N) OP(breq 5f)
        OP(lsl R_BITS) OP(brne 3b)
        OP(rjmp 2b)
    OP(5:)
        OP(pop R_BITS) OP(clr r1)
        OP(ret)
    AT(one_repeat)
        READ_BIT OP(brcc 1f)
        OP(lpm R_COLUMN, Z+)
    OP(1:)
        OP(ret)
    OPERANDS);
}

/* Always on the masked path, so it only reads columns. A 1 in R_TMP counts the bits that are shifted in behind it. */
ENGINE(glyphc_avr_coded) {
    __asm__ volatile(
    ENTER_WITH(coded)
        OP(movw r30, r0)
        READ_BIT OP(brcc 3f)
        OP(ldi R_TMP, 0x20)
    OP(1:)
        READ_BIT OP(brcc TO(from_dictionary))
        OP(inc R_TMP) OP(cpi R_TMP, 0x23) OP(brne 1b)
        OP(ldi R_TMP, 1)
    OP(2:)
        READ_BIT OP(rol R_TMP) OP(brcc 2b)
        OP(mov R_COLUMN, R_TMP)
    OP(3:)
        OP(ret)
    AT(from_dictionary)
        READ_BIT OP(rol R_TMP) OP(brcc TO(from_dictionary))
        OP(movw r0, r30)
        OP(movw r30, R_TABLE) OP(sbc r30, R_TMP) OP(sbci r31, 0)    /* carry is set: entry 0 lies just below */
        OP(lpm R_COLUMN, Z)
        OP(movw r30, r0)
        OP(ret)
    OPERANDS);
}

/* clang-format on */
#endif
