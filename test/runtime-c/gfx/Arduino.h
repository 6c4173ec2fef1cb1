/* As much of Arduino as GlyphcGfxPrint needs on the host. */
#pragma once
#include <stdint.h>
#include <string.h>

class __FlashStringHelper;
#define strlen_P strlen

struct String {
    const char *c_str() const;
};

class Print {
  public:
    virtual size_t write(uint8_t value) = 0;
    virtual size_t write(const uint8_t *bytes, size_t count) = 0;
    size_t print(const char *text) { return write(reinterpret_cast<const uint8_t *>(text), strlen(text)); }
};
