// The process that calls the user's function. It may die at any moment.
#include <cxxabi.h>
#include <unistd.h>
#include <wx/crt.h>

#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <typeinfo>

#include "faults.h"
#include "wire.h"

namespace wxstring_runner {
namespace {

std::string thrownType() {
  const std::type_info* type = abi::__cxa_current_exception_type();
  char* readable = type != nullptr ? abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr) : nullptr;
  std::string name = readable != nullptr ? readable : "an exception";
  std::free(readable);
  return name;
}

void noteThrown(Writer& out, const std::string& type, const std::string& text) {
  out.failure("exception", (type + ": " + text).substr(0, 4096));
}

void answer(Reader in, Writer& out) {
  try {
    wxstringAnswer(in, out);
  } catch (const TooLarge&) {
    out.failure("size", "");
  } catch (const Refused& refused) {
    out.failure("argument", refused.reason);
  } catch (const std::exception& error) {
    noteThrown(out, thrownType(), error.what());
  } catch (const wxString& text) {
    noteThrown(out, thrownType(), text.utf8_str().data());
  } catch (const std::string& text) {
    noteThrown(out, "std::string", text);
  } catch (const std::wstring& text) {
    noteThrown(out, "std::wstring", wxString(text).utf8_str().data());
  } catch (const char* text) {
    noteThrown(out, thrownType(), text != nullptr ? text : "null");
  } catch (const wchar_t* text) {
    noteThrown(out, thrownType(), wxString(text).utf8_str().data());
  } catch (...) {
    out.failure("exception", thrownType());
  }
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

void answerAll(Batch& batch) {
  const char* next = batch.request.rest.data();
  const std::string locale = Reader(next).narrow();
  next += sizeof(uint32_t) + locale.size();
  for (uint32_t index = 0; !batch.isFinished(); ++index, next += sizeof(uint32_t) + Reader(next).count()) {
    const Progress before = batch.progress;
    // An earlier worker has answered these.
    if (index < before.answered) continue;
    Writer out(&batch.answers[before.size], batch.answers.size() / 2);
    if (useLocale(locale))
      answer(Reader(next + sizeof(uint32_t)), out);
    else
      out.failure("locale", locale);
    if (batch.faultKind[0] != 0) out.failure(batch.faultKind.data(), batch.faultDetail.data());
    batch.faultKind[0] = 0;
    batch.progress = Progress{index + 1, before.size + static_cast<uint32_t>(out.size())};
  }
}

}  // namespace

void work(Batch& batch, int start, int finished) {
  noteFaultsIn(batch);
  for (char signal = 0; ::read(start, &signal, 1) == 1;) {
    answerAll(batch);
    std::cout.flush();
    std::fflush(nullptr);
    if (::write(finished, &signal, 1) != 1) break;
  }
  _exit(0);
}

}  // namespace wxstring_runner
