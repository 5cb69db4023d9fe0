#include "bridge/messages.h"

#include <wx/log.h>

#include "bridge/limits.h"

namespace wxstring {
namespace {

thread_local Messages* listening = nullptr;

/// Unlike the general level, that of a component is set and read under a lock of wx's.
void setLogging(bool isOn) { wxLog::SetComponentLevel(L"wx", isOn ? wxLOG_Warning : wxLOG_FatalError); }

class MessageLog final : public wxLog {
 protected:
  void DoLogRecord(wxLogLevel level, const wxString& text, const wxLogRecordInfo& /*info*/) override {
    Messages::post(level == wxLOG_Error ? L"error" : L"warning", text);
  }
};

}  // namespace

Messages::Listener::Listener(Messages& messages) {
  setLogging(messages.bytes_ < mostBytes);
  listening = &messages;
}

Messages::Listener::~Listener() {
  listening = nullptr;
  setLogging(false);
}

void Messages::install() {
  wxLog::SetLogLevel(wxLOG_FatalError);
  setLogging(false);
  // wx has been given no main thread, so every thread logs straight to this one target.
  wxLog::SetActiveTarget(new MessageLog);
}

void Messages::post(const wchar_t* level, const wxString& text) {
  if (listening == nullptr || listening->bytes_ >= mostBytes) return;
  listening->levels_.Add(level);
  listening->texts_.Add(text);
  listening->bytes_ += 2 * sizeof(wxString) + storageOf(text).size() * sizeof(wxStringCharType);
  if (listening->bytes_ < mostBytes) return;
  listening->levels_.Add(L"warning");
  listening->texts_.Add(L"there was no room for any further messages");
  setLogging(false);
}

std::pair<wxArrayString, wxArrayString> Messages::take() {
  const Messages taken = std::exchange(*this, Messages());
  return {taken.levels_, taken.texts_};
}

}  // namespace wxstring
