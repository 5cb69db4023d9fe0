#include "conv/traits.h"

#include <wx/fontmap.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

namespace wxstring {
namespace {

std::string lettersAndDigits(const wxString& name) {
  std::string result;
  for (const wxUniChar ch : name) {
    const auto value = ch.GetValue();
    if (value >= 'a' && value <= 'z') {
      result += static_cast<char>(value - 'a' + 'A');
    } else if (value != '-' && value != '_') {
      result += value < 0x80 ? static_cast<char>(value) : '?';
    }
  }
  return result;
}

// Not CP1255 and CP1258, where glibc holds a letter back in case an accent follows, nor the UTF-16 and UTF-32 that
// begin with a BOM.
bool isStateless(const std::string& name) {
  constexpr std::string_view names =
      " UTF8 UTF16LE UTF16BE UTF32LE UTF32BE ASCII USASCII KOI8R KOI8U SJIS SHIFTJIS GBK GB2312 GB18030 BIG5 EUCJP"
      " EUCKR LATIN1 LATIN2 ";
  constexpr std::string_view codePages = " 437 850 852 855 866 874 932 936 949 950 1250 1251 1252 1253 1254 1256 1257 ";
  constexpr std::string_view isoParts = " 1 2 3 4 5 6 7 8 9 10 11 13 14 15 16 ";
  const auto listed = [&](std::string_view prefix, std::string_view list) {
    return name.compare(0, prefix.size(), prefix) == 0 &&
           list.find(' ' + name.substr(prefix.size()) + ' ') != std::string_view::npos;
  };
  return listed("", names) || listed("CP", codePages) || listed("WINDOWS", codePages) || listed("ISO8859", isoParts);
}

}  // namespace

Traits traitsOfCharset(const wxString& name) {
  const std::string plain = lettersAndDigits(name);
  if (isStateless(plain)) return {};
#ifdef HAVE_ICONV
  constexpr auto state = Traits::State::hidden;
  constexpr auto cuts = Traits::Cuts::insideIconv;
#else
  constexpr auto state = Traits::State::copyable;
  constexpr auto cuts = Traits::Cuts::nowhere;
#endif
  // TSCII has bytes that stand for four characters.
  return {state, cuts, 4, plain.find("UTF7") != std::string::npos};
}

Traits traitsOfCharset(wxFontEncoding encoding) { return traitsOfCharset(wxFontMapperBase::GetEncodingName(encoding)); }

}  // namespace wxstring
