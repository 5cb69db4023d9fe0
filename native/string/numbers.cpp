#include "string/numbers.h"

#include "bridge/table.h"
#include "locale/ui_locale.h"
#include "topics.h"

namespace wxstring {
namespace {

template <typename Result, typename Number, typename... Base>
auto parse(const wxString& self, bool (wxString::*member)(Number*, Base...) const, Base... base) {
  return parsed<Result, Number>([&](Number* value) { return (self.*member)(value, base...); });
}

}  // namespace

void addNumbers(Table& table) {
  table.add("ToInt", [](const wxString& self, int base) { return parse<double>(self, &wxString::ToInt, base); });
  table.add("ToUInt", [](const wxString& self, int base) { return parse<double>(self, &wxString::ToUInt, base); });
  table.add("ToLong", [](const wxString& self, int base) { return parse<Signed>(self, &wxString::ToLong, base); });
  table.add("ToULong", [](const wxString& self, int base) { return parse<Unsigned>(self, &wxString::ToULong, base); });
  table.add("ToCLong", [](const wxString& self, int base) { return parse<Signed>(self, &wxString::ToCLong, base); });
  table.add("ToCULong",
            [](const wxString& self, int base) { return parse<Unsigned>(self, &wxString::ToCULong, base); });
  table.add("ToLongLong",
            [](const wxString& self, int base) { return parse<Signed>(self, &wxString::ToLongLong, base); });
  table.add("ToULongLong",
            [](const wxString& self, int base) { return parse<Unsigned>(self, &wxString::ToULongLong, base); });
  table.add("ToDouble", [](const wxString& self) { return parse<double>(self, &wxString::ToDouble); });
  table.add("ToCDouble", [](const wxString& self) {
#if !wxUSE_XLOCALE
    const UiLocaleLock lock;
#endif
    return parse<double>(self, &wxString::ToCDouble);
  });

  table.add("FromDouble", [](double value, int precision) {
    requirePrecision(precision);
    return wxString::FromDouble(value, precision);
  });
  table.add("FromCDouble", [](double value, int precision) {
    requirePrecision(precision);
    const UiLocaleLock lock;
    return wxString::FromCDouble(value, precision);
  });
}

}  // namespace wxstring
