#include "faults.h"

#include <unistd.h>
#include <unwind.h>
#include <wx/string.h>

#include <cstdio>
#include <string>

namespace wxstring_runner {
namespace {

Batch* current = nullptr;
uint32_t passed = 0;

// Leaves a call that cannot safely go on.
struct Abandoned {};

void note(const char* kind, const std::string& detail) { noteFault(kind, detail.c_str()); }

// The addresses of the innermost calls, in decimal, each after a space. It allocates nothing.
struct Stack {
  explicit Stack(size_t most = 20) : left(most) {
    _Unwind_Backtrace(
        [](_Unwind_Context* frame, void* self) {
          auto& [text, size, left] = *static_cast<Stack*>(self);
          size += std::snprintf(&text[size], text.size() - size, " %zu", size_t{_Unwind_GetIP(frame) - 1});
          return --left > 0 ? _URC_NO_REASON : _URC_END_OF_STACK;
        },
        this);
  }

  static constexpr size_t deepest = 48;
  std::array<char, deepest * 21 + 1> text{};
  size_t size = 0;
  size_t left;
};

// These headers of wx assert before an index or a format's argument is used unchecked. An invalid date is the lowest
// integer, with which wx goes on to reckon.
bool precedesUndefined(const wxString& file, const wxString& message) {
  for (const char* name : {"arrstr", "buffer", "dynarray", "list", "strvararg", "vector"})
    if (file.EndsWith(wxString("wx/") + name + ".h")) return true;
  return message == "invalid wxDateTime";
}

// Each death costs a new process, which a search cannot afford for most of its inputs.
bool mostlyEndsInDeath(const Sequels& sequels) { return sequels.deaths > 50 + sequels.answers; }

void onAssertion(const wxString& file, int line, const wxString& function, const wxString& condition,
                 const wxString& message) {
  const bool isFirst = current->assertion[0] == 0;
  if (isFirst) current->assertionSlot = line + file.length();
  const Passing passing = current->request.passing;
  const bool goesOn = passing != Passing::never && !current->trace.isMaking() && !precedesUndefined(file, message) &&
                      (passing == Passing::always || !mostlyEndsInDeath(current->sequels[current->assertionSlot]));
  if (goesOn) ++passed;
  if (goesOn && !isFirst) return;
  wxString detail;
  detail << Stack().text.data() << '\n'
         << file << ':' << line << '\n'
         << function << '\n'
         << condition << '\n'
         << message;
  if (!goesOn) {
    note("assertion", detail.utf8_str().data());
    throw Abandoned();
  }
  std::snprintf(current->assertion.data(), current->assertion.size(), "%s", detail.utf8_str().data());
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

bool hasFault() { return current->faultKind[0] != 0; }

uint32_t passedAssertions() { return passed; }

void endWithEffect(const char* deed, const char* call, const char* path) {
  std::array<char, sizeof current->faultDetail> detail{};
  std::snprintf(detail.data(), detail.size(), "%s\n%s\n%s%s%s", Stack(Stack::deepest).text.data(), deed, call,
                path != nullptr ? "\n" : "", path != nullptr ? path : "");
  // It counts for more than an earlier fault of the call.
  if (current != nullptr) current->faultKind[0] = 0;
  noteFault("effect", detail.data());
  _exit(1);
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

// lib/cpp/build/runner-headers.ts puts a call of this into wxString::at. The NUL at the end may be read.
void wxstringCheck(size_t index, size_t length) {
  using namespace wxstring_runner;
  if (index <= length) return;
  note("index", std::to_string(index) + ' ' + std::to_string(length) + Stack().text.data());
  throw Abandoned();
}
