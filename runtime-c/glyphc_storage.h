/* Where fonts are stored on each kind of chip, and how generated fonts are put together.
 * Generated code uses these names. Firmware needs none of them, and they may change with the font format. */
#ifndef GLYPHC_STORAGE_H
#define GLYPHC_STORAGE_H

#include <stddef.h>
#include <stdint.h>

/* The version of the font format that this runtime reads. */
#define GLYPHC_FORMAT 1

/* GLYPHC_STORED(name) places a constant in flash and GLYPHC_READ_BYTE(address) reads it back.
 * To support another kind of memory, define both for every file. */
#if defined(GLYPHC_STORED) != defined(GLYPHC_READ_BYTE)
#error "define GLYPHC_STORED and GLYPHC_READ_BYTE together"
#elif defined(GLYPHC_STORED)
typedef const uint8_t *glyphc_address;
#elif defined(__AVR__) && defined(__AVR_HAVE_ELPM__)
#include <avr/pgmspace.h>
/* The linker puts these sections first, so no amount of other PROGMEM pushes a font out of a pointer's reach. */
#define GLYPHC_STORED(name) __attribute__((section(".progmem.gcc_glyphc." #name)))
#define GLYPHC_READ_BYTE(address) pgm_read_byte_far(address)
#define GLYPHC_FAR_FLASH 1
typedef uint32_t glyphc_address;
#elif defined(__AVR__)
#include <avr/pgmspace.h>
#define GLYPHC_STORED(name) PROGMEM
#define GLYPHC_READ_BYTE(address) pgm_read_byte(address)
typedef uint16_t glyphc_address;
#elif defined(ESP8266) || defined(ARDUINO_ARCH_ESP8266)
#define GLYPHC_STORED(name) __attribute__((section(".irom.text.glyphc." #name), aligned(4)))
/* Its flash answers only aligned 32-bit reads; volatile stops the compiler from narrowing them. */
#define GLYPHC_READ_BYTE(address)                                                                                      \
    ((uint8_t)(*(const volatile uint32_t *)((uintptr_t)(address) & ~(uintptr_t)3) >> ((uintptr_t)(address)&3) * 8))
typedef const uint8_t *glyphc_address;
#else
#define GLYPHC_STORED(name)
#define GLYPHC_READ_BYTE(address) (*(address))
typedef const uint8_t *glyphc_address;
#endif

/* An AVR array holds at most 32,767 bytes, so there a large font is several arrays in a row. They lie among the
 * code, where they leave the first 64 KB to other PROGMEM. */
#ifdef __AVR__
#define GLYPHC_LARGE(name) __attribute__((section(".text.glyphc." #name), no_reorder, used))
#define GLYPHC_NEXT_ARRAY(name, part)                                                                                  \
    }                                                                                                                  \
    ;                                                                                                                  \
    static const uint8_t name##_##part[] GLYPHC_LARGE(name) = {
#else
#define GLYPHC_LARGE(name) GLYPHC_STORED(name)
#define GLYPHC_NEXT_ARRAY(name, part)
#endif

#ifdef __cplusplus
extern "C" {
#endif

struct glyphc_canvas;
struct glyphc_face;
struct glyphc_font;

/* Draws a string's pixels in one layout: no kerning, no background. Returns the pen's x. */
typedef int16_t glyphc_engine(struct glyphc_canvas *canvas, const struct glyphc_font *font, int16_t x, int16_t y,
                              const char *utf8);
typedef int8_t glyphc_kerner(const struct glyphc_face *face, uint32_t left, uint32_t right);
typedef glyphc_address glyphc_locator(void);

/* What only some fonts have. A font names the code that it needs, so the linker drops the rest. */
typedef struct glyphc_extras {
    glyphc_engine *engine;
    glyphc_kerner *kern;
    const struct glyphc_font *dark;
} glyphc_extras;

struct glyphc_font {
    const uint8_t *data;
    glyphc_engine *draw;
    const glyphc_extras *extras;
#ifdef GLYPHC_FAR_FLASH
    glyphc_locator *locate; /* an address past 64 KB fits no pointer, and only code can name it */
#endif
};

/* clang-format off */
#ifdef GLYPHC_FAR_FLASH
#define GLYPHC_FONT(data, draw, extras) {data, draw, extras, NULL}
#define GLYPHC_LOCATOR(data) static glyphc_address data##_at(void) { return __extension__ pgm_get_far_address(data); }
#define GLYPHC_LARGE_FONT(data, draw, extras) {NULL, draw, extras, data##_at}
#else
#define GLYPHC_FONT(data, draw, extras) {data, draw, extras}
#define GLYPHC_LOCATOR(data)
#define GLYPHC_LARGE_FONT GLYPHC_FONT
#endif
/* clang-format on */

struct glyphc_sprite {
    const struct glyphc_font *lit, *dark; /* its tiles are their characters */
    uint8_t size[6];                      /* width, height and frames */
};

glyphc_engine glyphc_portable_plain, glyphc_portable_repeats, glyphc_portable_coded;
#define glyphc_portable_cells glyphc_portable_plain
glyphc_engine glyphc_draw_with_extras;
glyphc_kerner glyphc_kern;

/* Define GLYPHC_NO_ASSEMBLY for every file to use the portable C on an AVR too. */
#if defined(__AVR_HAVE_MUL__) && defined(__AVR_HAVE_LPMX__) && !defined(GLYPHC_NO_ASSEMBLY)
#define GLYPHC_AVR_ASSEMBLY 1
#define GLYPHC_FASTEST(layout) glyphc_avr_##layout
glyphc_engine glyphc_avr_plain, glyphc_avr_cells, glyphc_avr_repeats, glyphc_avr_coded;
#else
#define GLYPHC_FASTEST(layout) glyphc_portable_##layout
#endif

#ifdef __cplusplus
}
#endif

#endif
