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

}  // namespace

std::optional<std::size_t> takeIconvStop() { return std::exchange(lastStop, std::nullopt); }

bool wasIconvCutShort() { return isCutShort; }

}  // namespace wxstring

#ifdef HAVE_ICONV
// As with setlocale, this symbol is not exported, so wx's own calls arrive here and the host's never do.
extern "C" std::size_t iconv(void* descriptor, char** input, std::size_t* inputLeft, char** output,
                             std::size_t* outputLeft) {
  static const auto real = reinterpret_cast<decltype(&iconv)>(dlsym(RTLD_DEFAULT, "iconv"));
  const std::size_t size = inputLeft != nullptr ? *inputLeft : 0;
  const std::size_t result = real(descriptor, input, inputLeft, output, outputLeft);
  if (inputLeft != nullptr) wxstring::lastStop = size - *inputLeft;
  wxstring::isCutShort = result == static_cast<std::size_t>(-1) && errno == EINVAL;
  return result;
}
#endif
