#pragma once

#include <wx/mstream.h>

#include <new>
#include <string>

#include "bridge/arrays.h"
#include "bridge/limits.h"
#include "bridge/objects.h"

namespace wxstring {

struct MemoryInput : Object {
  MemoryInput(const char* data, size_t size) : bytes(data, size), stream(bytes.data(), bytes.size()) {}

  [[nodiscard]] size_t footprint() const override { return sizeof *this + bytes.size(); }

  std::string bytes;
  wxMemoryInputStream stream;
};

class MemoryOutput : public Object, public wxMemoryOutputStream {
 public:
  [[nodiscard]] size_t footprint() const override { return sizeof *this + bytes().size; }

  [[nodiscard]] Span<const char> bytes() const {
    return {static_cast<const char*>(GetOutputStreamBuffer()->GetBufferStart()), static_cast<size_t>(GetLength())};
  }

 protected:
  /// When memory runs out, wx would drop the bytes in silence.
  size_t OnSysWrite(const void* data, size_t size) override {
    requireLength(bytes().size, size);
    requireMemory(size);
    if (wxMemoryOutputStream::OnSysWrite(data, size) != size) throw std::bad_alloc();
    return size;
  }
};

}  // namespace wxstring
