// For U8g2's _1_ and _2_ constructors. The canvas keeps the screen's size, and a band says what the buffer holds.
#include <U8g2lib.h>

#include "src/fonts/ui.h"

U8G2_SSD1306_128X64_NONAME_1_HW_I2C display(U8G2_R0);
glyphc_canvas canvas;

void setup() {
  display.begin();
  glyphc_canvas_init(&canvas, display.getBufferPtr(), 8 * display.getBufferTileWidth(), 8 * display.getRows());
}

void loop() {
  display.firstPage();
  do {
    glyphc_set_band(&canvas, display.getBufferCurrTileRow(), display.getBufferTileHeight());
    glyphc_draw_text(&canvas, &ui, 4, 20, "21 °C");
  } while (display.nextPage());
}
