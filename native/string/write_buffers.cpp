#include "bridge/table.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {
namespace {

/// Runs one of wx's buffer objects over a new string, which replaces `self` only if wx does not assert.
template <typename Buffer, typename Finish>
void commit(wxString& self, const Wide& data, const Call& call, Finish finish) {
  wxString result;
  {
    Buffer buffer(result, data.size());
    std::copy_n(data.data(), data.size(), static_cast<wxChar*>(buffer));
    finish(buffer);
  }
  call.throwIfAsserted();
  self.swap(result);
}

}  // namespace

// JavaScript writes into an array of its own, so wx's buffer lives only while it is opened and while it is committed.
void addWriteBuffers(Table& table) {
  table.add("wxStringBuffer", [](const wxString& self, size_t length) {
    requireLength(length);
    requireMemory(length * 3 * sizeof(wchar_t));
    requireMemoryToConvert(self);
    size_t present = 0;
    std::ignore = self.tchar_str<wxChar>(&present);
    wxString copy = self;
    wxStringBuffer buffer(copy, length);
    std::wstring contents(static_cast<wxChar*>(buffer), std::min(present, length));
    contents.resize(length);
    return contents;
  });
  table.add("wxStringBuffer_Commit", [](wxString& self, const Wide& data, Call& call) {
    commit<wxStringBuffer>(self, data, call, [](wxStringBuffer& /*buffer*/) {});
  });
  table.add("wxStringBufferLength_Commit", [](wxString& self, const Wide& data, size_t length, Call& call) {
    requireCount(data.size(), length);
    commit<wxStringBufferLength>(self, data, call, [&](wxStringBufferLength& buffer) {
      if (length != wxString::npos) buffer.SetLength(length);
    });
  });
}

}  // namespace wxstring
