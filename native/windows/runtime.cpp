#ifdef _WIN32
#include <wx/msw/wrapwin.h>

#include <string_view>
#include <vector>

#include "bridge/scope.h"

// MinGW's headers lack it.
extern "C" __declspec(dllimport) _invalid_parameter_handler
    _set_thread_local_invalid_parameter_handler(_invalid_parameter_handler handler);

namespace wxstring {
namespace {

void onInvalidParameter(const wchar_t*, const wchar_t*, const wchar_t*, unsigned, uintptr_t) {
  Scope::current().noteFailure({Failure::range, "the C runtime rejected a parameter, which ends a C++ program"});
}

std::string versionOf(HMODULE module) {
  // The longest path that Windows has.
  std::vector<wchar_t> path(32768);
  GetModuleFileNameW(module, path.data(), static_cast<DWORD>(path.size()));
  // VerQueryValueW may write behind the resource, so it needs a copy of this size.
  std::vector<char> copy(GetFileVersionInfoSizeW(path.data(), nullptr));
  void* found = nullptr;
  UINT size = 0;
  if (copy.empty() || !GetFileVersionInfoW(path.data(), 0, static_cast<DWORD>(copy.size()), copy.data()) ||
      !VerQueryValueW(copy.data(), L"\\", &found, &size))
    return "of an unknown version";
  const auto pair = [](DWORD both) { return std::to_string(HIWORD(both)) + '.' + std::to_string(LOWORD(both)); };
  const auto& info = *static_cast<const VS_FIXEDFILEINFO*>(found);
  return pair(info.dwProductVersionMS) + '.' + pair(info.dwProductVersionLS);
}

}  // namespace

// Wine's DLLs claim to be Microsoft's in their resources, but have this in place of a DOS program.
bool isWines(const void* module) {
  constexpr std::string_view mark = "Wine builtin DLL";
  return std::string_view(static_cast<const char*>(module) + sizeof(IMAGE_DOS_HEADER), mark.size()) == mark;
}

std::string runtimeName() {
  // By the address of some of its data, as a process can hold several DLLs of one name.
  HMODULE module = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                     reinterpret_cast<LPCWSTR>(stdin), &module);
  return isWines(module) ? "Wine ucrtbase.dll" : "Microsoft ucrtbase.dll " + versionOf(module);
}

ParameterTrap::ParameterTrap() : outer_(_set_thread_local_invalid_parameter_handler(onInvalidParameter)) {}

ParameterTrap::~ParameterTrap() { _set_thread_local_invalid_parameter_handler(outer_); }

}  // namespace wxstring
#endif
