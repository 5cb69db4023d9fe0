#include "locale/ui_locale.h"

#include <algorithm>

#include "bridge/table.h"
#include "topics.h"

namespace wxstring {
namespace {

/// wx has no setter, but the object behind its getter is not constant.
void installUiLocale(const wxUILocale& locale) { const_cast<wxUILocale&>(wxUILocale::GetCurrent()) = locale; }

template <typename Use>
bool changeUiLocale(Use use) {
  Scope& scope = Scope::current();
  scope.stopAtAssertion();
  const UiLocaleLock lock;
  if (!use()) return false;
  scope.settings().uiLocale = std::make_shared<wxUILocale>(wxUILocale::GetCurrent());
  scope.settings().noteLocaleChange();
  return true;
}

struct SavedUiLocale : Object {
  [[nodiscard]] std::size_t footprint() const override { return 1024; }

  std::shared_ptr<const wxUILocale> locale = Scope::current().settings().uiLocale;
};

}  // namespace

UiLocaleLock::UiLocaleLock() : first_(wxUILocale::GetCurrent()) {
  if (const auto& own = Scope::current().settings().uiLocale) installUiLocale(*own);
}

UiLocaleLock::~UiLocaleLock() { installUiLocale(first_); }

void addUiLocale(Table& table) {
  table.add("UseDefault", [] { return changeUiLocale(wxUILocale::UseDefault); });
  table.add("UseLocaleName", [](const wxString& name) {
    if (std::any_of(name.begin(), name.end(), [](wxUniChar ch) { return ch.GetValue() > 0xFF; }))
      refuse("name has a character above U+00FF, which wx would use as an index into a table of bytes");
    return changeUiLocale([&] { return wxUILocale::UseLocaleName(name); });
  });
  table.add("saveUiLocale", [] { return std::make_unique<SavedUiLocale>(); });
  table.add("restoreUiLocale", [](SavedUiLocale& saved) { Scope::current().settings().uiLocale = saved.locale; });
}

}  // namespace wxstring
