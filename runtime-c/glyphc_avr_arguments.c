/* A message's arguments in AVR assembly. It does what glyphc_arguments.c does. */
#include "glyphc_avr_message.h"

#ifdef GLYPHC_AVR_ASSEMBLY
/* clang-format off */

/* r18 to r21 hold the number. */
#define R_DECIMALS r23
#define R_DIVISOR r25
#define R_REMAINDER r24
#define COMPARE_NUMBER(low, high) COMPARE(r18, r19, low, high) OP(cpc r20, R_ZERO) OP(cpc r21, R_ZERO)

/* Not for C to call. Takes the argument's index in r24, and the reading's registers with Z in R_NEXT. */
ASSEMBLY void glyphc_take_argument(UNUSED glyphc_reading *reading, UNUSED uint8_t step) {
    __asm__ volatile(
        OP(ldi r25, %[size])
        OP(mul r24, r25)
        OP(clr r18)
        OP(clr r19)
        OP(movw r20, r18)
        OP(clr R_DECIMALS)
        LOAD(R_Z, R_Z_H, Y+%[arguments])
        OP(sbiw R_Z, 0)
        OP(breq 1f)
        ADD(R_Z, R_Z_H, r0, r1)
        OP(ld R_DECIMALS, Z+)
        OP(.irp n, 18, 19, 20, 21) "ld \\n, Z+\n" OP(.endr)
    OP(1:)
        OP(clr R_ZERO)
        OP(bst r21, 7)                      /* T keeps the sign */
        OP(brtc 2f)
        OP(.irp n, 21, 20, 19) "com \\n\n" OP(.endr)
        OP(neg r18)
        OP(.irp n, 19, 20, 21) "sbci \\n, -1\n" OP(.endr)
    OP(2:)
        OP(cpi R_STEP_BYTE, GLYPHC_STEP_CHOICE)
        OP(breq TO(choose))
        OP(sbrs R_DECIMALS, 7)
        OP(rjmp TO(write_number))

    /* ---- A string is passed where it is ---- */
        OP(mov R_STEP_BYTE, R_DECIMALS)
        LOAD(r24, r25, Z+0)
        OP(sbiw r24, 0)
        OP(breq TO(taken))
        OP(movw r12, r24)
        CALL_AT(pass_piece_before_next)
        OP(bst R_STEP_BYTE, GLYPHC_BIT_IN_FLASH)
        OP(movw r22, r12)
        OP(clr r20)
        OP(clr r21)
        JUMP_TO(pass_and_empty)

    /* ---- Division gives the digits last first, and the stack turns them round ---- */
    AT(write_number)
        OP(brtc 1f)
        OP(ldi r24, 0x2D)                   /* a minus */
        OP(st X+, r24)
    OP(1:)
        OP(push R_ZERO)
        OP(rjmp 2f)
    OP(1:)
        OP(movw R_Z, R_TABLES)              /* which start with the decimal sign */
        OP(lpm r24, Z)
        OP(push r24)
    OP(2:)
        OP(rcall TO(divide_by_ten))
        OP(subi R_REMAINDER, -0x30)
        OP(push R_REMAINDER)
        OP(dec R_DECIMALS)
        OP(breq 1b)
        OP(brpl 2b)
        OP(cpse r0, R_ZERO)
        OP(rjmp 2b)
    OP(3:)
        OP(pop r24)
        OP(st X+, r24)
        OP(cpse r24, R_ZERO)
        OP(rjmp 3b)
        OP(sbiw R_X, 1)
    AT(taken)
        OP(ret)

    /* ---- An odd test is a number that the first form is for, and an even one is a plural table ---- */
    AT(choose)
        OP(movw R_Z, R_NEXT)
        CALL_AT(operand)
        OP(lsr r25)
        OP(ror r24)
        OP(brcc TO(by_table))
        OP(bld r21, 7)                      /* a negative number is never the one */
        OP(ldi r22, 1)
        COMPARE_NUMBER(r24, r25)
        OP(brne TO(to_form))
        OP(rjmp TO(form_before))
    AT(by_table)
        OP(movw R_NEXT, R_Z)
        OP(movw R_Z, R_TABLES)
        ADD(R_Z, R_Z_H, r24, r25)
        OP(cp R_ZERO, R_DECIMALS)
        OP(brge TO(whole_number))
    OP(1:)
        OP(rcall TO(divide_by_ten))
        OP(dec R_DECIMALS)
        OP(brne 1b)
        OP(ldi R_STEP_BYTE, 2)
        COMPARE_NUMBER(R_STEP_BYTE, R_ZERO)
        OP(brsh 2f)
        OP(mov R_STEP_BYTE, r18)
    OP(2:)
        OP(subi R_STEP_BYTE, -GLYPHC_PLURAL_FRACTION)
        OP(rjmp TO(find_form))
    AT(whole_number)
        OP(ldi R_DIVISOR, 100)
        OP(rcall TO(divide_number))
        OP(mov R_STEP_BYTE, R_REMAINDER)
        OP(breq TO(find_form))
        OP(subi R_STEP_BYTE, -GLYPHC_PLURAL_HUNDREDS)
        OP(ldi R_DECIMALS, 3)               /* millions leave no rest three times */
    OP(1:)
        OP(cpse R_REMAINDER, R_ZERO)
        OP(rjmp TO(find_form))
        OP(rcall TO(divide_number))
        OP(dec R_DECIMALS)
        OP(brne 1b)
        OP(ldi R_STEP_BYTE, GLYPHC_PLURAL_MILLIONS)
    AT(find_form)
        READ(r0, r22)
        OP(cp r0, R_STEP_BYTE)
        OP(brlo TO(find_form))
        OP(movw R_Z, R_NEXT)
    AT(to_form)                             /* r22 is its index, and each has its length before it */
        CALL_AT(operand)
        OP(movw R_NEXT, R_Z)
        ADD(R_Z, R_Z_H, r24, r25)
    AT(form_before)
        OP(subi r22, 1)
        OP(brcc TO(to_form))
        OP(ret)

    /* ---- r0 and the Z flag then say whether the quotient is 0 ---- */
    AT(divide_by_ten)
        OP(ldi R_DIVISOR, 10)
    AT(divide_number)
        OP(clr R_REMAINDER)
        OP(ldi r22, 32)
    OP(1:)                                  /* leading zeros go a byte at a time */
        OP(cpse r21, R_ZERO)
        OP(rjmp 2f)
        OP(mov r21, r20)
        OP(mov r20, r19)
        OP(mov r19, r18)
        OP(clr r18)
        OP(subi r22, 8)
        OP(brne 1b)
        OP(rjmp 4f)
    OP(2:)
        OP(lsl r18) OP(rol r19) OP(rol r20) OP(rol r21) OP(rol R_REMAINDER)
        OP(cp R_REMAINDER, R_DIVISOR)
        OP(brlo 3f)
        OP(sub R_REMAINDER, R_DIVISOR)
        OP(inc r18)
    OP(3:)
        OP(dec r22)
        OP(brne 2b)
    OP(4:)
        OP(mov r0, r18) OP(or r0, r19) OP(or r0, r20) OP(or r0, r21)
        OP(ret)
    : : "i"(glyphc_pass_message), [size] "n"(sizeof(glyphc_argument)), OFFSET(reading, arguments));
}

/* clang-format on */
#endif
