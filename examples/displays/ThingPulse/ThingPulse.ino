// For esp8266-oled-ssd1306. It finds what changed by comparing with a copy, so it sees glyphc's drawing too.
#include <SSD1306Wire.h>

#include "src/fonts/ui.h"

SSD1306Wire display(0x3C, SDA, SCL);
glyphc_canvas canvas;

void setup() {
  while (!display.init()) delay(1000);
  glyphc_canvas_init(&canvas, display.buffer, display.width(), display.height());
}

void loop() {
  display.clear();
  glyphc_draw_text(&canvas, &ui, 4, 20, "21 °C");
  display.display();
}
