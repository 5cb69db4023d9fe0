#pragma once

#include <cstddef>

namespace wxstring_runner {

// How many units of a wxCharBuffer or a wxWCharBuffer count. That is all, unless nothing was written behind a NUL.
size_t writtenLength(const void* data, size_t length, size_t unitSize);

}  // namespace wxstring_runner
