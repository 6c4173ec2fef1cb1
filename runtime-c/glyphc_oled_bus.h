/* The wires to a GlyphcOled's panel. A sketch links only the kind that its constructor names. */
#ifndef GLYPHC_OLED_BUS_H
#define GLYPHC_OLED_BUS_H

#include <Arduino.h>
#include <SPI.h>
#include <Wire.h>

#include "glyphc_panel.h"

struct GlyphcOledBus {
    /* Beside the panel's two kinds of bytes, its write function takes these. */
    enum : uint8_t { kBegin = 1, kWake, kHurry, kRelax };
    /* A panel may wake later than the chip, and SPI cannot tell. */
    enum : uint16_t { kMillisecondsToWake = 300 };
    enum : int8_t { kNoPin = -1 };

    union {
        TwoWire *wire;
        SPIClass *spi;
    };
    uint8_t address;
    int8_t data, clock, dc, cs;

    static int writeToWire(void *context, uint8_t control, const uint8_t *bytes, uint8_t count) {
        GlyphcOledBus &bus = *static_cast<GlyphcOledBus *>(context);
        if (control == kBegin) bus.wire->begin();
        /* Other devices on the bus may not bear 400 kHz. */
        if (control == kHurry) bus.wire->setClock(400000);
        if (control == kRelax) bus.wire->setClock(100000);
        if (!count) return 0;
        bus.wire->beginTransmission(bus.address);
        bus.wire->write(control);
        bus.wire->write(bytes, count);
        return bus.wire->endTransmission();
    }

    static int writeToSpi(void *context, uint8_t control, const uint8_t *bytes, uint8_t count) {
        GlyphcOledBus &bus = *static_cast<GlyphcOledBus *>(context);
        if (control == kBegin) bus.spi->begin();
        if (control == kWake) delay(kMillisecondsToWake);
        if (!count) return 0;
        bus.spi->beginTransaction(SPISettings(8000000, MSBFIRST, SPI_MODE0));
        bus.select(control);
        while (count--) bus.spi->transfer(*bytes++);
        setPin(bus.cs, HIGH);
        bus.spi->endTransaction();
        return 0;
    }

    static int writeToPins(void *context, uint8_t control, const uint8_t *bytes, uint8_t count) {
        GlyphcOledBus &bus = *static_cast<GlyphcOledBus *>(context);
        if (control == kWake) delay(kMillisecondsToWake);
        if (!count) return 0;
        setPin(bus.clock, LOW);
        setPin(bus.data, LOW);
        bus.select(control);
        while (count--) shiftOut(bus.data, bus.clock, MSBFIRST, *bytes++);
        setPin(bus.cs, HIGH);
        return 0;
    }

    /* Some cores drop a level that is set before the pin is an output. */
    static void setPin(int8_t pin, uint8_t level) {
        if (pin < 0) return;
        pinMode(pin, OUTPUT);
        digitalWrite(pin, level);
    }

    static void reset(int8_t pin) {
        setPin(pin, LOW);
        delay(10);
        setPin(pin, HIGH);
    }

    void select(uint8_t control) {
        setPin(dc, control == GLYPHC_PANEL_DATA ? HIGH : LOW);
        setPin(cs, LOW);
    }
};

#endif
