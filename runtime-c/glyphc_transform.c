/* Enlarged and turned text. Each tile of a glyph is turned upright, stretched, and drawn as whole bytes. */
#include "glyphc_transform.h"

#ifndef GLYPHC_AVR_ASSEMBLY
glyphc_point glyphc_transform_point(const glyphc_transform *by, int16_t x, int16_t y) {
    int32_t step = by->turn & 2 ? -(int32_t)by->tile.scale : by->tile.scale;
    glyphc_point point;
    point.x = glyphc_saturate(by->origin.x + (by->turn & 1 ? -step * y : step * x));
    point.y = glyphc_saturate(by->origin.y + step * (by->turn & 1 ? x : y));
    return point;
}

static void turn_over(glyphc_tile *tile) {
    uint8_t *first = tile->columns, *last = first + tile->count - 1;
    for (; first <= last; first++, last--) {
        /* Mirroring two columns as one number swaps them too. */
        unsigned bits = (unsigned)*first << 8 | *last;
        bits = (bits & 0x0F0F) << 4 | (bits >> 4 & 0x0F0F);
        bits = (bits & 0x3333) << 2 | (bits >> 2 & 0x3333);
        bits = (bits & 0x5555) << 1 | (bits >> 1 & 0x5555);
        *first = (uint8_t)bits;
        *last = (uint8_t)(bits >> 8);
    }
}

/* Turns it against the clock: its rows become eight columns. */
static void turn_left(glyphc_tile *tile) {
    uint32_t upper = 0, lower = 0;
    uint_fast8_t index;
    /* The product has each of four bits at the bottom of a byte of its own. */
    for (index = 0; index < tile->count; index++) {
        upper = upper << 1 | ((tile->columns[index] & 15) * 0x00204081UL & 0x01010101UL);
        lower = lower << 1 | ((tile->columns[index] >> 4) * 0x00204081UL & 0x01010101UL);
    }
    for (index = 0; index < 4; index++, upper >>= 8, lower >>= 8) {
        tile->columns[index] = (uint8_t)upper;
        tile->columns[index + 4] = (uint8_t)lower;
    }
    tile->count = GLYPHC_TILE_SIDE;
}

void glyphc_draw_turned_tile(glyphc_tile *tile) {
    const glyphc_transform *by = (const glyphc_transform *)tile;
    uint_fast8_t turn = by->turn, is_over = turn == GLYPHC_TURN_90 || turn == GLYPHC_TURN_180;
    /* The tile's corner that lands at the top left. */
    glyphc_point corner = glyphc_transform_point(by, (int16_t)(tile->x + (turn & 2 ? tile->count : 0)),
                                                 (int16_t)(tile->y + (is_over ? GLYPHC_TILE_SIDE : 0)));
    if (is_over) turn_over(tile);
    if (turn & 1) turn_left(tile);
    tile->x = corner.x;
    tile->y = corner.y;
    (tile->scale == 1 ? glyphc_draw_tile : glyphc_draw_enlarged_tile)(tile);
}
#endif

typedef struct turned_walk {
    glyphc_walk walk;
    glyphc_transform by;
    int16_t reach[4]; /* how many of the text's pixels the clip reaches to its right, below it, to its left and above */
} turned_walk;

/* Leaves room for a glyph's own offset and size, so that no tile's position overflows. */
#define FARTHEST (GLYPHC_PEN_MAX - 2 * GLYPHC_LARGEST_FIELD - GLYPHC_TILE_SIDE)

GLYPHC_APART static void set_reach(turned_walk *turned, uint8_t direction, int16_t from, int16_t to) {
    uint16_t distance = (uint16_t)((uint16_t)to - (uint16_t)from), pixels;
    pixels = (uint16_t)((to < from ? (uint16_t)-distance : distance) / turned->by.tile.scale);
    if (pixels > FARTHEST) pixels = FARTHEST;
    turned->reach[(direction - turned->by.turn) & 3] = (int16_t)(to < from ? -pixels : pixels);
}

static uint8_t draw_turned_line(glyphc_walk *walk) {
    turned_walk *turned = (turned_walk *)walk;
    int16_t left = turned->by.tile.left = GLYPHC_NUMBER_OF(walk->header, FRAME_LEFT), from = GLYPHC_PEN_MAX, to;
    int16_t top = turned->by.tile.top = glyphc_add((int16_t)walk->y, GLYPHC_NUMBER_OF(walk->header, FRAME_TOP));
    to = GLYPHC_PEN_MIN;
    if (top <= turned->reach[1] && top >= -turned->reach[3] - glyphc_reach(GLYPHC_BYTE_OF(walk->header, FRAME_HEIGHT))) {
        from = (int16_t)(-turned->reach[2] - glyphc_reach(GLYPHC_BYTE_OF(walk->header, FRAME_WIDTH)));
        from = glyphc_add(from, (int16_t)-left);
        to = glyphc_add(turned->reach[0], (int16_t)-left);
    }
    return glyphc_visit_line(walk, glyphc_visit_tiles, &turned->by, from, to);
}

static uint8_t draw_turned_lines(glyphc_walk *walk) {
    glyphc_each_line(walk, draw_turned_line);
    return 0;
}

static uint8_t paint_turned_line(glyphc_walk *walk) {
    const glyphc_transform *by = &((turned_walk *)walk)->by;
    uint8_t more = glyphc_visit_line(walk, NULL, NULL, GLYPHC_PEN_MAX, GLYPHC_PEN_MIN);
    int16_t top = (int16_t)walk->y, bottom = glyphc_line_below(walk), end = (int16_t)walk->x;
    uint8_t is_backwards = by->turn & 2, is_over = (by->turn + 1) & 2;
    glyphc_point first = glyphc_transform_point(by, is_backwards ? end : 0, is_over ? bottom : top);
    glyphc_point last = glyphc_transform_point(by, is_backwards ? 0 : end, is_over ? top : bottom);
    glyphc_paint_background(walk->canvas, first.x, first.y, last.x, last.y);
    return more;
}

GLYPHC_APART glyphc_point glyphc_draw_turned_bytes(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                                                   const char *bytes, size_t length, uint8_t in_flash, uint8_t scale,
                                                   uint8_t turn) {
    glyphc_string text = {bytes, length, in_flash};
    turned_walk turned;
    glyphc_walk *walk = &turned.walk;
    turned.by.origin.x = x;
    turned.by.origin.y = y;
    if (!scale) return turned.by.origin;
    turned.by.turn = turn & 3;
    turned.by.tile.scale = scale;
    turned.by.tile.take = glyphc_draw_turned_tile;
    turned.by.tile.canvas = walk->canvas = canvas;
    walk->x = walk->y = 0;
    glyphc_set_text(walk, text);
    glyphc_set_font(walk, font);
    set_reach(&turned, 0, turned.by.origin.x, walk->canvas->right);
    set_reach(&turned, 1, turned.by.origin.y, walk->canvas->bottom);
    set_reach(&turned, 2, walk->canvas->left, turned.by.origin.x);
    set_reach(&turned, 3, walk->canvas->top, turned.by.origin.y);
    if (walk->canvas->paint) {
        glyphc_each_line(walk, paint_turned_line);
        walk->at = bytes;
        walk->y = 0;
        glyphc_start_line(walk, 0);
    }
    glyphc_pass_dark_layer(walk, draw_turned_lines);
    draw_turned_lines(walk);
    return glyphc_transform_point(&turned.by, (int16_t)walk->x, (int16_t)walk->y);
}

GLYPHC_UNPACKING glyphc_point glyphc_draw_transformed(glyphc_canvas *canvas, const glyphc_font *font, int16_t x,
                                                      int16_t y, glyphc_string text, uint8_t scale, glyphc_turn turn) {
    return glyphc_draw_turned_bytes(canvas, font, x, y, text.bytes, text.length, text.in_flash, scale, (uint8_t)turn);
}
