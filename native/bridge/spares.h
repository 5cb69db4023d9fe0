#pragma once

#include <cstddef>
#include <vector>

namespace wxstring {

/// Large scratch memory that is kept from call to call. The C library would give it back to the system, and touching
/// new pages can cost more than the conversion that fills them. What is too large to keep is freed at once.
class Spares {
 public:
  struct Memory {
    void* data;
    std::size_t bytes;
  };

  Spares();
  ~Spares();
  Spares(const Spares&) = delete;
  Spares& operator=(const Spares&) = delete;

  /// At least `bytes` of uninitialised memory, from the current scope's spares if it is large.
  static Memory take(std::size_t bytes);
  static void giveBack(Memory memory) noexcept;

 private:
  std::vector<Memory> kept_;
};

}  // namespace wxstring
