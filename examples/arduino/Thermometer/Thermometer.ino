// A TMP36 on A0, shown on a 128x64 SSD1306 on I2C. Run 'npx glyphc build' in this folder before compiling.
#include <Wire.h>

#include "src/fonts/big.h"
#include "src/fonts/glyphc_panel.h"
#include "src/fonts/glyphc_print.h"
#include "src/fonts/ui.h"

uint8_t buffer[128 * 64 / 8];
glyphc_canvas canvas;
glyphc_panel panel;
bool panelIsUp = false;

int writeToPanel(void *, uint8_t control, const uint8_t *bytes, uint8_t count) {
  Wire.beginTransmission(0x3C);
  Wire.write(control);
  Wire.write(bytes, count);
  return Wire.endTransmission();
}

void setup() {
  Wire.begin();
  Wire.setClock(400000);
  glyphc_canvas_init(&canvas, buffer, 128, 64);
  glyphc_panel_init(&panel, GLYPHC_SSD1306, 128, 64, writeToPanel, nullptr);
}

void loop() {
  float celsius = analogRead(A0) * (500.0 / 1024) - 50;

  glyphc_clear(&canvas);
  glyphc_draw_text(&canvas, &ui, 2, 1, ICON_THERMOMETER " Gewächshaus");
  glyphc_invert_rect(&canvas, 0, 0, 128, 15);

  GlyphcPrint reading(canvas, big);
  reading.setCursor(20, 18);
  reading.print(celsius, 1);
  reading.print(F(" °C"));

  glyphc_box footer = glyphc_box_at(0, 48, 128, 16, GLYPHC_CENTER | GLYPHC_MIDDLE);
  glyphc_draw_box(&canvas, &ui, footer, glyphc_flash(celsius > 30 ? F("Open the vents") : F("All is well")));

  // A panel that was unplugged is started again.
  if (!panelIsUp) panelIsUp = glyphc_panel_start(&panel) == 0;
  if (panelIsUp) panelIsUp = glyphc_panel_send(&panel, &canvas) == 0;
  delay(500);
}
