#include <wx/string.h>

#include <stdexcept>
#include <vector>

enum SymbolKind { SYMBOL_VARIABLE, SYMBOL_CONSTANT };

// The names of a macro language, in nested scopes.
class SymbolTable {
 public:
  explicit SymbolTable(bool matchCase) : matchCase_(matchCase) {}

  void Enter() { starts_.push_back(symbols_.size()); }

  // Returns the names of the scope that were never read.
  std::vector<wxString> Leave() {
    if (starts_.empty()) throw std::logic_error("no scope is open");
    std::vector<wxString> unused;
    for (size_t at = starts_.back(); at < symbols_.size(); ++at)
      if (!symbols_[at].read) unused.push_back(symbols_[at].key);
    symbols_.resize(starts_.back());
    starts_.pop_back();
    return unused;
  }

  bool Declare(const wxString& name, SymbolKind kind, int value) {
    const int start = starts_.empty() ? 0 : static_cast<int>(starts_.back());
    if (Find(name) >= start) return false;
    symbols_.push_back({KeyOf(name), kind == SYMBOL_CONSTANT, value, false});
    return true;
  }

  void Assign(const wxString& name, int value) {
    Symbol& symbol = Need(name);
    if (symbol.constant) throw std::logic_error("a constant cannot change");
    symbol.value = value;
  }

  int Read(const wxString& name) {
    Symbol& symbol = Need(name);
    symbol.read = true;
    return symbol.value;
  }

  int GetDepth() const { return static_cast<int>(starts_.size()); }

 private:
  struct Symbol {
    wxString key;
    bool constant;
    int value;
    bool read;
  };

  wxString KeyOf(const wxString& name) const { return matchCase_ ? name : name.Lower(); }

  int Find(const wxString& name) const {
    const wxString key = KeyOf(name);
    int at = static_cast<int>(symbols_.size()) - 1;
    while (at >= 0 && symbols_[at].key != key) --at;
    return at;
  }

  Symbol& Need(const wxString& name) {
    const int at = Find(name);
    if (at < 0) throw std::out_of_range("no such name");
    return symbols_[at];
  }

  bool matchCase_;
  std::vector<Symbol> symbols_;
  std::vector<size_t> starts_;
};
