#ifndef _WIN32
#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>
#include <tuple>

#include "locale/locale.h"

namespace wxstring {
namespace {

struct Category {
  int id;
  int mask;
  const char* name;
};

// A mixed locale's name lists the categories in the C library's own order and form.
#ifdef __GLIBC__
constexpr bool labelsCategories = true;
#else
constexpr bool labelsCategories = false;
#endif

#ifdef __APPLE__
constexpr char separator = '/';
constexpr const char* nameOfPosix = "POSIX";
constexpr std::array categories{
    Category{LC_COLLATE, LC_COLLATE_MASK, "LC_COLLATE"},
    Category{LC_CTYPE, LC_CTYPE_MASK, "LC_CTYPE"},
    Category{LC_MONETARY, LC_MONETARY_MASK, "LC_MONETARY"},
    Category{LC_NUMERIC, LC_NUMERIC_MASK, "LC_NUMERIC"},
    Category{LC_TIME, LC_TIME_MASK, "LC_TIME"},
    Category{LC_MESSAGES, LC_MESSAGES_MASK, "LC_MESSAGES"},
};
#else
constexpr char separator = ';';
constexpr const char* nameOfPosix = "C";
constexpr std::array categories{
    Category{LC_CTYPE, LC_CTYPE_MASK, "LC_CTYPE"},
    Category{LC_NUMERIC, LC_NUMERIC_MASK, "LC_NUMERIC"},
    Category{LC_TIME, LC_TIME_MASK, "LC_TIME"},
    Category{LC_COLLATE, LC_COLLATE_MASK, "LC_COLLATE"},
    Category{LC_MONETARY, LC_MONETARY_MASK, "LC_MONETARY"},
    Category{LC_MESSAGES, LC_MESSAGES_MASK, "LC_MESSAGES"},
#ifdef __GLIBC__
    Category{LC_PAPER, LC_PAPER_MASK, "LC_PAPER"},
    Category{LC_NAME, LC_NAME_MASK, "LC_NAME"},
    Category{LC_ADDRESS, LC_ADDRESS_MASK, "LC_ADDRESS"},
    Category{LC_TELEPHONE, LC_TELEPHONE_MASK, "LC_TELEPHONE"},
    Category{LC_MEASUREMENT, LC_MEASUREMENT_MASK, "LC_MEASUREMENT"},
    Category{LC_IDENTIFICATION, LC_IDENTIFICATION_MASK, "LC_IDENTIFICATION"},
#endif
};
#endif

thread_local Locale* entered = nullptr;

std::string fromEnvironment(const Category& category) {
  for (const char* variable : {"LC_ALL", category.name, "LANG"}) {
    const char* const value = std::getenv(variable);
    if (value != nullptr && *value != '\0') return value;
  }
  return "C";
}

/// Where a mixed name has the category with this index, or npos.
std::size_t startOfPart(std::size_t index, const std::string& name) {
  if constexpr (labelsCategories) {
    const std::string label = std::string(categories[index].name) + '=';
    const std::size_t found = name.find(label);
    return found == std::string::npos ? found : found + label.size();
  }
  std::size_t start = 0;
  for (; index > 0; --index) {
    start = name.find(separator, start);
    if (start++ == std::string::npos) return std::string::npos;
  }
  return start;
}

/// The part of `request` that applies to one category. A mixed name that lacks it stays whole, and fails to load.
std::string nameFor(std::size_t index, const std::string& request) {
  std::string name = request.empty() ? fromEnvironment(categories[index]) : request;
  if (const std::size_t start = startOfPart(index, name); start != std::string::npos)
    name = name.substr(start, name.find(separator, start) - start);
  return name == "POSIX" ? nameOfPosix : name;
}

}  // namespace

Locale::Locale() : names_(categories.size(), "C") {
  handle_ = load(names_);
  if (handle_ == nullptr) throw std::bad_alloc();
}

void Locale::enter() {
  outer_ = uselocale(handle_);
  entered = this;
}

void Locale::leave() {
  entered = nullptr;
  uselocale(outer_);
}

locale_t Locale::load(const Names& names) {
  if (const auto known = loaded_.find(names); known != loaded_.end()) return known->second.get();
  Handle handle(newlocale(LC_ALL_MASK, "C", nullptr));
  for (std::size_t index = 0; handle && index < categories.size(); ++index) {
    if (names[index] == "C") continue;
    if (names[index].empty() || names[index].find(separator) != std::string::npos) return nullptr;
    locale_t changed = newlocale(categories[index].mask, names[index].c_str(), handle.get());
    if (changed == nullptr) return nullptr;
#ifndef __APPLE__
    // newlocale has taken over the locale that it was given. Apple's makes a copy.
    std::ignore = handle.release();
#endif
    handle.reset(changed);
  }
  if (!handle) return nullptr;
  if (loaded_.size() > 64) {
    for (auto entry = loaded_.begin(); entry != loaded_.end();) {
      entry = entry->second.get() == handle_ ? std::next(entry) : loaded_.erase(entry);
    }
  }
  return loaded_.emplace(names, std::move(handle)).first->second.get();
}

const char* Locale::set(int category, const char* name) {
  const auto* const single =
      std::find_if(categories.begin(), categories.end(), [&](const Category& each) { return each.id == category; });
  if (category != LC_ALL && single == categories.end()) return nullptr;

  if (name != nullptr) {
    Names names = names_;
    for (std::size_t index = 0; index < categories.size(); ++index) {
      if (category == LC_ALL || category == categories[index].id) names[index] = nameFor(index, name);
    }
    locale_t handle = load(names);
    if (handle == nullptr) return nullptr;
    names_ = std::move(names);
    handle_ = handle;
    uselocale(handle_);
  }

  if (category != LC_ALL) return names_[static_cast<std::size_t>(single - categories.begin())].c_str();
  if (std::equal(names_.begin() + 1, names_.end(), names_.begin())) return names_.front().c_str();
  answer_.clear();
  for (std::size_t index = 0; index < categories.size(); ++index) {
    if (index > 0) answer_ += separator;
    if (labelsCategories) answer_ += std::string(categories[index].name) + '=';
    answer_ += names_[index];
  }
  return answer_.c_str();
}

namespace {

/// While the binary loads, wx switches to the environment's locale to learn its charset, and back to "C".
const char* setWhileLoading(int category, const char* name) {
  static Locale locale;
  static locale_t outer = uselocale(nullptr);
  const char* const answer = locale.set(category, name);
  if (std::string(locale.set(LC_ALL, nullptr)) == "C") uselocale(outer);
  return answer;
}

}  // namespace
}  // namespace wxstring

// wx is linked statically and this symbol is not exported, so wx's own calls arrive here and the host's never do.
// That is how the real wxSetlocale and wxLocale code run without touching the process's locale.
extern "C" char* setlocale(int category, const char* locale)
#ifdef __GLIBC__
    noexcept
#endif
{
  using wxstring::entered;
  try {
    return const_cast<char*>(entered != nullptr ? entered->set(category, locale)
                                                : wxstring::setWhileLoading(category, locale));
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}
#endif
