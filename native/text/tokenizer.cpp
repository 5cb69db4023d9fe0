#include <wx/tokenzr.h>

#include "bridge/table.h"
#include "topics.h"

namespace wxstring {
namespace {

/// wx copies the delimiters as a C string but goes on using their full length. So it looks past the end of its copy for
/// each character of the text that is not in it.
void requireSafeDelimiters(const wxString& text, const wxString& delimiters) {
  requireMemoryToConvert(delimiters);
  wxWCharBuffer copy;
  copy = delimiters.wc_str();
  if (copy.length() + 1 >= delimiters.length()) return;
  const std::wstring_view copied(copy.data(), copy.length() + 1);
  if (std::all_of(text.begin(), text.end(), [&](wchar_t ch) { return copied.find(ch) != std::wstring_view::npos; }))
    return;
  refuse("delims would make wx read out of bounds: a NUL must come last");
}

class Tokenizer : public Object, public wxStringTokenizer {
 public:
  /// wx's default constructor leaves these unset, and its members would read them before they assert.
  Tokenizer() {
    m_hasMoreTokens = MoreTokens_Unknown;
    m_pos = m_stringEnd = m_string.end();
    m_delimsLen = 0;
    m_lastDelim = L'\0';
  }

  [[nodiscard]] size_t footprint() const override {
    return sizeof *this + footprintOf(m_string) + footprintOf(delimiters_) + m_delimsLen * sizeof(wchar_t);
  }

  [[nodiscard]] const wxString& text() const { return m_string; }
  [[nodiscard]] const wxString& delimiters() const { return delimiters_; }

  void start(const wxString& text, const wxString& delimiters, wxStringTokenizerMode mode) {
    // wx asserts on an invalid mode only after it has taken it.
    if (mode == wxTOKEN_INVALID) wxStringTokenizer().SetString({}, {}, mode);
    Scope::current().throwIfAsserted();
    requireSafeDelimiters(text, delimiters);
    delimiters_ = delimiters;
    SetString(text, delimiters, mode);
  }

  void copy(const Tokenizer& other) {
    requireMemory(other.footprint());
    wxStringTokenizer::operator=(other);
    // wx's copies share this buffer and count its users in 16 bits, so it would be freed while in use.
    m_delims = wxCharTypeBuffer<wchar_t>(m_delims.data(), m_delims.length());
    delimiters_ = other.delimiters_;
  }

 private:
  wxString delimiters_;
};

}  // namespace

void addTokenizer(Table& table) {
  table.add("wxStringTokenizer_Empty", [] { return std::make_unique<Tokenizer>(); });
  table.add("wxStringTokenizer", [](const wxString& text, const wxString& delimiters, wxStringTokenizerMode mode) {
    auto tokenizer = std::make_unique<Tokenizer>();
    tokenizer->start(text, delimiters, mode);
    return tokenizer;
  });
  table.add("wxStringTokenizer_Copy", [](Tokenizer& other) {
    auto tokenizer = std::make_unique<Tokenizer>();
    tokenizer->copy(other);
    return tokenizer;
  });
  table.add("assign_Tokenizer", [](Tokenizer& self, Tokenizer& other, Call& call) {
    self.copy(other);
    call.connection().objects.recount(self);
  });
  table.add("SetString", [](Tokenizer& self, const wxString& text, const wxString& delimiters,
                            wxStringTokenizerMode mode, Call& call) {
    self.start(text, delimiters, mode);
    call.connection().objects.recount(self);
  });
  table.add("Reinit", [](Tokenizer& self, const wxString& text, Call& call) {
    requireSafeDelimiters(text, self.delimiters());
    self.Reinit(self.GetMode() == wxTOKEN_INVALID ? wxString() : text);
    call.connection().objects.recount(self);
  });
  table.add("textAndDelimiters", [](Tokenizer& self) { return std::pair(self.text(), self.delimiters()); });
  table.add("CountTokens", [](Tokenizer& self) { return self.CountTokens(); });
  table.add("HasMoreTokens", [](Tokenizer& self) { return self.HasMoreTokens(); });
  table.add("GetNextToken", [](Tokenizer& self) { return self.GetNextToken(); });
  table.add("GetLastDelimiter", [](Tokenizer& self) { return wxUniChar(self.GetLastDelimiter()); });
  table.add("GetString", [](Tokenizer& self) { return self.GetString(); });
  table.add("GetPosition", [](Tokenizer& self) { return self.GetPosition(); });
  table.add("GetMode", [](Tokenizer& self) -> int { return self.GetMode(); });
  table.add("AllowEmpty", [](Tokenizer& self) { return self.AllowEmpty(); });

  table.add("wxStringTokenize", [](const wxString& text, const wxString& delimiters, wxStringTokenizerMode mode) {
    requireSafeDelimiters(text, delimiters);
    if (storageOf(text).size() >= maxItems) requireItemCount(wxStringTokenizer(text, delimiters, mode).CountTokens());
    return wxStringTokenize(text, delimiters, mode);
  });
}

}  // namespace wxstring
