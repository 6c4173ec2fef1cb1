// GxEPD2's driver class alone. Each band goes to the controller's memory, so this takes 400 bytes, and not 5,000.
#include <GxEPD2_BW.h>

#include "src/fonts/ui.h"

GxEPD2_154_D67 display(10, 9, 8, 7);  // CS, DC, RST, BUSY
uint8_t band[200], rows[8 * 25];
glyphc_canvas canvas;

void setup() {
  display.init();
  glyphc_canvas_init(&canvas, band, 200, 200);
  for (uint8_t page = 0; page < 25; page++) {
    glyphc_set_band(&canvas, page, 1);
    glyphc_clear(&canvas);
    glyphc_draw_text(&canvas, &ui, 4, 20, "21 °C");
    glyphc_copy_rows(&canvas, rows, 25, GLYPHC_LIT_IS_0);
    display.writeImage(rows, 0, 8 * page, 200, 8);
  }
  display.refresh();
  display.hibernate();
}

void loop() {}
