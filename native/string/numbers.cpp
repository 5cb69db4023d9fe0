#include "bridge/table.h"
#include "topics.h"

namespace wxstring {
namespace {

/// Gives wx's verdict and what it stored, if anything. wx does not say whether it stored a value when it fails, so
/// a result equal to what was there before is tried again over something else.
template <typename Result, typename Number, typename... Base>
std::pair<bool, std::optional<Result>> parse(const wxString& self, bool (wxString::*member)(Number*, Base...) const,
                                             Base... base) {
  // After asserting on an invalid base, wx would follow an end pointer that strtol has not set.
  Scope::current().stopAtAssertion();
  constexpr Number first = 113;
  constexpr Number second = 114;
  Number value = first;
  const bool ok = (self.*member)(&value, base...);
  if (!ok && value == first) {
    value = second;
    (self.*member)(&value, base...);
    if (value == second) return {ok, std::nullopt};
  }
  if constexpr (std::is_same_v<Result, double>) {
    return {ok, static_cast<double>(value)};
  } else {
    return {ok, Result{value}};
  }
}

using Signed = Big<long long>;
using Unsigned = Big<unsigned long long>;

/// As for a precision in a format.
void requirePrecision(int precision) {
  if (precision <= maxWidth) return;
  throw Failure{Failure::limit,
                "precision may be at most " + std::to_string(maxWidth) + ", got " + std::to_string(precision)};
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
  table.add("ToCDouble", [](const wxString& self) { return parse<double>(self, &wxString::ToCDouble); });

  table.add("FromDouble", [](double value, int precision) {
    requirePrecision(precision);
    return wxString::FromDouble(value, precision);
  });
  table.add("FromCDouble", [](double value, int precision) {
    requirePrecision(precision);
    return wxString::FromCDouble(value, precision);
  });
}

}  // namespace wxstring
