#include "faults.h"

#include <unwind.h>
#include <wx/string.h>

#include <cstdio>
#include <string>

namespace wxstring_runner {
namespace {

Batch* current = nullptr;

// Leaves a call that cannot safely go on.
struct Abandoned {};

void note(const char* kind, const std::string& detail) { noteFault(kind, detail.c_str()); }

// The addresses of the innermost calls, in decimal.
std::string stack() {
  std::string addresses;
  _Unwind_Backtrace(
      [](_Unwind_Context* frame, void* all) {
        auto& text = *static_cast<std::string*>(all);
        text += ' ' + std::to_string(_Unwind_GetIP(frame) - 1);
        return text.size() < 200 ? _URC_NO_REASON : _URC_END_OF_STACK;
      },
      &addresses);
  return addresses;
}

void onAssertion(const wxString& file, int line, const wxString& function, const wxString& condition,
                 const wxString& message) {
  wxString detail;
  detail << stack() << '\n' << file << ':' << line << '\n' << function << '\n' << condition << '\n' << message;
  note("assertion", detail.utf8_str().data());
  throw Abandoned();
}

// How the data of each of UndefinedBehaviorSanitizer's checks begins, in GCC and in Clang.
struct Place {
  const char* file;
  uint32_t line;
};

void noteOverflow(const Place* place, const char* operation) {
  note("overflow", std::string(operation) + '\n' + place->file + ':' + std::to_string(place->line));
}

}  // namespace

bool noteFault(const char* kind, const char* detail) {
  // What follows a fault is not the function's doing.
  Trace::stop();
  if (current != nullptr && current->faultKind[0] == 0) {
    std::snprintf(current->faultDetail.data(), current->faultDetail.size(), "%s", detail);
    std::snprintf(current->faultKind.data(), current->faultKind.size(), "%s", kind);
  }
  return current != nullptr;
}

void noteFaultsIn(Batch& batch) {
  current = &batch;
  wxSetAssertHandler(onAssertion);
}

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {
void __asan_on_error() {
  if (current != nullptr) current->isReporting = true;
}

// The linker puts these in place of the sanitizer's own, which report each line only once.
void __wrap___ubsan_handle_add_overflow(const Place* place) { noteOverflow(place, "an addition"); }
void __wrap___ubsan_handle_sub_overflow(const Place* place) { noteOverflow(place, "a subtraction"); }
void __wrap___ubsan_handle_mul_overflow(const Place* place) { noteOverflow(place, "a multiplication"); }
void __wrap___ubsan_handle_negate_overflow(const Place* place) { noteOverflow(place, "a negation"); }
void __wrap___ubsan_handle_divrem_overflow(const Place* place) { noteOverflow(place, "a division"); }
}
// NOLINTEND(bugprone-reserved-identifier)

}  // namespace wxstring_runner

// lib/cpp/build/runtime.ts puts a call of this into wxString::at. The NUL at the end may be read.
void wxstringCheck(size_t index, size_t length) {
  using namespace wxstring_runner;
  if (index <= length) return;
  note("index", std::to_string(index) + ' ' + std::to_string(length) + stack());
  throw Abandoned();
}
