/* The registers that the AVR assembly for messages shares. Y is the reading throughout, and Z its next byte. */
#ifndef GLYPHC_AVR_MESSAGE_H
#define GLYPHC_AVR_MESSAGE_H

#include "glyphc_avr.h"
#include "glyphc_reading.h"

#ifdef GLYPHC_AVR_ASSEMBLY

#define R_STEP_BYTE r16 /* the last byte that was read */
#define R_FULL r17      /* the low byte of X when the piece is full; X is where its next byte goes */
#define R_NEXT r14      /* Z, while that is needed for something else */
#define R_NEXT_H r15
#define R_TABLES r12 /* the language's, while an argument is taken */
#define R_TABLES_H r13

#endif
#endif
