#ifdef _WIN32
#include "locale/locale.h"

// Both entries, and any other DLL, share the runtime. So for the length of a call the thread has a locale of its own.
// Names are kept wide, as one such as "Turkish_Türkiye" does not convert in every charset.
namespace wxstring {

Locale::Locale() = default;

void Locale::enter() {
  outerMode_ = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
  outer_ = _wsetlocale(LC_ALL, nullptr);
  if (outer_ != name_) _wsetlocale(LC_ALL, name_.c_str());
}

void Locale::leave() {
  if (outer_ != name_) _wsetlocale(LC_ALL, outer_.c_str());
  _configthreadlocale(outerMode_);
}

void Locale::noteChange() { name_ = _wsetlocale(LC_ALL, nullptr); }

}  // namespace wxstring
#endif
