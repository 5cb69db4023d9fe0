#include "bridge/table.h"

#include <wx/crt.h>

#include "topics.h"

namespace wxstring {

void addLocale(Table& table) {
  table.add("wxSetlocale", [](int category, Call& call) -> std::optional<Printable> {
    const bool isQuery = call.skipNull();
    const std::string name = isQuery ? "" : std::string(call.text().utf8_str());
    const GlobalsLock lock;
    const char* const answer = wxSetlocale(category, isQuery ? nullptr : name.c_str());
    if (answer == nullptr) return std::nullopt;
    Printable result{wxString(answer, wxConvWhateverWorks)};
    call.connection().settings.noteLocaleChange();
    return result;
  });
}

}  // namespace wxstring
