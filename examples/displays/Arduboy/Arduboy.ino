// Arduboy2Base leaves out the library's own text code and font; Arduboy2 works too.
#include <Arduboy2.h>

#include "src/fonts/ui.h"

Arduboy2Base arduboy;
glyphc_canvas canvas;

void setup() {
  arduboy.begin();
  glyphc_canvas_init(&canvas, arduboy.getBuffer(), WIDTH, HEIGHT);
}

void loop() {
  if (!arduboy.nextFrame()) return;
  arduboy.clear();
  glyphc_draw_text(&canvas, &ui, 4, 20, "21 °C");
  arduboy.display();
}
