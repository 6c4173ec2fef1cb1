/* Text boxes. Lines are found anew for each pass over the text, so nothing is stored and nothing is copied. */
#include "glyphc_internal.h"

#define ELLIPSIS 0x2026
#define ALIGN_OF(flags) ((flags)&3)
#define VALIGN_OF(flags) ((flags) >> 2 & 3)

typedef struct typesetter {
    glyphc_box box;
    glyphc_spacer spacer;
    char ellipsis[5];
    int16_t line_height, pitch;
} typesetter;

/* Where a line ends. */
typedef struct cut {
    const char *end;    /* after its last character that is not a space */
    int16_t width;      /* up to there */
    int16_t pen;        /* after the spaces too, if the text ends on this line */
    glyphc_string rest; /* what is left for the next line */
    uint8_t more;       /* whether there is one */
} cut;

static uint8_t is_space(uint32_t code) {
    return code == ' ' || code == '\t';
}

static uint8_t is_written_without_spaces(uint32_t code) {
    return (code >= 0x2E80 && code <= 0xA4CF) || (code >= 0xF900 && code <= 0xFAFF) ||
           (code >= 0xFF01 && code <= 0xFFEF) || (code >= 0x20000 && code <= 0x3FFFF);
}

static uint32_t without_full_width(uint32_t code) {
    return code >= 0xFF01 && code <= 0xFF5E ? code - 0xFEE0 : code;
}

/* No line ends in an opening bracket, or starts with a closing one or other punctuation. */
static uint8_t may_break_between(uint32_t before, uint32_t after) {
    if (is_space(before)) return 1;
    if (!before || (!is_written_without_spaces(before) && !is_written_without_spaces(after))) return 0;
    before = without_full_width(before);
    after = without_full_width(after);
    if (before == '(' || (before >= 0x3008 && before <= 0x3010 && !(before & 1))) return 0;
    if (after == 0x3001 || after == 0x3002 || after == 0x30FC || (after >= 0x3009 && after <= 0x3011 && (after & 1)))
        return 0;
    return after != '!' && after != ')' && after != ',' && after != '.' && after != ':' && after != ';' && after != '?';
}

typedef enum overflow { RUN_ON, BREAK_AT_WORD, BREAK_AT_WORD_OR_BEFORE, STOP } overflow;

/* Finds the end of the line that starts `text`; `when_full` says what to do at a character that passes `room`. */
static void find_cut(typesetter *setter, glyphc_string text, int16_t room, overflow when_full, cut *found) {
    const char *start = text.bytes;
    int16_t x = 0;
    cut here, best;
    uint8_t has_best = when_full == BREAK_AT_WORD_OR_BEFORE;
    here.end = start;
    here.width = here.pen = 0;
    here.rest = text;
    here.more = 1;
    best = here;
    setter->spacer.previous = 0;
    for (;;) {
        uint32_t before = setter->spacer.previous, code;
        int16_t stride;
        here.rest = text;
        code = glyphc_next(&text);
        if (code == 0 || code == '\n') {
            here.pen = x;
            here.rest = text;
            here.more = code != 0;
            break;
        }
        stride = glyphc_stride(&setter->spacer, code);
        x = glyphc_add(glyphc_add(x, glyphc_gap(&setter->spacer, code)), stride);
        if (is_space(code)) continue;
        if (stride && when_full != RUN_ON) {
            if (when_full != STOP && may_break_between(before, code)) {
                best = here;
                has_best = 1;
            }
            if (x > room && has_best) here = best;
            if (x > room && (has_best || when_full == STOP || here.end != start)) break;
        }
        here.end = text.bytes;
        here.width = here.pen = x;
    }
    *found = here;
}

static uint8_t is_empty(glyphc_string text) {
    return glyphc_next(&text) == 0;
}

/* Cuts a line short enough for the ellipsis, and returns where that starts. */
static int16_t make_room_for_ellipsis(typesetter *setter, glyphc_string text, int16_t room, cut *line) {
    glyphc_string dots = glyphc_ram(setter->ellipsis);
    int16_t width = 0, start;
    glyphc_measure_line(&setter->spacer, &width, &dots);
    find_cut(setter, text, glyphc_saturate((int32_t)room - width - setter->box.letter_spacing), STOP, line);
    start = line->end == text.bytes ? 0 : glyphc_add(line->width, setter->box.letter_spacing);
    line->width = line->pen = glyphc_add(start, width);
    return start;
}

/* Where something of `size` starts when it is put at the start (0), middle (1) or end (2) of `room` from `origin`. */
static int16_t align(int16_t origin, int32_t room, int16_t size, uint_fast8_t where) {
    int32_t spare = room - size;
    return glyphc_saturate(origin + (where == 0 ? 0 : where == 1 ? (spare - (spare & 1)) / 2 : spare));
}

/* Goes through the lines with the first one at `y`, and draws `layer` if there is a canvas. */
static void set_lines(typesetter *setter, glyphc_string text, int16_t y, glyphc_canvas *canvas,
                      const glyphc_font *layer, glyphc_layout *layout) {
    const glyphc_box *box = &setter->box;
    const char *start = text.bytes;
    int16_t indent = box->indent;
    uint8_t wraps = box->width && !(box->flags & GLYPHC_NO_WRAP);
    layout->width = 0;
    layout->height = setter->line_height;
    layout->lines = 1;
    layout->truncated = 0;
    for (;; indent = 0, layout->lines++) {
        int16_t room = box->width ? glyphc_saturate((int32_t)box->width - indent) : GLYPHC_PEN_MAX;
        int16_t next_height = glyphc_add(layout->height, setter->pitch), ellipsis_at = 0, x;
        uint8_t is_last = next_height == GLYPHC_PEN_MAX || (box->height && (uint16_t)next_height > box->height);
        uint8_t is_cut, has_ellipsis;
        cut line, shown;
        find_cut(setter, text, room, !wraps ? RUN_ON : indent > 0 ? BREAK_AT_WORD_OR_BEFORE : BREAK_AT_WORD, &line);
        is_last |= !line.more;
        is_cut = line.width > room || (is_last && !is_empty(line.rest));
        has_ellipsis = is_cut && (box->flags & GLYPHC_ELLIPSIS);
        shown = line;
        if (has_ellipsis) ellipsis_at = make_room_for_ellipsis(setter, text, room, &shown);
        x = align(glyphc_add(box->x, indent), (int32_t)box->width - indent, shown.width, ALIGN_OF(box->flags));
        if (canvas) {
            glyphc_string dots = glyphc_ram(setter->ellipsis);
            int16_t pen = x;
            text.length = (size_t)(shown.end - text.bytes);
            glyphc_draw_line(canvas, layer, &setter->spacer, &pen, y, &text);
            pen = glyphc_add(x, ellipsis_at);
            if (has_ellipsis) glyphc_draw_line(canvas, layer, &setter->spacer, &pen, y, &dots);
        }
        if (glyphc_add(indent, shown.width) > layout->width) layout->width = glyphc_add(indent, shown.width);
        layout->truncated |= is_cut;
        if (is_last) {
            layout->pen.x = glyphc_add(x, shown.pen);
            layout->pen.y = y;
            layout->used = (size_t)((wraps ? shown : line).rest.bytes - start);
            return;
        }
        text = line.rest;
        y = glyphc_add(y, setter->pitch);
        layout->height = next_height;
    }
}

/* Measures the text, and returns the y of its first line. */
static int16_t prepare(typesetter *setter, const glyphc_font *font, const glyphc_box *box, const glyphc_string *text,
                       glyphc_layout *layout) {
    int16_t top;
    setter->box = *box;
    glyphc_spacer_init(&setter->spacer, font);
    setter->spacer.spacing = box->letter_spacing;
    setter->spacer.has_tabs = 1;
    if (glyphc_has_char(font, ELLIPSIS)) {
        glyphc_encode(setter->ellipsis, ELLIPSIS);
    } else {
        glyphc_encode(glyphc_encode(glyphc_encode(setter->ellipsis, '.'), '.'), '.');
    }
    setter->line_height = glyphc_line_height(font);
    setter->pitch = glyphc_clamp(glyphc_add(setter->line_height, box->line_spacing), 1, GLYPHC_PEN_MAX);
    set_lines(setter, *text, 0, NULL, NULL, layout);
    top = align(box->y, box->height, layout->height, VALIGN_OF(box->flags));
    layout->pen.y = glyphc_add(top, layout->pen.y);
    return top;
}

glyphc_layout glyphc_measure_box(const glyphc_font *font, glyphc_box box, glyphc_string text) {
    typesetter setter;
    glyphc_layout layout;
    prepare(&setter, font, &box, &text, &layout);
    return layout;
}

glyphc_layout glyphc_draw_box(glyphc_canvas *canvas, const glyphc_font *font, glyphc_box box, glyphc_string text) {
    typesetter setter;
    glyphc_layout layout;
    int16_t top = prepare(&setter, font, &box, &text, &layout);
    glyphc_canvas inside = *canvas;
    const glyphc_font *layer;
    /* A side without a limit clips nothing, and its background is as large as the text. */
    int16_t left = box.width ? box.x : align(box.x, 0, layout.width, ALIGN_OF(box.flags));
    int16_t right = glyphc_far_edge(left, box.width ? box.width : (uint16_t)layout.width);
    int16_t upper = box.height ? box.y : top;
    int16_t lower = glyphc_far_edge(upper, box.height ? box.height : (uint16_t)layout.height);
    if (canvas->draw_opaque) glyphc_paint(canvas, GLYPHC_OPPOSITE(canvas->ink), left, upper, right, lower);
    if (box.width) {
        inside.left = glyphc_clamp(left, canvas->left, canvas->right);
        inside.right = glyphc_clamp(right, inside.left, canvas->right);
    }
    if (box.height) {
        inside.top = glyphc_clamp(upper, canvas->top, canvas->bottom);
        inside.bottom = glyphc_clamp(lower, inside.top, canvas->bottom);
    }
    GLYPHC_EACH_LAYER(layer, &inside, font, glyphc_dark_layer(font)) {
        set_lines(&setter, text, top, &inside, layer, &layout);
    }
    return layout;
}
