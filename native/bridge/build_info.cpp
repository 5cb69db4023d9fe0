#include "bridge/build_info.h"

#include <wx/crt.h>
#include <wx/version.h>

#include <clocale>

namespace wxstring {

void describeBuild(Napi::Object exports) {
  exports["wxVersion"] = wxMAKE_VERSION_DOT_STRING(wxMAJOR_VERSION, wxMINOR_VERSION, wxRELEASE_NUMBER);
  exports["storage"] = wxUSE_UNICODE_UTF8 ? "utf8" : "wchar";
  exports["wcharSize"] = sizeof(wchar_t);
  exports["longSize"] = sizeof(long);

#if defined(__clang__)
  exports["compiler"] = "clang " __clang_version__;
#elif defined(__MINGW32__)
  exports["compiler"] = "mingw-w64 gcc " __VERSION__;
#else
  exports["compiler"] = "gcc " __VERSION__;
#endif

#if wxUSE_WXVSNPRINTFW
  exports["printf"] = "wx";
#elif defined(__GLIBC__)
  exports["printf"] = "glibc";
#else
  exports["printf"] = "posix";
#endif

  Napi::Object categories = Napi::Object::New(exports.Env());
  categories["LC_ALL"] = LC_ALL;
  categories["LC_COLLATE"] = LC_COLLATE;
  categories["LC_CTYPE"] = LC_CTYPE;
  categories["LC_MONETARY"] = LC_MONETARY;
  categories["LC_NUMERIC"] = LC_NUMERIC;
  categories["LC_TIME"] = LC_TIME;
#ifdef LC_MESSAGES
  categories["LC_MESSAGES"] = LC_MESSAGES;
#else
  categories["LC_MESSAGES"] = -1;
#endif
  exports["categories"] = categories;
}

}  // namespace wxstring
