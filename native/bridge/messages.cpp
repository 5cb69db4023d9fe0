#include "bridge/messages.h"

#include <wx/log.h>

#include "bridge/limits.h"

namespace wxstring {
namespace {

thread_local Messages* listening = nullptr;

class MessageLog final : public wxLog {
 protected:
  void DoLogRecord(wxLogLevel level, const wxString& text, const wxLogRecordInfo& /*info*/) override {
    Messages::post(level == wxLOG_Error ? L"error" : L"warning", text);
  }
};

}  // namespace

Messages::Listener::Listener(Messages& messages) { listening = &messages; }

Messages::Listener::~Listener() { listening = nullptr; }

void Messages::install() {
  wxLog::SetLogLevel(wxLOG_Warning);
  // wx has been given no main thread, so every thread logs straight to this one target.
  wxLog::SetActiveTarget(new MessageLog);
}

void Messages::post(const wchar_t* level, const wxString& text) {
  if (listening == nullptr) return;
  if (listening->bytes_ >= mostBytes) {
    ++listening->leftOut_;
    return;
  }
  listening->levels_.Add(level);
  listening->texts_.Add(text);
  listening->bytes_ += 2 * sizeof(wxString) + storageOf(text).size() * sizeof(wxStringCharType);
}

std::pair<wxArrayString, wxArrayString> Messages::take() {
  if (leftOut_ != 0) {
    levels_.Add(L"warning");
    texts_.Add(std::to_wstring(leftOut_) + L" more messages were left out");
  }
  const Messages taken = std::exchange(*this, Messages());
  return {taken.levels_, taken.texts_};
}

}  // namespace wxstring
