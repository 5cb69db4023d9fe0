// What the user's C++ has thrown, as an answer. Both are called while the exception is being handled.
#pragma once

#include "wire.h"

namespace wxstring_runner {

// Its type, and its text if it has one.
std::string thrownText();

// Makes it the answer. The runner's own exceptions are thrown again.
void noteException(Writer& out);

}  // namespace wxstring_runner
