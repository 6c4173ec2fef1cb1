/* A display whose colours are characters. It stops the program at a pixel that is off the screen or written twice. */
#pragma once
#include <stdio.h>
#include <stdlib.h>
#include <string>
#include <vector>

class Adafruit_GFX {
  public:
    Adafruit_GFX(int width, int height) : rows_(height, std::string(width, '.')) {}
    short width() const { return (short)rows_[0].size(); }
    short height() const { return (short)rows_.size(); }
    void startWrite() { isWriting_ = true; }
    void endWrite() { isWriting_ = false; }

    void writeFastHLine(int x, int y, int width, int colour) {
        for (; width > 0; width--, x++) {
            if (!isWriting_ || rows_.at(y).at(x) != '.') abort();
            rows_[y][x] = (char)colour;
        }
    }

    void show() const {
        for (const std::string &row : rows_) puts(row.c_str());
    }

  private:
    std::vector<std::string> rows_;
    bool isWriting_ = false;
};
