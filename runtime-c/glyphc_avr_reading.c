/* Reading messages in AVR assembly. It does what glyphc_reading.c does, but gathers text and numbers into one piece,
 * since each call of a pass costs as much as two characters. */
#include "glyphc_avr_message.h"

#ifdef GLYPHC_AVR_ASSEMBLY
/* clang-format off */

#define R_START r2
#define R_START_H r3
#define R_LINE_START r4 /* these three, while a line is measured */
#define R_PASS r8
#define R_PASS_H r9
#define R_ALIGN r10

/* Its parts are one function so that short calls reach them. */
ASSEMBLY uint8_t glyphc_pass_message(UNUSED glyphc_walk *walk /* r24 */) {
    __asm__ volatile(
        OP(clr r26)
        SET(R_Z, R_Z_H, gs(1f))
        JUMP(enter)
    OP(1:)
        OP(movw R_Y, r24)
        OP(rcall TO(pass_message))
        FRAME_TO_Y
        JUMP(leave)

    /* ---- Runs the reading's pass over the whole message. It keeps Y, r6 and r7 ---- */
    SHARED_AT(pass_message)
        LOAD(R_NEXT, R_NEXT_H, Y+%[next])
        OP(movw R_START, R_NEXT)
        OP(rcall TO(empty_piece))
        LOAD(r24, r25, Y+%[top])
        STORE(Y+%[y], r24, r25)
        LOAD(r24, r25, Y+%[left])
    AT(message_line)
        OP(rcall TO(start_line))
    AT(rest_of_line)
        OP(rcall TO(read_line))
        OP(cpi R_STEP_BYTE, GLYPHC_STEP_SPELLING)
        OP(brsh 1f)
        STORE(Y+%[next], R_START, R_START_H)
        OP(ret)
    OP(1:)
        OP(brne 2f)
        OP(rcall TO(operand))
        ADD(R_Z, R_Z_H, r24, r25)
        OP(rjmp TO(rest_of_line))
    OP(2:)
        OP(adiw R_Z, 1)                     /* the joint */
        OP(rcall TO(operand))
        LOAD(r22, r23, Y+%[top])
        OP(rcall TO(reach))
        STORE(Y+%[y], r24, r25)
        OP(rcall TO(operand))
        OP(cpi R_STEP_BYTE, GLYPHC_STEP_RIGHT_LINE)
        OP(brlo 3f)

    /* ---- The line's width depends on its arguments, and r24 is the room that it has ---- */
        OP(mov R_ALIGN, R_STEP_BYTE)
        OP(com r24)                         /* the pen starts that far before -1 */
        OP(com r25)
        OP(rcall TO(start_line))
        OP(movw R_LINE_START, R_Z)
        LOAD(R_PASS, R_PASS_H, Y+%[pass])
        SET(r24, r25, gs(%x[measure]))
        STORE(Y+%[pass], r24, r25)
        OP(rcall TO(read_line))
        STORE(Y+%[pass], R_PASS, R_PASS_H)
        OP(movw R_Z, R_LINE_START)
        LOAD(r24, r25, Y+%[x])
        OP(com r24)
        OP(com r25)
        OP(sbrc R_ALIGN, 0)                 /* the step for a centred line is the even one */
        OP(rjmp 3f)
        OP(asr r25)
        OP(ror r24)
    OP(3:)
        LOAD(r22, r23, Y+%[left])
        OP(rcall TO(reach))
        OP(rjmp TO(message_line))

    /* ---- read_line passes text and arguments from Z on, and gives the first other step in R_STEP_BYTE ---- */
    AT(into_piece)
        OP(st X+, R_STEP_BYTE)
    SHARED_AT(read_line)
        OP(lpm R_STEP_BYTE, Z+)
        OP(cpi R_STEP_BYTE, GLYPHC_FIRST_TEXT_BYTE)
        OP(brlo TO(message_step))
        OP(cp R_X, R_FULL)
        OP(brmi TO(into_piece))
        OP(ldd r24, Y+%[room])
        OP(tst r24)
        OP(breq TO(packed_text))
        OP(cpi R_STEP_BYTE, 0xC0)           /* signed, only the later bytes of a character are less */
        OP(brlt TO(into_piece))
        OP(rcall TO(pass_piece))
        OP(rjmp TO(into_piece))
    AT(packed_text)
        OP(sbiw R_Z, 1)
        STORE(Y+%[next], R_Z, R_Z_H)
        OP(rcall TO(pass_piece))
        OP(movw r24, R_Y)
        LOAD(R_Z, R_Z_H, Y+%[read_text])
        OP(icall)
        LOAD(R_NEXT, R_NEXT_H, Y+%[next])
        OP(rcall TO(empty_piece))
        OP(rjmp TO(read_line))
    AT(message_step)
        OP(cpi R_STEP_BYTE, GLYPHC_STEP_ARGUMENT)
        OP(brlo TO(pass_piece))
        OP(cp R_X, R_FULL)
        OP(brmi 1f)
        OP(rcall TO(pass_piece))
    OP(1:)
        OP(rcall TO(operand))
        OP(movw R_NEXT, R_Z)
        LOAD(R_Z, R_Z_H, Y+%[language])
        OP(adiw R_Z, %[take_argument])
        READ(r22, r23)
        READ(R_TABLES, R_TABLES_H)
        OP(movw R_Z, r22)
        OP(icall)
        OP(movw R_Z, R_NEXT)
        OP(rjmp TO(read_line))

    AT(pass_piece)                          /* keeps Z */
        OP(movw R_NEXT, R_Z)
    SHARED_AT(pass_piece_before_next)
        OP(movw r20, R_X)
        OP(rcall TO(empty_piece))
        OP(cp r20, R_X)
        OP(breq TO(empty_piece))
        OP(movw r22, R_X)
        OP(clt)
    SHARED_AT(pass_and_empty)
        OP(rcall TO(pass_text))
    SHARED_AT(empty_piece)
        OP(movw R_X, R_Y)
        OP(adiw R_X, %[piece])
        OP(ldd R_FULL, Y+%[room])
        OP(add R_FULL, R_X)
        OP(movw R_Z, R_NEXT)
        OP(ret)

    /* ---- Passes the text from r22 to r20, which is in flash if T is set ---- */
    SHARED_AT(pass_text)
        STORE(Y+%[at], r22, r23)
        STORE(Y+%[end], r20, r21)
        OP(ld r24, Y)                       /* the flags */
        OP(bld r24, GLYPHC_BIT_IN_FLASH)
        OP(st Y, r24)
    OP(1:)
        OP(movw r24, R_Y)
        LOAD(R_Z, R_Z_H, Y+%[pass])
        OP(icall)
        OP(tst r24)
        OP(breq 2f)
        LOAD(R_Z, R_Z_H, Y+%[header])
        OP(adiw R_Z, GLYPHC_AT_LINE_HEIGHT)
        READ(r24, r25)
        LOAD(r22, r23, Y+%[y])
        OP(rcall TO(reach))
        STORE(Y+%[y], r24, r25)
        LOAD(r24, r25, Y+%[left])
        OP(rcall TO(start_line))
        OP(rjmp 1b)
    AT(start_line)                          /* at r24 */
        STORE(Y+%[x], r24, r25)
        STORE(Y+%[previous], R_ZERO, R_ZERO)
    OP(2:)
        OP(ret)

    /* ---- Reads the number at Z into r24 and r25 ---- */
    SHARED_AT(operand)
        OP(clr r24)
    OP(1:)
        OP(mov r25, r24)
        OP(lpm r24, Z+)
        OP(sbrs r24, 7)
        OP(rjmp 1b)
        OP(lsl r24)
        OP(lsr r25)
        OP(ror r24)
        OP(ret)

    /* ---- Adds r22 to r24, as glyphc_add does ---- */
    SHARED_AT(reach)
        ADD(r24, r25, r22, r23)
        OP(brvc 1f)
        SET(r24, r25, GLYPHC_PEN_MAX)
        OP(brge 1f)
        OP(adiw r24, 1)
    OP(1:)
        OP(ret)
    : : ROUTINE(enter), ROUTINE(leave), [measure] "i"(glyphc_measure_text_line), OFFSET(walk, at), OFFSET(walk, end), OFFSET(walk, header),
        OFFSET(walk, x), OFFSET(walk, y), OFFSET(walk, previous), OFFSET(reading, next), OFFSET(reading, pass),
        OFFSET(reading, left), OFFSET(reading, top), OFFSET(reading, read_text), OFFSET(reading, room),
        OFFSET(reading, piece), OFFSET(reading, language), OFFSET(language, take_argument));
}

/* ---- For C ---- */

ASSEMBLY void glyphc_pass_text(UNUSED glyphc_reading *reading /* r24 */, UNUSED const void *text /* r22 */,
                               UNUSED const void *end /* r20 */, UNUSED uint8_t flags /* r18 */) {
    __asm__ volatile(
        PUSH_ALL(28, 29)
        OP(movw R_Y, r24)
        OP(bst r18, GLYPHC_BIT_IN_FLASH)
        CALL_AT(pass_text)
        POP_ALL(29, 28)
        OP(ret)
    : : "i"(glyphc_pass_message));
}

ASSEMBLY uint8_t glyphc_read_line(UNUSED glyphc_reading *reading /* r24 */) {
    __asm__ volatile(
        PUSH_ALL(12, 13, 14, 15, 16, 17, 28, 29)
        OP(movw R_Y, r24)
        LOAD(R_NEXT, R_NEXT_H, Y+%[next])
        CALL_AT(empty_piece)
        CALL_AT(read_line)
        STORE(Y+%[next], R_Z, R_Z_H)
        OP(mov r24, R_STEP_BYTE)
        POP_ALL(29, 28, 17, 16, 15, 14, 13, 12)
        OP(ret)
    : : "i"(glyphc_pass_message), OFFSET(reading, next));
}

/* clang-format on */
#endif
