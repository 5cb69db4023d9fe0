#pragma once

#include <wx/crt.h>
#include <wx/fontenc.h>

#include <memory>
#include <mutex>
#include <optional>

#include "bridge/errors.h"
#include "bridge/spares.h"
#include "locale/locale.h"
#include "windows/runtime.h"

class wxUILocale;

namespace wxstring {

/// What each JavaScript thread and entry must have for itself, most of which wx keeps for the whole process.
struct Settings {
#ifdef _WIN32
  /// wx offers UTF-8 storage only on Unix. On Windows its `char` printf would read each format in the ANSI code page,
  /// so there the locale never counts as UTF-8.
  static constexpr bool needsWidePrintf = wxUSE_UNICODE_UTF8;
#else
  static constexpr bool needsWidePrintf = false;
#endif

  Locale locale;
  /// The UTF-8 build starts as after `wxSetlocale(LC_ALL, "C")`, which wx counts as a UTF-8 locale.
  bool localeIsUtf8 = wxUSE_UNICODE_UTF8 && !needsWidePrintf;
  wxFontEncoding fallbackEncoding = wxFONTENCODING_ISO8859_1;
  /// Null for wx's first, which is "C".
  std::shared_ptr<const wxUILocale> uiLocale;
  Spares spares;

  /// Takes over what wx's `wxSetlocale` has just done. Call it under the `GlobalsLock`.
  void noteLocaleChange() {
    locale.noteChange();
    if (!needsWidePrintf) localeIsUtf8 = wxLocaleIsUtf8;
  }
};

/// Prepares wx, once for the process. It makes the globals that wx would make on first use, where threads could race.
void initialiseWx();

/// Holds wx's process-wide state (converter caches, `wxLocaleIsUtf8`, `wxConvAuto`'s fallback) for one thread,
/// and sets it to that thread's values.
class GlobalsLock {
 public:
  GlobalsLock();

 private:
  std::lock_guard<std::recursive_mutex> guard_;
};

/// Surrounds each call into wx: installs the caller's locale and collects wx's assertions.
class Scope {
 public:
  explicit Scope(Settings& settings);
  ~Scope();
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  /// The scope that this thread is in. Scopes do not nest, as no JavaScript runs inside one.
  static Scope& current();

  Settings& settings() { return settings_; }

  /// Keeps the first assertion. wx asserts in destructors too, so it cannot be thrown on the spot.
  void noteAssertion(Failure failure);
  /// Keeps a failure in the same way, and never throws it on the spot.
  void noteFailure(Failure failure);

  /// Throws it on the spot after all, for a call in which wx would go on into undefined behaviour.
  void stopAtAssertion() { stops_ = true; }

  /// Makes messages of them, for a call in which wx asserts about a user's data and then goes on safely.
  void logAssertions() { logs_ = true; }
  [[nodiscard]] bool logsAssertions() const { return logs_; }

  void throwIfAsserted() const {
    if (assertion_) throw Failure(*assertion_);
  }

 private:
  Settings& settings_;
  std::optional<Failure> assertion_;
  bool stops_ = false;
  bool logs_ = false;
  /// The UTF-8 build reads `wxLocaleIsUtf8` all over, so there a whole call holds the lock.
  std::optional<GlobalsLock> lock_;
#ifdef _WIN32
  ParameterTrap trap_;
#endif
};

}  // namespace wxstring
