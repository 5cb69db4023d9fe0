#include "conv/tally.h"

#include <cstdint>

namespace wxstring {
namespace {

/// GCC vectorises this, but neither one loop with all the tests, nor a count that is wider than a unit.
template <typename Test>
std::uint32_t countIn(std::wstring_view text, Test test) {
  std::uint32_t count = 0;
  for (const wchar_t unit : text) count += test(unit) ? 1 : 0;
  return count;
}

}  // namespace

void Tally::add(std::wstring_view text) {
  index_ += text.size() + countIn(text, [](std::int32_t unit) { return unit > 0xFFFF; });
  feeds_ += countIn(text, [](wchar_t unit) { return unit == '\n'; });
  if (feeds_ == 0) returns_ += countIn(text, [](wchar_t unit) { return unit == '\r'; });
}

}  // namespace wxstring
