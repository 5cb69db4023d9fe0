#pragma once

#include <napi.h>

namespace wxstring {

/// Adds the facts that only the compiler knows. lib/wx/bridge/load.ts has their types.
void describeBuild(Napi::Object exports);

}  // namespace wxstring
