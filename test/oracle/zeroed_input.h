#pragma once

#include <wx/mstream.h>

#include <cstring>

/// wxFileConfig converts one byte more than it has read.
struct ZeroedInput : wxMemoryInputStream {
  using wxMemoryInputStream::wxMemoryInputStream;
  wxInputStream& Read(void* buffer, size_t size) override { return wxInputStream::Read(memset(buffer, 0, size), size); }
};
