/* The registers, stack frame and notation that the AVR engine and its decoders share. */
#ifndef GLYPHC_AVR_H
#define GLYPHC_AVR_H

#include "glyphc_internal.h"

#ifdef GLYPHC_AVR_ASSEMBLY
/* clang-format off */

/* The assembly lives in C files because Arduino's and users' build lines compile only those. */
#define QUOTED(...) #__VA_ARGS__
#define OP(...) QUOTED(__VA_ARGS__) "\n"
#define TO(label) .Lglyphc_##label
#define AT(label) OP(TO(label):)
#define ASSEMBLY __attribute__((naked, noinline, noclone))

/* Pairs are named for their low byte, with _H for the high one. These hold for a whole line: */
#define R_PEN r2        /* where the font's frame starts for the next glyph, from the clip's left edge */
#define R_PEN_H r3
#define R_ROOM r4       /* the clip's width; 0 on a line that is out of sight */
#define R_ROOM_H r5
#define R_TABLE r6
#define R_TABLE_H r7
#define R_ORIGIN r8     /* the buffer at the clip's left edge, in the page where the frame starts */
#define R_ORIGIN_H r9
#define R_STRIDE r10
#define R_STRIDE_H r11
#define R_SHIFT r12     /* the frame's first row in that page; all rows count from the page's top */
#define R_QUICK r13     /* strips that start above this row need no mask */
#define R_FIRST r14
#define R_COUNT r15
#define R_TEXT r16
#define R_FLAGS r19     /* the font's flags and the canvas's ink */
/* These describe a glyph: */
#define R_ADVANCE r18
#define R_FACTOR r20    /* 1 << (row & 7): one mul shifts a column into both of its pages */
#define R_STRIPS r21
#define R_ROW r22
#define R_N r23         /* its left bearing, and then a count of columns */
#define R_WIDTH r24
#define R_TMP r25
/* A masked glyph saves seven registers and uses them as: */
#define R_CUT r2        /* 1 more than the columns cut off on the right */
#define R_SHOWN r3
#define R_DECODER r4
#define R_DECODER_H r5
#define R_MASK r14
#define R_COLUMN r15
#define R_BITS r18      /* a packed layout's unread bits, ended by a 1 */
#define SAVED_WHEN_MASKED 7

/* The stack frame, from the stack pointer. */
#define F_BOTTOM 1      /* the visible rows */
#define F_TOP 2
#define F_Y 3
#define F_FRAME_WIDTH 5
#define F_START 6       /* R_PEN at the start of a line */
#define F_BIAS 8        /* the caller's x minus R_PEN */
#define F_HEADER 10
#define F_CANVAS 12
#define F_DECODER 14
#define F_SIZE 15

#define FRAME_TO_Y OP(in r28, 0x3D) OP(in r29, 0x3E)
#define LOAD(low, high, offset) OP(ldd low, Y+offset) OP(ldd high, Y+offset+1)
#define PUSH(low, high) OP(push high) OP(push low)
#define ADD(low, high, by_low, by_high) OP(add low, by_low) OP(adc high, by_high)
#define SUB(low, high, by_low, by_high) OP(sub low, by_low) OP(sbc high, by_high)
#define COMPARE(low, high, to_low, to_high) OP(cp low, to_low) OP(cpc high, to_high)

#define FACTOR_OF(row) \
    OP(ldi R_FACTOR, 1) OP(sbrc row, 1) OP(ldi R_FACTOR, 4) OP(sbrc row, 0) OP(lsl R_FACTOR) \
    OP(sbrc row, 2) OP(swap R_FACTOR)

/* Lights a column's bits at X or Y, and steps on. */
#define LIGHT(pointer, bits) OP(ld R_TMP, pointer) OP(or R_TMP, bits) OP(st pointer+, R_TMP)

/* R_N plain columns from Z into the page at X. */
#define COLUMNS_ALIGNED \
    OP(1: lpm r0, Z+) LIGHT(X, r0) OP(dec R_N) OP(brne 1b)

/* R_N plain columns from Z into the page at X and the one below. */
#define COLUMNS_SHIFTED \
    OP(movw r28, r26) ADD(r28, r29, R_STRIDE, R_STRIDE_H) \
    OP(1: lpm R_TMP, Z+) OP(mul R_TMP, R_FACTOR) LIGHT(X, r0) LIGHT(Y, r1) OP(dec R_N) OP(brne 1b) \
    OP(clr r1)

/* clang-format on */

#ifdef __cplusplus
extern "C" {
#endif

/* Not for C to call: it takes a glyphc_engine's arguments, and the address of the layout's decoder in X. */
void glyphc_avr_engine(void);

#ifdef __cplusplus
}
#endif

#endif
#endif
