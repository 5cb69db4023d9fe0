#include "bridge/table.h"

#include <wx/crt.h>

#include "topics.h"

namespace wxstring {

void addLocale(Table& table) {
  table.add("wxSetlocale", [](int category, Call& call) -> std::optional<Printable> {
    const bool isQuery = call.skipNull();
    const std::string name = isQuery ? "" : std::string(call.text().utf8_str());
    const GlobalsLock lock;
    // What wx gives back may have been freed on Windows, by its own question about the charset. So it is asked again.
    const bool isSet = isQuery || wxSetlocale(category, name.c_str()) != nullptr;
    std::optional<Printable> result;
    if (const char* const answer = isSet ? wxSetlocale(category, nullptr) : nullptr)
      result = {wxString(answer, wxConvWhateverWorks)};
    // Windows also gives null for a locale that it has set, if its name does not convert.
    call.connection().settings.noteLocaleChange();
    return result;
  });
}

}  // namespace wxstring
