// Yellow on blue, near the right edge of an ILI9341 that is turned to 320x240.
#include <Adafruit_ILI9341.h>

#include "src/fonts/glyphc_gfx.h"
#include "src/fonts/ui.h"

Adafruit_ILI9341 display(10, 9);  // CS, DC
GlyphcGfxPrint text(display, ui);

void setup() {
  display.begin();
  display.setRotation(1);
  display.fillScreen(ILI9341_BLACK);
  text.setTextColor(ILI9341_YELLOW, ILI9341_BLUE);
  text.setCursor(260, 20);
  text.print(F("21 °C"));
}

void loop() {}
