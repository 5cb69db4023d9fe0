#ifdef _WIN32
#include <wx/msw/wrapwin.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "bridge/errors.h"
#include "windows/runtime.h"

// Wine's GetLongPathNameW gathers its answer on the stack, and does not check that it fits. Only wx knows the path
// that it ends up asking about, with variables expanded and folders put in front, so the guard stands between the two.
namespace wxstring {
namespace {

constexpr size_t winesBuffer = 1024;

const HMODULE kernel = GetModuleHandleW(L"kernel32.dll");
const auto systemsLongPath =
    reinterpret_cast<decltype(&GetLongPathNameW)>(reinterpret_cast<void*>(GetProcAddress(kernel, "GetLongPathNameW")));

/// Wine adds one name after another, each in its long form, and stops after the first that does not exist.
bool fitsWinesBuffer(std::wstring_view path) {
  // It gives a network path back as it is.
  if (path.substr(0, 2) == LR"(\\)") return true;
  size_t filled = 0;
  for (size_t start = 0, end = 0; start < path.size(); start = end) {
    end = std::min(path.find_first_of(LR"(\/)", start), path.size() - 1) + 1;
    if (filled + std::max<size_t>(end - start, MAX_PATH) >= winesBuffer) return false;
    const DWORD withTerminator = systemsLongPath(std::wstring(path.substr(0, end)).c_str(), nullptr, 0);
    if (withTerminator == 0) break;
    filled = withTerminator - 1;
  }
  return true;
}

DWORD WINAPI guardedLongPath(LPCWSTR path, LPWSTR buffer, DWORD size) {
  if (isWines(kernel) && !fitsWinesBuffer(path)) {
    refuse("to find the long form of this path of " + std::to_string(wcslen(path)) +
           " characters, Wine might overrun its buffer of " + std::to_string(winesBuffer));
  }
  return systemsLongPath(path, buffer, size);
}

}  // namespace
}  // namespace wxstring

// wx calls an imported function through a pointer with this name.
extern "C" {
decltype(&GetLongPathNameW) __imp_GetLongPathNameW = wxstring::guardedLongPath;
}
#endif
