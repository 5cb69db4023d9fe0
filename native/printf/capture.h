#pragma once

#include <cstdio>
#include <memory>

#include "bridge/arrays.h"

namespace wxstring {

/// A C stream whose bytes can be read back. JavaScript writes them out, in order with its own output.
/// It has to be a real file: the C library's memory streams cannot take wide output and turn it into bytes.
class Capture {
 public:
  Capture();

  [[nodiscard]] std::FILE* file() const { return file_.get(); }
  [[nodiscard]] Block<char> bytes() const;

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::ignore = std::fclose(file); }
  };
  std::unique_ptr<std::FILE, Close> file_;
};

}  // namespace wxstring
