// An addon that is only `Mid`: the least that it costs to take a string to a wxString and bring the part back. It
// checks nothing, cuts a text at 256 units, and knows no surrogate pairs.
#include <node_api.h>
#include <wx/string.h>

#include <algorithm>

namespace {

napi_value mid(napi_env env, napi_callback_info info) {
  napi_value arguments[3];
  size_t count = 3;
  napi_get_cb_info(env, info, &count, arguments, nullptr, nullptr);
  char16_t units[256];
  size_t length = 0;
  uint32_t first = 0;
  uint32_t size = 0;
  napi_get_value_string_utf16(env, arguments[0], units, 256, &length);
  napi_get_value_uint32(env, arguments[1], &first);
  napi_get_value_uint32(env, arguments[2], &size);

  wchar_t wide[256];
  std::copy_n(units, length, wide);
  const wxString part = wxString(wide, length).Mid(first, size);
  std::copy_n(part.wc_str(), part.length(), units);
  napi_value result = nullptr;
  napi_create_string_utf16(env, units, part.length(), &result);
  return result;
}

}  // namespace

NAPI_MODULE_INIT() {
  napi_create_function(env, "mid", NAPI_AUTO_LENGTH, mid, nullptr, &exports);
  return exports;
}
