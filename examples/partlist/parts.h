#pragma once

#include <wx/string.h>

struct PartRef {
  wxString prefix;
  long number = -1;
};

int CompareRefs(const wxString& first, const wxString& second);
PartRef ParseRef(const wxString& text);
wxString EscapeName(const wxString& name);
bool SplitValue(wxString text, double* value, wxString* unit);
