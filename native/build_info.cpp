#include "build_info.h"

#include <wx/crt.h>
#include <wx/version.h>

#include <clocale>

#include "bridge/frame.h"
#include "bridge/limits.h"
#include "conv/traits.h"
#include "printf/argument_list.h"
#include "printf/format.h"
#include "windows/runtime.h"

#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

namespace wxstring {
namespace {

template <typename Value>
Napi::Object numbers(Napi::Env env, std::initializer_list<std::pair<const char*, Value>> entries) {
  Napi::Object object = Napi::Object::New(env);
  for (const auto& [name, value] : entries) object[name] = static_cast<double>(value);
  return object;
}

/// What both languages must agree on.
void describeProtocol(Napi::Object exports) {
  using Kind = Frame::Kind;
  const Napi::Env env = exports.Env();
  exports["kinds"] = numbers<Kind>(env, {{"end", Kind::end},
                                         {"null", Kind::null},
                                         {"number", Kind::number},
                                         {"bigint", Kind::bigint},
                                         {"string", Kind::string},
                                         {"units", Kind::units},
                                         {"resident", Kind::resident},
                                         {"first", Kind::first},
                                         {"value", Kind::value}});
  exports["cTypes"] = numbers<CType>(env, {{"int", CType::int_},
                                           {"long", CType::long_},
                                           {"long long", CType::longLong},
                                           {"size_t", CType::size},
                                           {"double", CType::double_},
                                           {"long double", CType::longDouble},
                                           {"character", CType::character},
                                           {"text", CType::text}});
  using Cuts = Traits::Cuts;
  exports["cuts"] = numbers<Cuts>(env, {{"betweenCharacters", Cuts::betweenCharacters},
                                        {"insideIconv", Cuts::insideIconv},
                                        {"afterSpace", Cuts::afterSpace},
                                        {"onceDecided", Cuts::onceDecided},
                                        {"nowhere", Cuts::nowhere}});
  exports["limits"] = numbers<std::size_t>(env, {{"positions", Frame::positions},
                                                 {"length", maxLength},
                                                 {"items", maxItems},
                                                 {"width", maxWidth},
                                                 {"sequence", longestSequence},
                                                 {"formatArguments", ArgumentList::capacity}});
}

}  // namespace

void describeBuild(Napi::Object exports) {
  describeProtocol(exports);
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

  static_assert(!wxUSE_WXVSNPRINTFW, "lib/wx/printf has no guards for wx's own printf");
#if defined(_WIN32)
  exports["printf"] = "ucrt";
  exports["runtime"] = runtimeName();
#elif defined(__GLIBC__)
  exports["printf"] = "glibc";
  exports["runtime"] = std::string("glibc ") + gnu_get_libc_version();
#else
  exports["printf"] = "posix";
  exports["runtime"] = "the system's";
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
