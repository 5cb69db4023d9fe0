#include "exceptions.h"

#include <cxxabi.h>

#include <cstdlib>
#include <typeinfo>

namespace wxstring_runner {
namespace {

std::string thrownType() {
  const std::type_info* type = abi::__cxa_current_exception_type();
  char* readable = type != nullptr ? abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr) : nullptr;
  std::string name = readable != nullptr ? readable : "an exception";
  std::free(readable);
  return name;
}

std::string joined(const std::string& type, const std::string& text) { return (type + ": " + text).substr(0, 4096); }

}  // namespace

std::string thrownText() {
  try {
    throw;
  } catch (const TooLarge&) {
    throw;
  } catch (const Refused&) {
    throw;
  } catch (const std::exception& error) {
    return joined(thrownType(), error.what());
  } catch (const wxString& text) {
    return joined(thrownType(), text.utf8_str().data());
  } catch (const std::string& text) {
    return joined("std::string", text);
  } catch (const std::wstring& text) {
    return joined("std::wstring", wxString(text).utf8_str().data());
  } catch (const char* text) {
    return joined(thrownType(), text != nullptr ? text : "null");
  } catch (const wchar_t* text) {
    return joined(thrownType(), wxString(text).utf8_str().data());
  } catch (...) {
    return thrownType();
  }
}

void noteException(Writer& out) {
  out.exception(thrownText());
  if (describeThrown != nullptr) describeThrown(out);
}

}  // namespace wxstring_runner
