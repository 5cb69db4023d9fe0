// The process that calls the user's function. It may die at any moment.
#include <unistd.h>
#include <wx/crt.h>

#include <cerrno>
#include <cfenv>
#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <iostream>

#include "confinement.h"
#include "elsewhere.h"
#include "exceptions.h"
#include "faults.h"
#include "loans.h"
#include "wire.h"

namespace wxstring_runner {
namespace {

void answer(Reader in, Writer& out) {
  try {
    try {
      wxstringAnswer(in, out);
    } catch (...) {
      noteException(out);
    }
    Trace::stop();
    // What it has written to a file is its own doing, and not that of a later call.
    std::fflush(nullptr);
    writeFiles(out);
  } catch (const TooLarge&) {
    out.failure("size", "");
  } catch (const Refused& refused) {
    out.failure("argument", refused.reason);
  }
  returnLoans();
}

// The function may have changed the locale, and that must not decide the next answer.
bool useLocale(const std::string& name) {
  static std::string asked;
  static std::string given;
  if (name == asked && given == std::setlocale(LC_ALL, nullptr)) return true;
  if (wxSetlocale(LC_ALL, name.c_str()) == nullptr) return false;
  asked = name;
  given = std::setlocale(LC_ALL, nullptr);
  return true;
}

// What an earlier call may have left in the C library, without meaning to.
void resetLibrary() {
  std::fesetround(FE_TONEAREST);
  std::feclearexcept(FE_ALL_EXCEPT);
  errno = 0;
}

void answerAll(Batch& batch, bool mayRun) {
  const char* next = batch.request.rest.data();
  const std::string locale = Reader(next).narrow();
  next += sizeof(uint32_t) + locale.size();
  for (uint32_t index = 0; !batch.isFinished(); ++index, next += sizeof(uint32_t) + Reader(next).count()) {
    // An earlier worker has answered these.
    if (index < batch.progress.load().answered) continue;
    Writer out = batch.writer();
    const bool hasLocale = useLocale(locale);
    resetLibrary();
    if (batch.request.tracing != Tracing::none) batch.trace.start(batch.request.tracing == Tracing::detailed);
    if (mayRun && hasLocale)
      answer(Reader(next + sizeof(uint32_t), &out), out);
    else
      out.failure(mayRun ? "locale" : "unconfined", locale);
    Trace::stop();
    if (batch.assertion[0] != 0) ++batch.sequels[batch.assertionSlot].answers;
    batch.finishCase(out);
    if (batch.request.fresh == Fresh::each) return;
  }
}

}  // namespace

void work(Batch& batch, int start, int finished) {
  noteFaultsIn(batch);
  const bool mayRun = Confinement::enter();
  hideMachine(true);
  for (char signal = 0; ::read(start, &signal, 1) == 1;) {
    answerAll(batch, mayRun);
    std::cout.flush();
    std::fflush(nullptr);
    if (::write(finished, &signal, 1) != 1) break;
  }
  _exit(0);
}

}  // namespace wxstring_runner
