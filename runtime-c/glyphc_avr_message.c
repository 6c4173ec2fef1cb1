/* Drawing messages in AVR assembly. It does what glyphc_message.c does. */
#include "glyphc_avr_message.h"

#ifdef GLYPHC_AVR_ASSEMBLY
/* clang-format off */

#define R_TEXT_AT r2
#define R_TEXT_AT_H r3
#define R_OPENER r4
#define R_OPENER_H r5
#define R_MESSAGE_FONT r6
#define R_MESSAGE_FONT_H r7
#define R_BOX r8        /* where the style has its width */
#define R_WHOLE_CANVAS r12

/* The frame holds a reading and then the box's canvas, as far as drawing reads one; or else a plain message's text. */
#define BOX_CANVAS_BYTES offsetof(glyphc_canvas, draw_opaque)
#define MESSAGE_FRAME (sizeof(glyphc_reading) + BOX_CANVAS_BYTES)
typedef char glyphc_frame_holds_a_plain_message[MESSAGE_FRAME > GLYPHC_LONGEST_PLAIN_MESSAGE ? 1 : -1];

ASSEMBLY int16_t glyphc_draw_message(UNUSED glyphc_canvas *canvas /* r24 */,
                                     UNUSED const glyphc_language *language /* r22 */,
                                     UNUSED uint16_t message /* r20 */, UNUSED int16_t x /* r18 */,
                                     UNUSED int16_t y /* r16 */, UNUSED const glyphc_argument *arguments /* r14 */) {
    __asm__ volatile(
        OP(ldi r26, %[frame])
        SET(R_Z, R_Z_H, gs(1f))
        JUMP(enter)
    OP(1:)
        OP(adiw R_Y, 1)
        OP(movw R_WHOLE_CANVAS, r24)
        OP(movw R_Z, r22)
        READ(R_X, R_X_H)
        READ(R_TEXT_AT, R_TEXT_AT_H)
        READ(R_OPENER, R_OPENER_H)
        OP(movw R_Z, R_X)
        OP(cpse r0, r0)
    OP(2:)
        OP(adiw R_Z, 4)
        READ(R_MESSAGE_FONT, R_MESSAGE_FONT_H)
        READ(r24, r25)
        COMPARE(r24, r25, r20, r21)
        OP(brlo 2b)
        OP(movw R_BOX, R_Z)
        OP(movw r24, r18)
        COMPARE(R_MESSAGE_FONT, R_MESSAGE_FONT_H, R_ZERO, R_ZERO)
        OP(breq TO(message_drawn))
        OP(movw R_Z, R_TEXT_AT)             /* a packed language's opener corrects this */
        ADD(R_Z, R_Z_H, r20, r21)
        ADD(R_Z, R_Z_H, r20, r21)
        READ(r24, r25)
        ADD(R_TEXT_AT, R_TEXT_AT_H, r24, r25)

    /* ---- Most messages are only text, and lie within their box. The engine is quickest for text in RAM ---- */
        OP(movw R_Z, R_WHOLE_CANVAS)
        LOAD(R_X, R_X_H, Z+%[paint])
        OP(or R_X, R_OPENER)
        OP(or R_X_H, R_OPENER_H)
        OP(or R_X, R_X_H)
        OP(brne TO(by_steps))
        OP(movw R_Z, R_TEXT_AT)
        OP(lpm r24, Z)
        OP(cpi r24, GLYPHC_FIRST_TEXT_BYTE)
        OP(brsh 3f)
        OP(cpi r24, GLYPHC_STEP_ONLY_LINE)
        OP(brne TO(by_steps))
        OP(adiw R_Z, 2)
        CALL_AT(operand)
        ADD(r16, r17, r24, r25)             /* if it wraps, the line is still out of sight */
        CALL_AT(operand)
        OP(movw r22, r18)
        CALL_AT(reach)
        OP(movw r18, r24)
    OP(3:)
        OP(movw R_X, R_Y)
    OP(4:)
        OP(lpm r0, Z+) OP(st X+, r0) OP(cpse r0, R_ZERO) OP(rjmp 4b)
        OP(movw r24, R_WHOLE_CANVAS)
        OP(movw r22, R_MESSAGE_FONT)
        OP(movw r20, r18)
        OP(movw r18, r16)
        OP(movw r16, R_Y)
        CALL(draw_text)
    AT(message_drawn)
        OP(subi R_Y, 1 - %[frame])
        OP(sbci R_Y_H, -1)
        JUMP(leave)

    /* ---- Any other ---- */
    AT(by_steps)
        STORE(Y+%[left], r18, r19)
        STORE(Y+%[top], r16, r17)
        STORE(Y+%[arguments], r14, r15)
        STORE(Y+%[language], r22, r23)
        STORE(Y+%[next], R_TEXT_AT, R_TEXT_AT_H)
        OP(st Y, R_ZERO)                    /* the flags */
        OP(ldi r24, GLYPHC_PIECE_BYTES)
        OP(std Y+%[room], r24)
        OP(movw r22, r20)
        OP(movw R_X, R_OPENER)
        OP(rcall TO(call_for_reading))
        OP(movw r24, R_Y)
        OP(movw r22, R_MESSAGE_FONT)
        CALL(set_font)
        OP(movw R_Z, R_BOX)
        READ(r24, r25)
        READ(r14, r15)
        OP(movw R_Z, R_WHOLE_CANVAS)
        OP(sbiw r24, 0)
        OP(brne TO(in_box))
        STORE(Y+%[canvas], R_Z, R_Z_H)
        LOAD(r24, r25, Z+%[paint_line])
        OP(sbiw r24, 0)
        OP(breq TO(draw_layers))
        STORE(Y+%[pass], r24, r25)
        CALL_AT(pass_message)
        OP(rjmp TO(draw_layers))
    AT(in_box)
        OP(movw R_X, R_Y)
        OP(subi R_X, -(%[frame] - %[copied]))
        OP(sbci R_X_H, -1)
        STORE(Y+%[canvas], R_X, R_X_H)
        OP(movw R_BOX, R_X)
        OP(ldi r18, %[copied])
    OP(1:)
        OP(ld r0, Z+) OP(st X+, r0) OP(dec r18) OP(brne 1b)
        OP(sbiw R_X, %[copied] - %[edges])
        OP(clt)
        LOAD(r22, r23, Y+%[left])
        OP(rcall TO(narrow_edges))
        OP(movw r24, r14)
        OP(movw r22, r16)
        OP(rcall TO(narrow_edges))
        SET(r24, r25, gs(%x[measure]))
        OP(brts TO(pass_layers))            /* out of sight, it only finds the pen's end */
        OP(ld r22, -Z)                      /* the brush */
        OP(subi r22, GLYPHC_BRUSH_DARK)
        LOAD(R_X, R_X_H, Z+%[paint]-%[copied]+1)
        OP(movw r24, R_BOX)
        OP(clr r18)
        OP(clr r19)
        OP(movw r20, r18)
        SET(r16, r17, GLYPHC_PEN_MAX)
        OP(movw r14, r16)
        OP(rcall TO(call_unless_null))
    AT(draw_layers)
        SET(r24, r25, gs(%x[draw_line]))
    AT(pass_layers)
        STORE(Y+%[pass], r24, r25)
        OP(movw R_Z, R_MESSAGE_FONT)        /* as glyphc_pass_dark_layer does */
        OP(adiw R_Z, %[codec])
        READ(r24, r25)
        READ(R_X, R_X_H)
        OP(sbiw R_X, 0)                     /* the extras */
        OP(breq 1f)
        OP(movw R_Z, r24)
        OP(adiw R_Z, %[pass_dark_layer])
        READ(R_X, R_X_H)
        SET(r22, r23, gs(%x[each]))
        OP(rcall TO(call_for_reading))
    OP(1:)
        CALL_AT(pass_message)
        LOAD(r24, r25, Y+%[x])
        OP(rjmp TO(message_drawn))

    /* ---- Calls the C at X ---- */
    AT(call_for_reading)
        OP(movw r24, R_Y)
    AT(call_unless_null)
        OP(movw R_Z, R_X)
        OP(sbiw R_Z, 0)
        OP(breq 4f)
        OP(ijmp)

    /* ---- Narrows the two edges at X to the r24 pixels from r22 on. Sets T if nothing is left ---- */
    AT(narrow_edges)
        CALL_AT(reach)
        OP(ld r18, X+) OP(ld r19, X+) OP(ld r20, X+) OP(ld r21, X+)
        COMPARE(r18, r19, r22, r23)
        OP(brge 1f)
        OP(movw r18, r22)
    OP(1:)
        COMPARE(r24, r25, r20, r21)
        OP(brge 2f)
        OP(movw r20, r24)
    OP(2:)
        COMPARE(r18, r19, r20, r21)
        OP(brlt 3f)
        OP(set)
    OP(3:)
        OP(sbiw R_X, 4)
        OP(st X+, r18) OP(st X+, r19) OP(st X+, r20) OP(st X+, r21)
    OP(4:)
        OP(ret)
    : : ROUTINE(enter), ROUTINE(leave),
        [draw_text] "i"(glyphc_draw_text), [set_font] "i"(glyphc_set_font),
        [each] "i"(glyphc_pass_message), [draw_line] "i"(glyphc_draw_text_line),
        [measure] "i"(glyphc_measure_text_line), [frame] "n"(MESSAGE_FRAME), [copied] "n"(BOX_CANVAS_BYTES),
        [edges] "n"(offsetof(glyphc_canvas, left)), OFFSET(canvas, paint), OFFSET(canvas, paint_line),
        OFFSET(walk, x), OFFSET(walk, canvas), OFFSET(reading, next), OFFSET(reading, pass), OFFSET(reading, left),
        OFFSET(reading, top), OFFSET(reading, arguments), OFFSET(reading, language), OFFSET(reading, room),
        OFFSET(font, codec), OFFSET(extras_code, pass_dark_layer));
}

/* clang-format on */
#endif
