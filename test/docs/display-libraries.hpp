// Mocks for the display libraries: only what docs/display-libraries.md calls. The buffer starts out dirty.
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { SSD1306_SWITCHCAPVCC, U8G2_R0, SDA, SCL, WIDTH = 128, HEIGHT = 64 };
int Wire;
void delay(int) {}

template <int PAGES> struct Display {
    uint8_t buffer[WIDTH * PAGES], row = 0;
    Display(...) { memset(buffer, 0xA5, sizeof buffer); }
    bool begin(...) { return true; }
    bool init() { return true; }
    bool nextFrame() { return true; }
    int width() { return WIDTH; }
    int height() { return HEIGHT; }
    uint8_t *getBuffer() { return buffer; }
    uint8_t *getBufferPtr() { return buffer; }
    uint8_t getBufferTileWidth() { return WIDTH / 8; }
    uint8_t getRows() { return HEIGHT / 8; }
    uint8_t getBufferTileHeight() { return PAGES; }
    uint8_t getBufferCurrTileRow() { return row; }
    void clear() { memset(buffer, 0, sizeof buffer); }
    void clearDisplay() { clear(); }
    void clearBuffer() { clear(); }
    void firstPage() { clear(); }
    void display() { fwrite(buffer, 1, sizeof buffer, stdout); }
    void sendBuffer() { display(); }
    bool nextPage() {
        display();
        clear();
        return (row += PAGES) < HEIGHT / 8;
    }
};

typedef Display<8> Adafruit_SSD1306, U8G2_SSD1306_128X64_NONAME_F_HW_I2C, SSD1306Wire, Arduboy2Base;
typedef Display<1> U8G2_SSD1306_128X64_NONAME_1_HW_I2C;

void setup(), loop();
int main() {
    setup();
    loop();
}
