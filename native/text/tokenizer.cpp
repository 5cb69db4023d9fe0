#include <wx/tokenzr.h>

#include "bridge/table.h"
#include "text/items.h"
#include "topics.h"

namespace wxstring {
namespace {

class Tokenizer : public Object, public wxStringTokenizer {
 public:
  /// wx's default constructor leaves these unset, and its members would read them before they assert.
  explicit Tokenizer(size_t footprint) : footprint_(footprint) {
    m_hasMoreTokens = MoreTokens_Unknown;
    m_pos = m_stringEnd = m_string.end();
    m_delimsLen = 0;
    m_lastDelim = L'\0';
  }

  [[nodiscard]] size_t footprint() const override { return footprint_; }

 private:
  size_t footprint_;
};

size_t footprintFor(const wxString& text) { return 256 + storageOf(text).size() * sizeof(wxStringCharType); }

/// wx copies the delimiters as a C string but goes on using their full length.
const wxString& safeDelimiters(const wxString& delimiters) {
  requireMemoryToConvert(delimiters);
  wxWCharBuffer copy;
  copy = delimiters.wc_str();
  if (copy.length() + 1 < delimiters.length()) refuse("delims would make wx read out of bounds: a NUL must come last");
  return delimiters;
}

}  // namespace

void addTokenizer(Table& table) {
  table.add("wxStringTokenizer_Empty", [] { return std::make_unique<Tokenizer>(footprintFor({})); });
  table.add("wxStringTokenizer", [](const wxString& text, const wxString& delimiters, wxStringTokenizerMode mode) {
    auto tokenizer = std::make_unique<Tokenizer>(footprintFor(text));
    tokenizer->SetString(text, safeDelimiters(delimiters), mode);
    return tokenizer;
  });
  table.add("SetString", [](Tokenizer& self, const wxString& text, const wxString& delimiters,
                            wxStringTokenizerMode mode, Call& call) {
    // wx asserts on an invalid mode only after it has taken it.
    if (mode == wxTOKEN_INVALID) wxStringTokenizer().SetString({}, {}, mode);
    call.throwIfAsserted();
    self.SetString(text, safeDelimiters(delimiters), mode);
  });
  table.add("Reinit", [](Tokenizer& self, const wxString& text) {
    self.Reinit(self.GetMode() == wxTOKEN_INVALID ? wxString() : text);
  });
  table.add("CountTokens", [](Tokenizer& self) { return self.CountTokens(); });
  table.add("HasMoreTokens", [](Tokenizer& self) { return self.HasMoreTokens(); });
  table.add("GetNextToken", [](Tokenizer& self) { return self.GetNextToken(); });
  table.add("GetLastDelimiter", [](Tokenizer& self) { return wxUniChar(self.GetLastDelimiter()); });
  table.add("GetString", [](Tokenizer& self) { return self.GetString(); });
  table.add("GetPosition", [](Tokenizer& self) { return self.GetPosition(); });
  table.add("GetMode", [](Tokenizer& self) -> int { return self.GetMode(); });
  table.add("AllowEmpty", [](Tokenizer& self) { return self.AllowEmpty(); });

  table.add("wxStringTokenize", [](const wxString& text, const wxString& delimiters, wxStringTokenizerMode mode) {
    safeDelimiters(delimiters);
    if (storageOf(text).size() >= maxItems) requireItemCount(wxStringTokenizer(text, delimiters, mode).CountTokens());
    return wxStringTokenize(text, delimiters, mode);
  });
}

}  // namespace wxstring
