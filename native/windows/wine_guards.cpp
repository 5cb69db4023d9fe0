#ifdef _WIN32
#include <wx/msw/wrapwin.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "bridge/errors.h"
#include "windows/runtime.h"

// Two functions of Wine's copy a path into a buffer and do not check that it fits. Only wx knows the path that it ends
// up passing, with variables expanded and folders put in front, so these guards stand between the two.
namespace wxstring {
namespace {

constexpr size_t longestLongForm = 1023;
/// A separator and a terminator follow it.
constexpr size_t longestCurrentFolder = MAX_PATH - 2;

const HMODULE kernel = GetModuleHandleW(L"kernel32.dll");

template <typename Function>
Function* inKernel(const char* name) {
  return reinterpret_cast<Function*>(reinterpret_cast<void*>(GetProcAddress(kernel, name)));
}

void requireAtMost(size_t limit, size_t length, const std::string& what) {
  if (length > limit) {
    refuse("Wine has room for " + std::to_string(limit) + " characters of " + what + ", but this one needs at least " +
           std::to_string(length));
  }
}

/// Wine adds one name after another, each in its long form, and stops after the first that does not exist.
size_t roomForLongForm(std::wstring_view path) {
  const size_t afterDrive = path.size() > 1 && path[0] != '/' && path[1] == ':' ? 2 : 0;
  // It gives a network path back as it is, and fails at once on a wildcard.
  if (path.substr(0, 2) == LR"(\\)" || path.find_first_of(L"*?", afterDrive) != std::wstring_view::npos) return 0;
  size_t growth = 0;
  for (size_t start = afterDrive, end = 0; start < path.size(); start = end + 1) {
    end = std::min(path.find_first_of(LR"(\/)", start), path.size());
    if (end + growth > longestLongForm) return end + growth;
    const std::wstring_view name = path.substr(start, end - start);
    if (name.empty() || name == L"." || name == L"..") continue;
    WIN32_FIND_DATAW found;
    const HANDLE search = FindFirstFileW(std::wstring(path.substr(0, end)).c_str(), &found);
    if (search == INVALID_HANDLE_VALUE) return end + growth;
    FindClose(search);
    growth += std::max(wcslen(found.cFileName), name.size()) - name.size();
  }
  return path.size() + growth;
}

DWORD WINAPI guardedLongPath(LPCWSTR path, LPWSTR buffer, DWORD size) {
  static const auto real = inKernel<decltype(GetLongPathNameW)>("GetLongPathNameW");
  if (isWines(kernel)) requireAtMost(longestLongForm, roomForLongForm(path), "a path's long form");
  return real(path, buffer, size);
}

/// wx changes to a volume to learn its folder, and a NUL in the volume lets that be any folder.
BOOL WINAPI guardedChangeOfFolder(LPCWSTR path) {
  static const auto real = inKernel<decltype(SetCurrentDirectoryW)>("SetCurrentDirectoryW");
  if (isWines(kernel) && GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES) {
    const DWORD withTerminator = GetFullPathNameW(path, 0, nullptr, nullptr);
    requireAtMost(longestCurrentFolder, withTerminator - 1, "a current folder");
  }
  return real(path);
}

}  // namespace
}  // namespace wxstring

// wx calls an imported function through a pointer with such a name.
extern "C" {
auto* __imp_GetLongPathNameW = wxstring::guardedLongPath;
auto* __imp_SetCurrentDirectoryW = wxstring::guardedChangeOfFolder;
}
#endif
