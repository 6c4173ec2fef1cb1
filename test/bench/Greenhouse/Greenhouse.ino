// A sketch as people write them for Adafruit_SSD1306, with the includes and the constructor changed.
#include "src/font.h"
#include "src/glyphc_oled.h"

#ifndef READING_SIZE
#define READING_SIZE 2
#endif

GlyphcOled<128, 64> display(font);

void setup() {
  while (!display.begin(SSD1306_SWITCHCAPVCC, 0x3C)) delay(1000);
  display.setTextColor(WHITE);
}

void loop() {
  display.clearDisplay();
  display.setTextSize(1);
  display.setCursor(0, 0);
  display.println(F("Temperature in the greenhouse"));
  display.setTextSize(READING_SIZE);
  display.print(analogRead(A0));
  display.println(" C");
  display.display();
  delay(500);
}
