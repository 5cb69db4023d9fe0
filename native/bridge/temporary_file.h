#pragma once

#include <cstdio>
#include <memory>

#include "bridge/arrays.h"

namespace wxstring {

/// A file without a name, which on Linux stays in memory. It is for what wx does only with real files: the C library's
/// memory streams cannot take wide output and turn it into bytes, and wxTextFile reads a descriptor.
class TemporaryFile {
 public:
  TemporaryFile();

  [[nodiscard]] std::FILE* file() const { return file_.get(); }
  /// What has been written to `file`.
  [[nodiscard]] Block<char> bytes() const;
  /// Writes the bytes, and gives a descriptor from which to read them. The file stays its owner.
  [[nodiscard]] int holding(Span<const char> bytes) const;

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::ignore = std::fclose(file); }
  };
  std::unique_ptr<std::FILE, Close> file_;
};

}  // namespace wxstring
