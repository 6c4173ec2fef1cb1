/* As much of Arduino's Print as the benchmark calls, for a chip that has no Arduino core here. */
#include <stddef.h>
#include <stdint.h>
#include <string.h>

class Print {
  public:
    virtual size_t write(uint8_t value) = 0;
    virtual size_t write(const uint8_t *bytes, size_t count) = 0;

    size_t print(const char *text) {
        return write(reinterpret_cast<const uint8_t *>(text), strlen(text));
    }
};
