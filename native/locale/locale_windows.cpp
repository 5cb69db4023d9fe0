#ifdef _WIN32
#include <cstdio>

#include "locale/locale.h"

// msvcrt.dll has one locale for the process. Node has a C runtime of its own and never sees it, but both entries
// and all workers share it, so they take turns. The lock has to be shared just as widely: that of the
// runtime's unused stdin is.
namespace wxstring {

Locale::Locale() = default;

void Locale::enter() {
  _lock_file(stdin);
  outer_ = std::setlocale(LC_ALL, nullptr);
  if (outer_ != name_) std::setlocale(LC_ALL, name_.c_str());
}

void Locale::leave() {
  if (outer_ != name_) std::setlocale(LC_ALL, outer_.c_str());
  _unlock_file(stdin);
}

void Locale::noteChange() { name_ = std::setlocale(LC_ALL, nullptr); }

}  // namespace wxstring
#endif
