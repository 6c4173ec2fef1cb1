/* The panel driver. It addresses page by page, which both controllers understand. */
#include "glyphc_internal.h"
#include "glyphc_panel.h"

#define LONGEST_WRITE 31
#define MOST_PAGES 8
#define MOST_COLUMNS 128
/* Moving to another column costs this many bytes on I2C, so a shorter stretch of unchanged ones is sent along. */
#define COST_OF_A_JUMP 7

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    ADDRESSING = 0x20,
    STOP_SCROLLING = 0x2E,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    CHARGE_PUMP = 0x8D,
    COLUMNS_FORWARD = 0xA0,
    COLUMNS_BACKWARD = 0xA1,
    SHOW_MEMORY = 0xA4,
    NOT_INVERTED = 0xA6,
    MULTIPLEX = 0xA8,
    POWER_SOURCE = 0xAD,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    PAGE_START = 0xB0,
    ROWS_FORWARD = 0xC0,
    ROWS_BACKWARD = 0xC8,
    ROW_OFFSET = 0xD3,
    CLOCK_DIVIDER = 0xD5,
    PRECHARGE = 0xD9,
    ROW_WIRING = 0xDA,
    DESELECT_LEVEL = 0xDB
};

/* Each list starts with its length. */
/* clang-format off */
static const uint8_t both_setup[] GLYPHC_STORED(both_setup) = {
    8, DISPLAY_OFF, CLOCK_DIVIDER, 0x80, START_LINE, CONTRAST, 0xCF, SHOW_MEMORY, NOT_INVERTED};
static const uint8_t ssd1306_setup[] GLYPHC_STORED(ssd1306_setup) = {
    9, CHARGE_PUMP, 0x14, ADDRESSING, 0x02, PRECHARGE, 0xF1, DESELECT_LEVEL, 0x40, STOP_SCROLLING};
static const uint8_t sh1106_setup[] GLYPHC_STORED(sh1106_setup) = {
    6, POWER_SOURCE, 0x8B, PRECHARGE, 0x22, DESELECT_LEVEL, 0x35};
/* clang-format on */

static int send_stored(glyphc_panel *panel, const uint8_t *list) {
    glyphc_address at = GLYPHC_ADDRESS(list);
    uint8_t bytes[sizeof ssd1306_setup], count = GLYPHC_READ_BYTE(at), index;
    for (index = 0; index < count; index++) bytes[index] = GLYPHC_READ_BYTE(at + 1 + index);
    return panel->write(panel->context, GLYPHC_PANEL_COMMANDS, bytes, count);
}

static int send_two(glyphc_panel *panel, uint8_t first, uint8_t second) {
    uint8_t bytes[2];
    bytes[0] = first;
    bytes[1] = second;
    return panel->write(panel->context, GLYPHC_PANEL_COMMANDS, bytes, 2);
}

/* Whether the driver knows how a module of this size is wired. */
static uint8_t is_known(const glyphc_panel *panel) {
    uint8_t width = panel->width, height = panel->height;
    if (width == 128) return height >= 32;
    if (width == 64) return height == 32 || height == 48;
    if (width == 72) return height == 40;
    return panel->controller == GLYPHC_SSD1306 && (width == 96 ? height == 16 : width == 48 && height == 64);
}

/* Most narrow panels show the middle of the controller's memory, and two start nearer to its edge. */
static uint8_t first_column(const glyphc_panel *panel) {
    uint8_t is_sh1106 = panel->controller == GLYPHC_SH1106, spare = (uint8_t)((is_sh1106 ? 132 : 128) - panel->width);
    uint8_t margin = panel->width == 96 ? 0 : is_sh1106 && panel->width == 64 && panel->height == 32 ? 32 : spare / 2;
    return panel->is_flipped ? (uint8_t)(spare - margin) : margin;
}

/* Sends the columns of a page from `from` up to `to`; zeros if there is no `row` to take them from. */
static int send_columns(glyphc_panel *panel, uint8_t page, uint8_t from, uint8_t to, const uint8_t *row) {
    uint8_t column = (uint8_t)(from + first_column(panel));
    uint8_t address[3], zeros[LONGEST_WRITE] = {0};
    int status;
    address[0] = (uint8_t)(PAGE_START | page);
    address[1] = (uint8_t)(COLUMN_LOW | (column & 15));
    address[2] = (uint8_t)(COLUMN_HIGH | column >> 4);
    status = panel->write(panel->context, GLYPHC_PANEL_COMMANDS, address, 3);
    while (!status && from < to) {
        uint8_t count = (uint8_t)(to - from < LONGEST_WRITE ? to - from : LONGEST_WRITE);
        const uint8_t *bytes = row ? row + from : zeros;
        status = panel->write(panel->context, GLYPHC_PANEL_DATA, bytes, count);
        for (; count > 0; count--, from++) {
            if (panel->shadow) panel->shadow[page * panel->width + from] = *bytes++;
        }
    }
    return status;
}

static void owe(glyphc_panel *panel, uint8_t page, uint8_t from, uint8_t to) {
    uint8_t owes_nothing = panel->owed_from[page] >= panel->owed_to[page];
    if (from >= to) return;
    if (owes_nothing || from < panel->owed_from[page]) panel->owed_from[page] = from;
    if (owes_nothing || to > panel->owed_to[page]) panel->owed_to[page] = to;
}

static void owe_everything(glyphc_panel *panel) {
    uint8_t page;
    for (page = 0; page < MOST_PAGES; page++) {
        panel->owed_from[page] = 0;
        panel->owed_to[page] = panel->width;
    }
}

void glyphc_panel_init(glyphc_panel *panel, glyphc_controller controller, uint8_t width, uint8_t height,
                       glyphc_panel_write *write, void *context) {
    panel->write = write;
    panel->context = context;
    panel->shadow = NULL;
    panel->controller = (uint8_t)controller;
    panel->width = width < MOST_COLUMNS ? width : MOST_COLUMNS;
    panel->height = height <= 8 * MOST_PAGES ? height & 0xF8 : 0;
    panel->is_flipped = 0;
    owe_everything(panel);
}

void glyphc_panel_set_shadow(glyphc_panel *panel, uint8_t *shadow) {
    panel->shadow = shadow;
    owe_everything(panel);
}

int glyphc_panel_start(glyphc_panel *panel) {
    uint8_t is_ssd1306 = panel->controller == GLYPHC_SSD1306, page;
    uint8_t rows_in_order = is_ssd1306 && panel->width > 64 && panel->height <= 32;
    int status = is_known(panel) ? send_stored(panel, both_setup) : GLYPHC_PANEL_UNKNOWN_SIZE;
    owe_everything(panel);
    if (!status) status = send_stored(panel, is_ssd1306 ? ssd1306_setup : sh1106_setup);
    if (!status) status = send_two(panel, MULTIPLEX, (uint8_t)(panel->height - 1));
    if (!status) status = send_two(panel, ROW_WIRING, rows_in_order ? 0x02 : 0x12);
    /* The 72x40 modules have no reference resistor, and need the controller's own. */
    if (!status && is_ssd1306 && panel->width == 72) status = send_two(panel, POWER_SOURCE, 0x30);
    if (!status) status = glyphc_panel_set_flip(panel, 0);
    for (page = 0; !status && page < panel->height / 8; page++) {
        status = send_columns(panel, page, 0, panel->width, NULL);
        if (!status) panel->owed_to[page] = 0;
    }
    return status ? status : glyphc_panel_set_sleep(panel, 0);
}

static uint8_t must_send(const glyphc_panel *panel, uint8_t page, uint8_t x, uint8_t from, uint8_t to,
                         const uint8_t *row) {
    if (x >= panel->owed_from[page] && x < panel->owed_to[page]) return 1;
    return x >= from && x < to && (!panel->shadow || panel->shadow[page * panel->width + x] != row[x]);
}

/* Sends what the page owes, and what changed between `from` and `to`. */
static int send_page(glyphc_panel *panel, uint8_t page, uint8_t from, uint8_t to, const uint8_t *row, uint8_t width) {
    uint8_t x = 0;
    while (x < width) {
        uint8_t start = x, end;
        int status;
        if (!must_send(panel, page, x++, from, to, row)) continue;
        for (end = x; x < width && x - end < COST_OF_A_JUMP; x++) {
            if (must_send(panel, page, x, from, to, row)) end = (uint8_t)(x + 1);
        }
        status = send_columns(panel, page, start, end, row);
        if (status) {
            owe(panel, page, start, end);
            return status;
        }
    }
    panel->owed_to[page] = 0;
    return 0;
}

int glyphc_panel_send_rect(glyphc_panel *panel, const glyphc_canvas *canvas, int16_t x, int16_t y, uint16_t width,
                           uint16_t height) {
    uint8_t columns = canvas->width < panel->width ? (uint8_t)canvas->width : panel->width;
    uint8_t from = (uint8_t)glyphc_clamp(x, 0, columns),
            to = (uint8_t)glyphc_clamp(glyphc_far_edge(x, width), 0, columns);
    int16_t top, bottom = glyphc_far_edge(y, height);
    int status = 0;
    for (top = canvas->band_top; top < canvas->band_bottom && top < panel->height; top += 8) {
        const uint8_t *row = canvas->buffer + (size_t)(top - canvas->band_top) / 8 * canvas->width;
        uint8_t page = (uint8_t)(top / 8), end = height && top < bottom && top + 8 > y ? to : 0;
        if (!status) status = send_page(panel, page, from, end, row, columns);
        if (status) owe(panel, page, from, end);
    }
    return status;
}

int glyphc_panel_send(glyphc_panel *panel, const glyphc_canvas *canvas) {
    return glyphc_panel_send_rect(panel, canvas, 0, 0, panel->width, panel->height);
}

int glyphc_panel_set_contrast(glyphc_panel *panel, uint8_t contrast) {
    return send_two(panel, CONTRAST, contrast);
}

int glyphc_panel_set_flip(glyphc_panel *panel, uint8_t flipped) {
    /* A short SH1106 panel is wired to the middle rows, and the offset counts against the scan.
     * The 64x32 one is wired to the first rows. */
    uint8_t is_centred = panel->controller == GLYPHC_SH1106 && !(panel->width == 64 && panel->height == 32);
    int offset = is_centred ? (8 * MOST_PAGES - panel->height) / 2 : 0;
    uint8_t bytes[4];
    bytes[0] = flipped ? COLUMNS_FORWARD : COLUMNS_BACKWARD;
    bytes[1] = flipped ? ROWS_FORWARD : ROWS_BACKWARD;
    bytes[2] = ROW_OFFSET;
    bytes[3] = (uint8_t)((flipped ? -offset : offset) & 63);
    panel->is_flipped = flipped;
    owe_everything(panel);
    return panel->write(panel->context, GLYPHC_PANEL_COMMANDS, bytes, 4);
}

int glyphc_panel_set_sleep(glyphc_panel *panel, uint8_t asleep) {
    uint8_t command = asleep ? DISPLAY_OFF : DISPLAY_ON;
    return panel->write(panel->context, GLYPHC_PANEL_COMMANDS, &command, 1);
}
