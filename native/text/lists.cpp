#include "bridge/table.h"
#include "topics.h"

namespace wxstring {
namespace {

void requireRoomToJoin(const wxArrayString& items, wxChar separator, wxChar escape) {
  size_t length = 0;
  for (const wxString& item : items) length += item.length() + 1;
  if (2 * length <= maxLength) return;
  for (const wxString& item : items) {
    if (escape != L'\0') length += static_cast<size_t>(item.Freq(separator) + (item.EndsWith(escape) ? 1 : 0));
  }
  requireLength(length - 1);
}

}  // namespace

void addLists(Table& table) {
  table.add("wxSplit", [](const wxString& text, wxUniChar separator, wxUniChar escape) {
    if (storageOf(text).size() >= maxItems) requireItemCount(static_cast<size_t>(text.Freq(separator)) + 1);
    return wxSplit(text, separator, escape);
  });
  table.add("wxJoin", [](const wxArrayString& items, wxUniChar separator, wxUniChar escape) {
    requireRoomToJoin(items, separator, escape);
    return wxJoin(items, separator, escape);
  });

  using Text = const wxString&;
  table.add("wxCmpNatural", [](Text first, Text second) { return Order{wxCmpNatural(first, second)}; });
  table.add("wxCmpNaturalGeneric", [](Text first, Text second) { return Order{wxCmpNaturalGeneric(first, second)}; });
  table.add("wxStringSortAscending",
            [](Text first, Text second) { return Order{wxStringSortAscending(first, second)}; });
  table.add("wxStringSortDescending",
            [](Text first, Text second) { return Order{wxStringSortDescending(first, second)}; });
  table.add("wxDictionaryStringSortAscending",
            [](Text first, Text second) { return Order{wxDictionaryStringSortAscending(first, second)}; });
  table.add("wxDictionaryStringSortDescending",
            [](Text first, Text second) { return Order{wxDictionaryStringSortDescending(first, second)}; });
  table.add("wxNaturalStringSortAscending",
            [](Text first, Text second) { return Order{wxNaturalStringSortAscending(first, second)}; });
  table.add("wxNaturalStringSortDescending",
            [](Text first, Text second) { return Order{wxNaturalStringSortDescending(first, second)}; });
}

}  // namespace wxstring
