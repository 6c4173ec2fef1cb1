// U8glib has no call that returns its buffer, so this reaches it through the device. It works for _2X too, but not
// with setRot90 and its like, which put another device in that place.
#include <U8glib.h>

#include "src/fonts/ui.h"

U8GLIB_SSD1306_128X64 display(U8G_I2C_OPT_NONE);
glyphc_canvas canvas;

void setup() {}

void loop() {
  u8g_pb_t *pages = (u8g_pb_t *)display.getU8g()->dev->dev_mem;
  glyphc_canvas_init(&canvas, (uint8_t *)pages->buf, display.getWidth(), display.getHeight());
  display.firstPage();
  do {
    glyphc_set_band(&canvas, pages->p.page_y0 / 8, pages->p.page_height / 8);
    glyphc_draw_text(&canvas, &ui, 4, 20, "21 °C");
  } while (display.nextPage());
}
