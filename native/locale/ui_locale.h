#pragma once

#include <wx/uilocale.h>

#include "bridge/scope.h"

#ifdef __APPLE__
extern "C" void* objc_autoreleasePoolPush();
extern "C" void objc_autoreleasePoolPop(void* pool);
#endif

namespace wxstring {

/// Makes this thread's UI locale the one that wx keeps for the process. It is taken out again before the lock is
/// released, since its references are counted without one.
class UiLocaleLock {
 public:
  UiLocaleLock();
  ~UiLocaleLock();
  UiLocaleLock(const UiLocaleLock&) = delete;
  UiLocaleLock& operator=(const UiLocaleLock&) = delete;

 private:
#ifdef __APPLE__
  /// There the UI locale is Cocoa's, whose temporary objects no thread of Node's would ever release.
  std::unique_ptr<void, void (*)(void*)> pool_{objc_autoreleasePoolPush(), objc_autoreleasePoolPop};
#endif
  GlobalsLock lock_;
  wxUILocale first_;
};

}  // namespace wxstring
