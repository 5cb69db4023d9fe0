#pragma once

#include <wx/uilocale.h>

#include "bridge/scope.h"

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
  GlobalsLock lock_;
  wxUILocale first_;
};

}  // namespace wxstring
