#include <wx/crt.h>

#include <limits>

#include "bridge/source.h"
#include "string/numbers.h"
#include "topics.h"

namespace wxstring {
namespace {

/// The source as a C string of `Unit`s. Text is converted as it is for wx's overloads that take a wxString.
template <typename Unit>
wxCharTypeBuffer<Unit> cString(const Source& source) {
  if (const auto* const array = std::get_if<Padded<Unit>>(&source)) return array->data();
  const auto* const text = std::get_if<const wxString*>(&source);
  if (text == nullptr) throw Failure{Failure::type, "bytes and wide characters cannot be searched for each other"};
  const Unit* const units = (*text)->c_str();
  return wxCharTypeBuffer<Unit>(units, units != nullptr ? wxStrlen(units) : 0);
}

/// Calls `use` with C strings: narrow ones if any source is bytes, and else wide ones, whose positions are the text's.
template <typename Use, typename... Sources>
auto withCStrings(Use use, const Sources&... sources) {
  if ((std::holds_alternative<Bytes>(sources) || ...)) return use(static_cast<const char*>(cString<char>(sources))...);
  return use(static_cast<const wchar_t*>(cString<wchar_t>(sources))...);
}

template <typename Unit>
std::size_t positionOf(const Unit* found, const Unit* start) {
  return found != nullptr ? static_cast<std::size_t>(found - start) : wxString::npos;
}

/// The UTF-8 build converts a narrow set for a wxString's search, and goes on with a null pointer if it cannot.
void requireConvertibleSet(const Source& text, const Source& set) {
  if (!wxUSE_UNICODE_UTF8 || !std::holds_alternative<const wxString*>(text)) return;
  const auto* const bytes = std::get_if<Bytes>(&set);
  if (bytes != nullptr && wxConvLibc.ToWChar(nullptr, 0, bytes->data()) == wxCONV_FAILED)
    refuse("set does not convert in the locale's charset, and wx would follow a null pointer");
}

/// `read(text, end)` calls one of the wxStrto functions. Without an end pointer, wx reads a wxString's own storage.
template <typename Result, typename Read>
std::pair<Result, std::size_t> readPrefix(const Source& source, bool wantsEnd, Read read) {
  const auto* const text = std::get_if<const wxString*>(&source);
  if (text != nullptr && !wantsEnd) return {Result{read(**text, nullptr)}, 0};
  const auto withEnd = [&](const auto* start) {
    std::decay_t<decltype(*start)>* end = nullptr;
    const Result value{read(start, &end)};
    return std::pair(value, static_cast<std::size_t>(end - start));
  };
  return withCStrings(withEnd, source);
}

void addCharacterClasses(Table& table) {
  using Test = bool (*)(const wxUniChar&);
  const std::initializer_list<std::pair<const char*, Test>> tests{
      {"wxIsalnum", wxIsalnum}, {"wxIsalpha", wxIsalpha}, {"wxIsascii", wxIsascii}, {"wxIscntrl", wxIscntrl},
      {"wxIsdigit", wxIsdigit}, {"wxIsgraph", wxIsgraph}, {"wxIslower", wxIslower}, {"wxIsprint", wxIsprint},
      {"wxIspunct", wxIspunct}, {"wxIsspace", wxIsspace}, {"wxIsupper", wxIsupper}, {"wxIsxdigit", wxIsxdigit}};
  for (const auto& each : tests) table.add(each.first, [test = each.second](wxUniChar ch) { return test(ch); });
  table.add("wxTolower", [](wxUniChar ch) { return wxTolower(ch); });
  table.add("wxToupper", [](wxUniChar ch) { return wxToupper(ch); });
}

void addNumberReaders(Table& table) {
  table.add("wxAtoi", [](const Source& text) { return withOverload([](const auto& a) { return wxAtoi(a); }, text); });
  table.add("wxAtol",
            [](const Source& text) { return withOverload([](const auto& a) { return Signed{wxAtol(a)}; }, text); });
  table.add("wxAtof", [](const Source& text) { return withOverload([](const auto& a) { return wxAtof(a); }, text); });
  table.add("wxStrtod", [](const Source& text, bool wantsEnd) {
    return readPrefix<double>(text, wantsEnd, [](const auto& a, auto end) { return wxStrtod(a, end); });
  });
  table.add("wxStrtol", [](const Source& text, bool wantsEnd, int base) {
    return readPrefix<Signed>(text, wantsEnd, [&](const auto& a, auto end) { return wxStrtol(a, end, base); });
  });
  table.add("wxStrtoul", [](const Source& text, bool wantsEnd, int base) {
    return readPrefix<Unsigned>(text, wantsEnd, [&](const auto& a, auto end) { return wxStrtoul(a, end, base); });
  });
  table.add("wxStrtoll", [](const Source& text, bool wantsEnd, int base) {
    return readPrefix<Signed>(text, wantsEnd, [&](const auto& a, auto end) { return wxStrtoll(a, end, base); });
  });
  table.add("wxStrtoull", [](const Source& text, bool wantsEnd, int base) {
    return readPrefix<Unsigned>(text, wantsEnd, [&](const auto& a, auto end) { return wxStrtoull(a, end, base); });
  });
}

/// wx compares an array with a wxString the other way round, and negates the result.
template <typename Compare>
Order orderOf(Compare compare, const Source& left, const Source& right) {
  const bool isNegated =
      !std::holds_alternative<const wxString*>(left) && std::holds_alternative<const wxString*>(right);
  if (isNegated && withOverload(compare, right, left) == std::numeric_limits<int>::min())
    refuse("two characters differ by 0x80000000, and wx would overflow an int in negating that");
  return Order{withOverload(compare, left, right)};
}

void addComparisons(Table& table) {
  table.add("wxStrcmp", [](const Source& first, const Source& second) {
    return orderOf([](const auto& a, const auto& b) { return wxStrcmp(a, b); }, first, second);
  });
  table.add("wxStricmp", [](const Source& first, const Source& second) {
    return orderOf([](const auto& a, const auto& b) { return wxStricmp(a, b); }, first, second);
  });
  table.add("wxStrcoll", [](const Source& first, const Source& second) {
    return orderOf([](const auto& a, const auto& b) { return wxStrcoll(a, b); }, first, second);
  });
  table.add("wxStrncmp", [](const Source& first, const Source& second, size_t count) {
    return orderOf([&](const auto& a, const auto& b) { return wxStrncmp(a, b, count); }, first, second);
  });
  table.add("wxStrnicmp", [](const Source& first, const Source& second, size_t count) {
#ifdef _WIN32
    if (std::holds_alternative<Bytes>(first) && std::holds_alternative<Bytes>(second) && count > INT_MAX)
      refuse("count must be at most 2147483647 for bytes: Microsoft's runtime would end the process");
#endif
    return orderOf([&](const auto& a, const auto& b) { return wxStrnicmp(a, b, count); }, first, second);
  });
}

void addScans(Table& table) {
  table.add("wxIsEmpty",
            [](const Source& text) { return withOverload([](const auto& a) { return wxIsEmpty(a); }, text); });
  table.add("wxStrlen",
            [](const Source& text) { return withOverload([](const auto& a) { return wxStrlen(a); }, text); });
  table.add("wxStrnlen", [](const Source& text, size_t most) {
    return withCStrings([&](const auto* a) { return wxStrnlen(a, most); }, text);
  });
  table.add("wxStrspn", [](const Source& text, const Source& set) {
    requireConvertibleSet(text, set);
    return withOverload([](const auto& a, const auto& b) { return wxStrspn(a, b); }, text, set);
  });
  table.add("wxStrcspn", [](const Source& text, const Source& set) {
    requireConvertibleSet(text, set);
    return withOverload([](const auto& a, const auto& b) { return wxStrcspn(a, b); }, text, set);
  });
  table.add("wxStrchr", [](const Source& text, wxUniChar ch) {
    return withCStrings([&](const auto* a) { return positionOf(wxStrchr(a, ch), a); }, text);
  });
  table.add("wxStrrchr", [](const Source& text, wxUniChar ch) {
    return withCStrings([&](const auto* a) { return positionOf(wxStrrchr(a, ch), a); }, text);
  });
  table.add("wxStrstr", [](const Source& text, const Source& needle) {
    return withCStrings([](const auto* a, const auto* b) { return positionOf(wxStrstr(a, b), a); }, text, needle);
  });
  table.add("wxStrpbrk", [](const Source& text, const Source& set) {
    return withCStrings([](const auto* a, const auto* b) { return positionOf(wxStrpbrk(a, b), a); }, text, set);
  });
}

}  // namespace

void addCrt(Table& table) {
  addCharacterClasses(table);
  addNumberReaders(table);
  addComparisons(table);
  addScans(table);
}

}  // namespace wxstring
