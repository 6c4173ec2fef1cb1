// A kettle's screen in four languages, which take turns. Run 'npx glyphc build' in this folder before compiling.
#include "src/fonts/glyphc_oled.h"
#include "src/fonts/messages.h"
#include "src/fonts/ui.h"

GlyphcOled<128, 64> display(ui);

const glyphc_language *const languages[] = {&messages_en, &messages_de, &messages_ru, &messages_ar};
uint8_t turn = 0;

void setup() {
  display.begin();
}

void loop() {
  const glyphc_language *language = languages[turn++ % 4];
  glyphc_canvas *canvas = display.canvas();

  display.clearDisplay();
  glyphc_draw_message(canvas, language, MSG_LANGUAGE, 0, 0, NULL);
  glyphc_invert_rect(canvas, 0, 0, 128, 16);
  msg_water_draw(canvas, language, 0, 17, 935);  // in tenths, since the range of temp has one decimal
  msg_ready_draw(canvas, language, 0, 34, 3);
  display.display();
  delay(1000);
}
