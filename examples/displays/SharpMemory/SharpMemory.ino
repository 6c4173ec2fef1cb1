// A 1 is a light pixel on these panels, so GLYPHC_LIT_IS_0 gives dark text on a light screen.
#include <U8g2lib.h>

#include "src/fonts/ui.h"

U8G2_LS013B7DH03_128X128_1_4W_HW_SPI display(U8G2_R0, 10, U8X8_PIN_NONE);  // CS, and no DC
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
    glyphc_copy_rows(&canvas, display.getBufferPtr(), display.getBufferTileWidth(), GLYPHC_LIT_IS_0);
  } while (display.nextPage());
}
