// The program's window, which lists its arguments in the order of their references.
#include <wx/wx.h>

#include "parts.h"

class PartsFrame : public wxFrame {
 public:
  explicit PartsFrame(wxArrayString refs) : wxFrame(nullptr, wxID_ANY, "Parts") {
    refs.Sort(CompareRefs);
    auto* list = new wxListBox(this, wxID_ANY);
    for (const wxString& ref : refs) list->Append(Label(ref));
  }

 private:
  wxString Label(const wxString& text) const;
};

// "R12" is shown as "R 012".
wxString PartsFrame::Label(const wxString& text) const {
  const PartRef ref = ParseRef(text.Strip(wxString::both));
  if (ref.number < 0) return ref.prefix + " ?";
  return ref.prefix + wxString::Format(" %03ld", ref.number);
}

class PartsApp : public wxApp {
  bool OnInit() override {
    wxArrayString refs = argv.GetArguments();
    refs.RemoveAt(0);
    return (new PartsFrame(refs))->Show();
  }
};

wxIMPLEMENT_APP(PartsApp);
