// For U8g2's constructors with _F_ in their name, and a controller in page order.
#include <U8g2lib.h>

#include "src/fonts/ui.h"

U8G2_SSD1306_128X64_NONAME_F_HW_I2C display(U8G2_R0);
glyphc_canvas canvas;

void setup() {
  display.begin();
  glyphc_canvas_init(&canvas, display.getBufferPtr(), 8 * display.getBufferTileWidth(), 8 * display.getRows());
}

void loop() {
  display.clearBuffer();
  glyphc_draw_text(&canvas, &ui, 4, 20, "21 °C");
  display.sendBuffer();
}
