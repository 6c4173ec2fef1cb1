// glyphc draws into the buffer of the display library that the project already has.
#include <Adafruit_SSD1306.h>

#include "ui.h"

Adafruit_SSD1306 display(128, 64, &Wire);
glyphc_canvas canvas;

void setup() {
    // begin() allocates the buffer, and fails if there is no room for it.
    while (!display.begin(SSD1306_SWITCHCAPVCC, 0x3C)) delay(1000);
    glyphc_canvas_init(&canvas, display.getBuffer(), display.width(), display.height());
}

void loop() {
    char uptime[24];
    snprintf(uptime, sizeof uptime, "%lu s", millis() / 1000);
    display.clearDisplay();
    glyphc_draw_text(&canvas, &ui, 0, 0, "Время работы:");
    glyphc_draw_text(&canvas, &ui, 0, 16, uptime);
    display.display();
}
