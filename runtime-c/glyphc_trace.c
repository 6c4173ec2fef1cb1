/* What needs a text's pixels themselves: its ink box, and enlarged and turned text.
 * Glyphs are drawn into a small tile and read back, so this works for every layout and links no decoder of its own. */
#include "glyphc_internal.h"

#define TILE_WIDTH 16

typedef struct edges {
    int16_t left, top, right, bottom;
} edges;

/* Gets each upright run of pixels, in the coordinates of text drawn at (0, 0). */
typedef void run_visitor(void *context, const edges *run);

static void trace_tile(const uint8_t *tile, int16_t x, int16_t y, run_visitor *visit, void *context) {
    uint_fast8_t column;
    for (column = 0; column < TILE_WIDTH; column++) {
        uint_fast8_t bits = tile[column], row = 0;
        while (bits) {
            edges run;
            for (; !(bits & 1); bits >>= 1) row++;
            run.top = glyphc_add(y, (int16_t)row);
            for (; bits & 1; bits >>= 1) row++;
            run.bottom = glyphc_add(y, (int16_t)row);
            run.left = glyphc_add(x, (int16_t)column);
            run.right = glyphc_add(run.left, 1);
            visit(context, &run);
        }
    }
}

static void trace_glyph(const glyphc_font *layer, uint32_t code, glyphc_point pen, run_visitor *visit, void *context) {
    glyphc_face face;
    glyphc_glyph glyph;
    int left, top, x, y;
    glyphc_open(&face, layer);
    glyphc_load(&face, glyphc_slot(&face, code), &glyph);
    left = (int16_t)glyphc_read_u16(face.header + GLYPHC_AT_FRAME_LEFT) + (int)glyph.left;
    top = (int16_t)glyphc_read_u16(face.header + GLYPHC_AT_FRAME_TOP) + (int)glyph.top;
    for (y = top; y < top + 8 * (int)glyph.strips; y += 8) {
        for (x = left; x < left + (int)glyph.width; x += TILE_WIDTH) {
            uint8_t tile[TILE_WIDTH] = {0};
            glyphc_canvas canvas;
            glyphc_canvas_init(&canvas, tile, TILE_WIDTH, 8);
            glyphc_draw_code(&canvas, layer, (int16_t)-x, (int16_t)-y, code);
            trace_tile(tile, glyphc_add(pen.x, (int16_t)x), glyphc_add(pen.y, (int16_t)y), visit, context);
        }
    }
}

/* Returns the pen after the text. */
static glyphc_point trace(const glyphc_font *font, const glyphc_font *layer, glyphc_string text, run_visitor *visit,
                          void *context) {
    glyphc_point pen = {0, 0};
    glyphc_spacer spacer;
    uint32_t code;
    glyphc_spacer_init(&spacer, font);
    while ((code = glyphc_next(&text)) != 0) {
        if (code == '\n') {
            pen.x = 0;
            pen.y = glyphc_add(pen.y, glyphc_line_height(font));
            spacer.previous = 0;
            continue;
        }
        pen.x = glyphc_add(pen.x, glyphc_gap(&spacer, code));
        trace_glyph(layer, code, pen, visit, context);
        pen.x = glyphc_add(pen.x, glyphc_stride(&spacer, code));
    }
    return pen;
}

static void take_in(void *context, const edges *run) {
    edges *box = (edges *)context;
    if (run->left < box->left) box->left = run->left;
    if (run->top < box->top) box->top = run->top;
    if (run->right > box->right) box->right = run->right;
    if (run->bottom > box->bottom) box->bottom = run->bottom;
}

glyphc_rect glyphc_ink_box(const glyphc_font *font, glyphc_string text) {
    const glyphc_font *dark = glyphc_dark_layer(font);
    edges box = {GLYPHC_PEN_MAX, GLYPHC_PEN_MAX, GLYPHC_PEN_MIN, GLYPHC_PEN_MIN};
    glyphc_rect ink = {0, 0, 0, 0};
    trace(font, font, text, take_in, &box);
    if (dark) trace(font, dark, text, take_in, &box);
    if (box.left < box.right) {
        ink.x = box.left;
        ink.y = box.top;
        ink.width = (uint16_t)((uint16_t)box.right - (uint16_t)box.left);
        ink.height = (uint16_t)((uint16_t)box.bottom - (uint16_t)box.top);
    }
    return ink;
}

typedef struct transform {
    const glyphc_canvas *canvas;
    int16_t x, y;
    uint8_t scale, turn, ink;
} transform;

static glyphc_point transformed(const transform *by, int16_t x, int16_t y) {
    int32_t along = (int32_t)x * by->scale, down = (int32_t)y * by->scale;
    int32_t right = by->turn & 1 ? -down : along, below = by->turn & 1 ? along : down;
    glyphc_point point;
    point.x = glyphc_saturate(by->x + (by->turn & 2 ? -right : right));
    point.y = glyphc_saturate(by->y + (by->turn & 2 ? -below : below));
    return point;
}

static void paint_transformed(void *context, const edges *run) {
    const transform *by = (const transform *)context;
    glyphc_point a = transformed(by, run->left, run->top), b = transformed(by, run->right, run->bottom);
    glyphc_paint(by->canvas, by->ink, a.x < b.x ? a.x : b.x, a.y < b.y ? a.y : b.y, a.x < b.x ? b.x : a.x,
                 a.y < b.y ? b.y : a.y);
}

static void paint_transformed_lines(transform *by, const glyphc_font *font, glyphc_string text) {
    edges line = {0, 0, 0, 0};
    glyphc_spacer spacer;
    uint8_t more;
    glyphc_spacer_init(&spacer, font);
    do {
        line.right = 0;
        line.top = line.bottom;
        line.bottom = glyphc_add(line.top, glyphc_line_height(font));
        more = glyphc_measure_line(&spacer, &line.right, &text);
        if (line.right > 0) paint_transformed(by, &line);
    } while (more);
}

glyphc_point glyphc_draw_transformed(glyphc_canvas *canvas, const glyphc_font *font, int16_t x, int16_t y,
                                     glyphc_string text, uint8_t scale, glyphc_turn turn) {
    transform by = {canvas, x, y, scale, (uint8_t)turn, GLYPHC_OPPOSITE(canvas->ink)};
    glyphc_point pen = {0, 0};
    const glyphc_font *layer;
    if (canvas->draw_opaque) paint_transformed_lines(&by, font, text);
    GLYPHC_EACH_LAYER(layer, canvas, font, glyphc_dark_layer(font)) {
        by.ink = canvas->ink;
        pen = trace(font, layer, text, paint_transformed, &by);
    }
    return transformed(&by, pen.x, pen.y);
}
