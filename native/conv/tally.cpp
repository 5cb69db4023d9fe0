#include "conv/tally.h"

#include <cstdint>

namespace wxstring {

void Tally::add(std::wstring_view text) {
  // As narrow as a unit, for the vectoriser. No text has more units than they can count.
  std::uint32_t feeds = 0;
  std::uint32_t returns = 0;
  std::uint32_t pairs = 0;
  for (const std::int32_t unit : text) {
    feeds += unit == '\n' ? 1 : 0;
    returns += unit == '\r' ? 1 : 0;
    pairs += unit > 0xFFFF ? 1 : 0;
  }
  feeds_ += feeds;
  returns_ += returns;
  index_ += text.size() + pairs;
}

}  // namespace wxstring
