#pragma once

#include <clocale>
#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <vector>

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace wxstring {

/// The C locale of one JavaScript thread and entry. It is in force only between `enter` and `leave`, and there
/// `setlocale` changes it and nothing else.
class Locale {
 public:
  Locale();

  void enter();
  void leave();

#ifdef _WIN32
  /// Takes over what `setlocale` has just set.
  void noteChange();

 private:
  std::wstring name_ = L"C";
  std::wstring outer_;
  int outerMode_ = 0;
#else
  void noteChange() {}

  /// What `setlocale` does, for this locale alone.
  const char* set(int category, const char* name);

 private:
  struct Free {
    void operator()(locale_t handle) const { freelocale(handle); }
  };
  using Handle = std::unique_ptr<std::remove_pointer_t<locale_t>, Free>;
  /// One name for each category.
  using Names = std::vector<std::string>;

  locale_t load(const Names& names);

  Names names_;
  std::string answer_;
  /// Loading a locale reads a dozen files, and `withLocale` switches twice a call.
  std::map<Names, Handle> loaded_;
  locale_t handle_ = nullptr;
  locale_t outer_ = nullptr;
#endif
};

}  // namespace wxstring
