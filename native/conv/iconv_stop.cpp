#include "conv/iconv_stop.h"

#include <wx/defs.h>

#include <cerrno>
#include <utility>

#ifdef HAVE_ICONV
#include <dlfcn.h>
#endif

namespace wxstring {
namespace {

thread_local std::optional<std::size_t> lastStop;
thread_local bool isCutShort = false;
thread_local IconvOverflow* overflow = nullptr;

}  // namespace

std::optional<std::size_t> takeIconvStop() { return std::exchange(lastStop, std::nullopt); }

bool wasIconvCutShort() { return isCutShort; }

IconvOverflow::IconvOverflow() { overflow = this; }

IconvOverflow::~IconvOverflow() { overflow = nullptr; }

}  // namespace wxstring

#ifdef HAVE_ICONV
// As with setlocale, this symbol is not exported, so wx's own calls arrive here and the host's never do.
extern "C" std::size_t iconv(void* descriptor, char** input, std::size_t* inputLeft, char** output,
                             std::size_t* outputLeft) {
#ifdef __APPLE__
  // There iconv is a library of its own, which only this binary has loaded.
  void* const where = RTLD_NEXT;
#else
  void* const where = RTLD_DEFAULT;
#endif
  static const auto real = reinterpret_cast<decltype(&iconv)>(dlsym(where, "iconv"));
  constexpr auto failed = static_cast<std::size_t>(-1);
  const std::size_t size = inputLeft != nullptr ? *inputLeft : 0;
  std::size_t result = real(descriptor, input, inputLeft, output, outputLeft);
  if (wxstring::overflow != nullptr) {
    wxstring::overflow->hasRun = true;
    for (std::string& bytes = wxstring::overflow->bytes; result == failed && errno == E2BIG;) {
      std::size_t room = bytes.size() + 4096;
      bytes.append(room, '\0');
      char* end = bytes.data() + bytes.size() - room;
      result = real(descriptor, input, inputLeft, &end, &room);
      bytes.resize(bytes.size() - room);
    }
  }
  if (inputLeft != nullptr) wxstring::lastStop = size - *inputLeft;
  wxstring::isCutShort = result == failed && errno == EINVAL;
  return result;
}
#endif
