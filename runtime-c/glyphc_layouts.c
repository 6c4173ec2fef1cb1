/* How the portable engine reads each layout as tiles, and each layout's codec. */
#include "glyphc_tiles.h"

GLYPHC_INLINE uint8_t read_byte(glyphc_reader *reader) {
    uint8_t byte = GLYPHC_READ_BYTE(reader->at);
    reader->at++;
    return byte;
}

GLYPHC_INLINE void read_plain(glyphc_reader *reader, glyphc_tile *tile, const glyphc_walk *walk) {
    uint_fast8_t index = 0, count = tile->count;
    (void)walk;
    do tile->columns[index] = read_byte(reader);
    while (++index != count);
}

/* A tile is as wide as a group of repeats. */
GLYPHC_INLINE void read_repeats(glyphc_reader *reader, glyphc_tile *tile, const glyphc_walk *walk) {
    uint_fast8_t index = 0, flags = read_byte(reader);
    (void)walk;
    do {
        if (flags & 0x80 >> index) reader->column = read_byte(reader);
        tile->columns[index] = reader->column;
    } while (++index != tile->count);
}

GLYPHC_APART static uint_fast8_t read_bits(glyphc_reader *reader, uint_fast8_t value, uint_fast8_t count) {
    for (; count > 0; count--) value = (uint_fast8_t)(value << 1 | glyphc_read_bit(reader));
    return value;
}

GLYPHC_INLINE void read_coded(glyphc_reader *reader, glyphc_tile *tile, const glyphc_walk *walk) {
    uint_fast8_t index = 0;
    do {
        uint_fast8_t ones = 0;
        while (ones < 4 && glyphc_read_bit(reader)) ones++;
        if (ones == 4) {
            reader->column = (uint8_t)read_bits(reader, 0, 8);
        } else if (ones) {
            glyphc_address entry = glyphc_table(walk->header) - 1 - read_bits(reader, ones - 1, 3);
            reader->column = GLYPHC_READ_BYTE(entry);
        }
        tile->columns[index] = reader->column;
    } while (++index != tile->count);
}

static uint8_t visit_plain_tiles(glyphc_walk *walk, void *tile) {
    return glyphc_cut_tiles(walk, (glyphc_tile *)tile, read_plain);
}

static uint8_t visit_repeats_tiles(glyphc_walk *walk, void *tile) {
    return glyphc_cut_tiles(walk, (glyphc_tile *)tile, read_repeats);
}

static uint8_t visit_coded_tiles(glyphc_walk *walk, void *tile) {
    return glyphc_cut_tiles(walk, (glyphc_tile *)tile, read_coded);
}

#ifdef GLYPHC_AVR_ASSEMBLY
#define CODEC(draw_glyphs, visit_tiles, search)                                                                        \
    { glyphc_draw_by_layers, NULL, NULL, glyphc_portable_visit_line, glyphc_portable_draw_line, visit_tiles, search }
#define PLAIN_TILES visit_plain_tiles
#else
/* The tiles of plain columns are not named by a font, since plain text may never need them. */
uint8_t glyphc_visit_tiles(glyphc_walk *walk, void *tile) {
    glyphc_visitor *visit = GLYPHC_FUNCTION(glyphc_visitor, walk->codec->visit_tiles);
    return (visit ? visit : visit_plain_tiles)(walk, tile);
}
#define PLAIN_TILES NULL
#ifdef __AVR__
#define CODEC(draw_glyphs, visit_tiles, search)                                                                        \
    { NULL, visit_tiles, search }
#else
#define CODEC(draw_glyphs, visit_tiles, search)                                                                        \
    { NULL, draw_glyphs, visit_tiles, search }
#endif
#endif

#define CODECS(name, draw_glyphs, visit_tiles)                                                                         \
    const glyphc_codec glyphc_##name##_codec GLYPHC_STORED(glyphc_##name##_codec) =                                    \
        CODEC(draw_glyphs, visit_tiles, glyphc_search);                                                                \
    const glyphc_codec glyphc_##name##_direct_codec GLYPHC_STORED(glyphc_##name##_direct_codec) =                      \
        CODEC(draw_glyphs, visit_tiles, NULL)

CODECS(plain, glyphc_draw_plain, PLAIN_TILES);
CODECS(cells, glyphc_draw_cells, PLAIN_TILES);
CODECS(repeats, glyphc_draw_repeats, visit_repeats_tiles);
CODECS(coded, glyphc_draw_tiles, visit_coded_tiles);
CODECS(edges, glyphc_draw_tiles, glyphc_visit_edges_tiles);
