// A wxCharBuffer that is made with a size keeps that length, however little is written into it. Its result must end at
// the NUL then, while a converted text may have NULs of its own. So such a buffer is filled with a pattern, which shows
// what was never written.
#include "buffers.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace wxstring_runner {
namespace {

// The last ones that were made.
thread_local std::array<const void*, 64> sized{};
thread_local size_t sizedCount = 0;

// It changes with the filling of all other memory, so that a search sees an answer that rests on it.
unsigned char patternAt(size_t offset) {
  static const char* const filling = std::getenv("WXSTRING_FILLING");
  const size_t start = filling == nullptr ? 0 : static_cast<unsigned char>(*filling);
  return static_cast<unsigned char>(0x80 | (start + 37 * offset));
}

}  // namespace

size_t writtenLength(const void* data, size_t length, size_t unitSize) {
  if (std::find(sized.begin(), sized.end(), data) == sized.end()) return length;
  const auto* bytes = static_cast<const unsigned char*>(data);
  size_t end = length * unitSize;
  while (end > 0 && bytes[end - 1] == patternAt(end - 1)) --end;
  const size_t written = (end + unitSize - 1) / unitSize;
  if (written == 0 || written == length) return length;
  // One or two written bytes may be the pattern's by chance. So after binary data they count as written.
  const auto isControl = [](unsigned char byte) { return byte < '\t'; };
  if (length * unitSize - end < 3 && (end < 2 || std::any_of(bytes, bytes + end - 1, isControl))) return length;
  const auto* last = bytes + (written - 1) * unitSize;
  return std::all_of(last, last + unitSize, [](unsigned char byte) { return byte == 0; }) ? written - 1 : length;
}

}  // namespace wxstring_runner

// lib/cpp/build/runner-headers.ts puts a call of this into wxCharTypeBuffer's constructor.
void wxstringNoteBuffer(void* data, size_t size) {
  using namespace wxstring_runner;
  sized.at(sizedCount++ % sized.size()) = data;
  for (size_t offset = 0; offset < size; ++offset) static_cast<unsigned char*>(data)[offset] = patternAt(offset);
}
