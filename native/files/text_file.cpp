// wxTextFile reads only from a wxFile, which is a private member, so this file is compiled without access control.
#include <wx/scopeguard.h>
#include <wx/textfile.h>

#include "bridge/table.h"
#include "bridge/temporary_file.h"
#include "conv/two_pass.h"
#include "topics.h"

namespace wxstring {
namespace {

class TextFile : public Object, public wxTextFile {
 public:
  TextFile(const Bytes& bytes, Converter& conv) {
    conv.screen(bytes, bytes.size());
    if (bytes.size() > maxItems) requireFewLines(bytes, conv);
    const TemporaryFile file;
    m_file.Attach(file.holding({bytes.data(), bytes.size()}));
    wxON_BLOCK_EXIT_OBJ0(m_file, wxFile::Detach);
    if (!Open("bytes", TwoPass(conv, bytes.size() + 1))) throw std::bad_alloc();
    size_ = bytes.size() * sizeof(wxStringCharType) + GetLineCount() * sizeof(wxString);
  }

  [[nodiscard]] size_t footprint() const override { return sizeof *this + size_; }

  /// wx uses each line's number unchecked.
  size_t requireLine(size_t line) const {  // NOLINT(modernize-use-nodiscard)
    if (line < GetLineCount()) return line;
    refuse("line " + std::to_string(static_cast<std::ptrdiff_t>(line)) + " is not among the " +
           std::to_string(GetLineCount()) + " lines, which count from 0");
  }

 protected:
  bool OnOpen(const wxString& /*name*/, wxTextBufferOpenMode /*mode*/) override { return true; }
  bool OnClose() override { return true; }

 private:
  static void requireFewLines(const Bytes& bytes, const Converter& conv) {
    const auto text = conv.clone()->convert(bytes.data(), bytes.size(), bytes.size());
    if (!text) return;
    const std::wstring_view units(text->data.get(), text->size);
    size_t count = 0;
    for (size_t index = 0; index < units.size(); ++index) {
      if (units[index] == L'\r' || (units[index] == L'\n' && (index == 0 || units[index - 1] != L'\r'))) ++count;
    }
    requireItemCount(count);
  }

  size_t size_ = 0;
};

}  // namespace

void addTextFile(Table& table) {
  table.add("Translate", [](const wxString& text, wxTextFileType type) {
    wxString result = wxTextBuffer::Translate(text, type);
    requireRoom(result, wxString());
    return result;
  });
  table.add("GetEOL", [](wxTextFileType type) { return Printable{wxTextBuffer::GetEOL(type)}; });
  table.add("typeDefault", []() -> int { return wxTextBuffer::typeDefault; });

  table.add("wxTextFile", [](const Bytes& bytes, Converter& conv) { return std::make_unique<TextFile>(bytes, conv); });
  table.add("GetLineCount", [](TextFile& self) { return self.GetLineCount(); });
  table.add("GuessType", [](TextFile& self) -> int { return self.GuessType(); });
  table.add("GetLine", [](TextFile& self, size_t line) { return self.GetLine(self.requireLine(line)); });
  table.add("GetLineType", [](TextFile& self, size_t line) -> int { return self.GetLineType(self.requireLine(line)); });

  table.add("Eof_File", [](TextFile& self) { return self.Eof(); });
  table.add("GetCurrentLine", [](TextFile& self) { return self.GetCurrentLine(); });
  table.add("GoToLine", [](TextFile& self, size_t line) { self.GoToLine(line); });
  table.add("GetFirstLine", [](TextFile& self) { return self.GetFirstLine(); });
  table.add("GetLastLine", [](TextFile& self) { return self.GetLastLine(); });
  table.add("GetNextLine", [](TextFile& self) {
    if (const size_t next = self.GetCurrentLine() + 1; next != self.GetLineCount()) self.requireLine(next);
    return self.GetNextLine();
  });
  table.add("GetPrevLine", [](TextFile& self) {
    self.requireLine(self.GetCurrentLine() - 1);
    return self.GetPrevLine();
  });
}

}  // namespace wxstring
