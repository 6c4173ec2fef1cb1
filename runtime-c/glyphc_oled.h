/* An SSD1306 or SH1106 display for Arduino, with the calls of Adafruit_SSD1306:
 *
 *     GlyphcOled<128, 64> display(ui);
 *
 *     display.begin();
 *     display.println(F("21 °C"));
 *     display.display();
 *
 * It holds its buffer, and takes no heap. */
#ifndef GLYPHC_OLED_H
#define GLYPHC_OLED_H

#include "glyphc_oled_bus.h"
#include "glyphc_oled_drawing.h"

template <uint8_t Width, uint8_t Height, glyphc_controller Controller = GLYPHC_SSD1306>
class GlyphcOled : public GlyphcOledDrawing {
    static_assert(Width == 128  ? Height == 64 || Height == 32
                  : Width == 64 ? Height == 48 || Height == 32
                  : Width == 72
                      ? Height == 40
                      : Controller == GLYPHC_SSD1306 && (Width == 96 ? Height == 16 : Width == 48 && Height == 64),
                  "a GlyphcOled is 128x64, 128x32, 72x40, 64x48 or 64x32; with an SSD1306, also 96x16 or 48x64");

  public:
    /* On I2C. A pin of -1 is not connected. */
    GLYPHC_FOLDED explicit GlyphcOled(const glyphc_font &first, TwoWire *wire = &Wire, int8_t resetPin = -1)
        : GlyphcOled(first, GlyphcOledBus::writeToWire, resetPin) {
        bus_.wire = wire;
    }

    GLYPHC_FOLDED GlyphcOled(const glyphc_font &first, TwoWire &wire, int8_t resetPin = -1)
        : GlyphcOled(first, &wire, resetPin) {}

    /* On SPI. */
    GLYPHC_FOLDED GlyphcOled(const glyphc_font &first, SPIClass *spi, int8_t dcPin, int8_t resetPin, int8_t csPin)
        : GlyphcOled(first, GlyphcOledBus::writeToSpi, resetPin) {
        bus_.spi = spi;
        bus_.dc = dcPin;
        bus_.cs = csPin;
    }

    GLYPHC_FOLDED GlyphcOled(const glyphc_font &first, SPIClass &spi, int8_t dcPin, int8_t resetPin, int8_t csPin)
        : GlyphcOled(first, &spi, dcPin, resetPin, csPin) {}

    /* On SPI by way of any pins, which is slow. */
    GLYPHC_FOLDED GlyphcOled(const glyphc_font &first, int8_t dataPin, int8_t clockPin, int8_t dcPin, int8_t resetPin,
                             int8_t csPin)
        : GlyphcOled(first, GlyphcOledBus::writeToPins, resetPin) {
        bus_.data = dataPin;
        bus_.clock = clockPin;
        bus_.dc = dcPin;
        bus_.cs = csPin;
    }

    GlyphcOled(const GlyphcOled &) = delete;
    GlyphcOled &operator=(const GlyphcOled &) = delete;

    /* Starts the panel, blank. With no address it tries 0x3C and 0x3D. False if none answers on I2C within a second. */
    bool begin(uint8_t power = SSD1306_SWITCHCAPVCC, uint8_t address = 0, bool resets = true, bool beginsBus = true) {
        /* Adafruit's library for the SH1106 takes the address first. */
        if (power > SSD1306_SWITCHCAPVCC) address = power;
        clearDisplay();
        if (beginsBus) tell(GlyphcOledBus::kBegin);
        tell(GlyphcOledBus::kWake);
        if (resets && reset_) reset_(resetPin_);
        shownRotation_ = kUnknown;
        int status = 1;
        for (uint8_t tries = 0; status && tries < kTries; tries++) {
            if (tries) delay(kMillisecondsToATry);
            bus_.address = address ? address : 0x3C + (tries & 1);
            tell(GlyphcOledBus::kHurry);
            status = glyphc_panel_start(&panel_);
            tell(GlyphcOledBus::kRelax);
        }
        if (!status && power == SSD1306_EXTERNALVCC && Controller == GLYPHC_SSD1306)
            command(SSD1306_CHARGEPUMP, kPumpOff);
        return !status;
    }

    /* Shows the buffer. */
    GLYPHC_SHARED void display() {
        tell(GlyphcOledBus::kHurry);
        if (turn_) turn_(*this, kShow);
        glyphc_panel_send(&panel_, &canvas_);
        tell(GlyphcOledBus::kRelax);
    }

    /* From now on display() sends only what changed; see glyphc_panel_set_checksums. */
    void sendOnlyChanges(glyphc_checksums &checksums) { glyphc_panel_set_checksums(&panel_, &checksums); }

    /* Quarter turns clockwise, for what is drawn from now on. */
    GLYPHC_FOLDED void setRotation(uint8_t rotation) {
        if (rotation & 1) turn_ = turn;
        if ((rotation & 2) && !turn_) turn_ = turnOver;
        if (turn_) turn_(*this, rotation & 3);
    }

    uint8_t getRotation() const { return rotation_; }

    void invertDisplay(bool inverts) { command(inverts ? SSD1306_INVERTDISPLAY : SSD1306_NORMALDISPLAY); }
    void dim(bool dims) { glyphc_panel_set_contrast(&panel_, dims ? 0 : kContrast); }
    void ssd1306_command(uint8_t value) { command(value); }

    /* The SSD1306 moves the pages from `first` to `last` by itself. After stopscroll(), call display(). */
    void startscrollright(uint8_t first, uint8_t last) { scroll(kRight, first, last); }
    void startscrollleft(uint8_t first, uint8_t last) { scroll(kLeft, first, last); }
    void startscrolldiagright(uint8_t first, uint8_t last) { scrollUp(kUpAndRight, first, last); }
    void startscrolldiagleft(uint8_t first, uint8_t last) { scrollUp(kUpAndLeft, first, last); }

    void stopscroll() {
        command(SSD1306_DEACTIVATE_SCROLL);
        panel_.owed = 0xFF; /* scrolling has moved what the panel holds */
    }

    /* For the calls of glyphc_panel.h. */
    glyphc_panel *panel() { return &panel_; }

  private:
    enum : uint8_t {
        kTries = 100,
        kMillisecondsToATry = 10,
        kContrast = 0xCF,
        kPumpOff = 0x10,
        kShow = 4,
        kUnknown = 5
    };
    enum : uint8_t { kRight = 0x26, kLeft = 0x27, kUpAndRight = 0x29, kUpAndLeft = 0x2A, kRowsToScroll = 0xA3 };

    GLYPHC_FOLDED GlyphcOled(const glyphc_font &first, glyphc_panel_write *writeToBus, int8_t resetPin)
        : GlyphcOledDrawing(first, buffer_, Width, Height), reset_(resetPin < 0 ? nullptr : GlyphcOledBus::reset),
          turn_(nullptr), resetPin_(resetPin), rotation_(0), shownRotation_(0) {
        glyphc_panel_init(&panel_, Controller, Width, Height, writeToBus, &bus_);
    }

    GLYPHC_SHARED void tell(uint8_t control, const uint8_t *bytes = nullptr, uint8_t count = 0) {
        panel_.write(&bus_, control, bytes, count);
    }

    template <class... Bytes> void command(Bytes... values) {
        const uint8_t bytes[] = {(uint8_t)values...};
        tell(GLYPHC_PANEL_COMMANDS, bytes, sizeof bytes);
    }

    void scroll(uint8_t way, uint8_t first, uint8_t last) {
        command(way, 0, first, 0, last, 0, 0xFF, SSD1306_ACTIVATE_SCROLL);
    }

    void scrollUp(uint8_t way, uint8_t first, uint8_t last) {
        command(kRowsToScroll, 0, Height, way, 0, first, 0, last, 1, SSD1306_ACTIVATE_SCROLL);
    }

    /* What is in the buffer stays where it is on the panel, which follows only when it is next shown. */
    static void turn(GlyphcOled &self, uint8_t rotation) {
        if (rotation != kShow) {
            for (; self.rotation_ != rotation; self.rotation_ = (self.rotation_ + 1) & 3)
                glyphc_turn_canvas(&self.canvas_);
        } else if (self.shownRotation_ != self.rotation_) {
            if (!glyphc_panel_set_turn(&self.panel_, (glyphc_turn)self.rotation_)) self.shownRotation_ = self.rotation_;
        }
    }

    /* The same in far less flash, for a sketch that only ever turns by a half. */
    static void turnOver(GlyphcOled &self, uint8_t rotation) {
        if (rotation == kShow) {
            if (self.shownRotation_ != self.rotation_ && !glyphc_panel_set_flip(&self.panel_, self.rotation_))
                self.shownRotation_ = self.rotation_;
        } else if (self.rotation_ != rotation) {
            glyphc_turn_canvas_over(&self.canvas_);
            self.rotation_ = rotation;
        }
    }

    GlyphcOledBus bus_;
    void (*reset_)(int8_t pin);
    void (*turn_)(GlyphcOled &self, uint8_t rotation);
    int8_t resetPin_;
    uint8_t rotation_, shownRotation_;
    glyphc_panel panel_;
    uint8_t buffer_[Width * Height / 8];
};

#endif
