// The buffer of a _1_ constructor is one band. Put U8g2's own drawing after the copy, or the copy erases it.
#include <U8g2lib.h>

#include "src/fonts/ui.h"

U8G2_ST7920_128X64_1_HW_SPI display(U8G2_R0, 10);  // CS
uint8_t band[128];
glyphc_canvas canvas;

void setup() {
  display.begin();
  glyphc_canvas_init(&canvas, band, sizeof band, 8 * display.getRows());
}

void loop() {
  display.firstPage();
  do {
    glyphc_set_band(&canvas, display.getBufferCurrTileRow(), 1);
    glyphc_clear(&canvas);
    glyphc_draw_text(&canvas, &ui, 4, 20, "21 °C");
    glyphc_copy_rows(&canvas, display.getBufferPtr(), display.getBufferTileWidth(), 0);
  } while (display.nextPage());
}
