#include <wx/numformatter.h>

#include "bridge/table.h"
#include "locale/ui_locale.h"
#include "printf/format.h"
#include "string/numbers.h"
#include "topics.h"

namespace wxstring {
namespace {

template <typename... Arguments>
wxString formatNumber(Arguments... arguments) {
  const UiLocaleLock lock;
  return wxNumberFormatter::ToString(arguments...);
}

template <typename Result, typename Number>
auto readNumber(const wxString& text) {
  const UiLocaleLock lock;
  return parsed<Result, Number>([&](Number* value) { return wxNumberFormatter::FromString(text, value); });
}

}  // namespace

void addNumberFormatter(Table& table) {
  table.add("ToString_Signed", [](wxLongLong_t value, int style) { return formatNumber(value, style); });
  table.add("ToString_Unsigned", [](wxULongLong_t value, int style) { return formatNumber(value, style); });
  table.add("ToString_Double", [](double value, int precision, int style) {
    requirePrecision(precision);
    return formatNumber(value, precision, style);
  });
  table.add("Format_Number", [](Format& format, double value) {
    format.requireRoom(0);
    const UiLocaleLock lock;
    return wxNumberFormatter::Format(format.text(), value);
  });

  table.add("FromString_Double", [](const wxString& text) { return readNumber<double, double>(text); });
  table.add("FromString_Long", [](const wxString& text) { return readNumber<Signed, long>(text); });
  table.add("FromString_LongLong", [](const wxString& text) { return readNumber<Signed, wxLongLong_t>(text); });
  table.add("FromString_ULongLong", [](const wxString& text) { return readNumber<Unsigned, wxULongLong_t>(text); });

  table.add("GetDecimalSeparator", [] {
    const UiLocaleLock lock;
    return wxUniChar(wxNumberFormatter::GetDecimalSeparator());
  });
  table.add("GetThousandsSeparatorIfUsed", [] {
    const UiLocaleLock lock;
    wxChar separator = 0;
    const bool isUsed = wxNumberFormatter::GetThousandsSeparatorIfUsed(&separator);
    return isUsed ? std::optional<wxUniChar>(separator) : std::nullopt;
  });
}

}  // namespace wxstring
