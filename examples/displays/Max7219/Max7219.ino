// Two lines of four modules, chained from the top left, with a row in each digit register. For a chain that starts on
// the right, make column 3 - module % 4; for mirrored modules, pass GLYPHC_LOW_BIT_LEFT.
#include <LedControl.h>

#include "src/fonts/ui.h"

LedControl matrix(11, 13, 10, 8);  // DIN, CLK, CS, and the number of modules
uint8_t buffer[32 * 16 / 8], rows[16][4];
glyphc_canvas canvas;

void setup() {
  glyphc_canvas_init(&canvas, buffer, 32, 16);
  glyphc_draw_text(&canvas, &ui, 1, 2, "21 °C");
  glyphc_copy_rows(&canvas, rows[0], sizeof rows[0], 0);
  for (uint8_t module = 0; module < 8; module++) {
    uint8_t top = module / 4 * 8, column = module % 4;
    for (uint8_t row = 0; row < 8; row++) matrix.setRow(module, row, rows[top + row][column]);
    matrix.setIntensity(module, 4);
    matrix.shutdown(module, false);
  }
}

void loop() {}
