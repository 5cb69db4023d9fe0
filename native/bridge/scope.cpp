#include "bridge/scope.h"

#include <wx/convauto.h>
#include <wx/string.h>

#include "bridge/messages.h"

#ifdef _WIN32
#include <wx/msw/wrapwin.h>
#endif

namespace wxstring {
namespace {

thread_local Scope* active = nullptr;

std::recursive_mutex& globalsMutex() {
  static std::recursive_mutex mutex;
  return mutex;
}

void onAssertion(const wxString& /*file*/, int /*line*/, const wxString& function, const wxString& condition,
                 const wxString& message) {
  if (active == nullptr) return;
  if (active->logsAssertions()) return Messages::post(L"assertion", message.empty() ? condition : message);
  const auto text = [](const wxString& part) { return std::string(part.utf8_str()); };
  active->noteAssertion({Failure::assertion, text(message), text(condition), text(function)});
}

/// Node unloads an addon with its last worker, but wx's thread-local keys and globals must stay valid.
void stayLoaded() {
#ifdef _WIN32
  HMODULE module = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     reinterpret_cast<LPCWSTR>(&stayLoaded), &module);
#endif
}

}  // namespace

void initialiseWx() {
  static std::once_flag once;
  std::call_once(once, [] {
    stayLoaded();
    wxSetAssertHandler(onAssertion);
    Messages::install();

    Settings settings;
    const Scope scope(settings);
    double number = 0;
    wxString::FromCDouble(number).ToCDouble(&number);
    for (const wxMBConv* conv : std::initializer_list<const wxMBConv*>{&wxConvLibc, &wxConvUTF8, &wxConvISO8859_1}) {
      conv->GetMBNulLen();
    }
  });
}

GlobalsLock::GlobalsLock() : guard_(globalsMutex()) {
  const Settings& settings = Scope::current().settings();
  wxLocaleIsUtf8 = settings.localeIsUtf8;
  wxConvAuto::SetFallbackEncoding(settings.fallbackEncoding);
}

Scope::Scope(Settings& settings) : settings_(settings) {
  active = this;
  settings_.locale.enter();
  if (wxUSE_UNICODE_UTF8) lock_.emplace();
}

Scope::~Scope() {
  lock_.reset();
  settings_.locale.leave();
  active = nullptr;
}

Scope& Scope::current() { return *active; }

void Scope::noteFailure(Failure failure) {
  if (!assertion_) assertion_ = std::move(failure);
}

void Scope::noteAssertion(Failure failure) {
  noteFailure(std::move(failure));
  if (stops_) throwIfAsserted();
}

}  // namespace wxstring
