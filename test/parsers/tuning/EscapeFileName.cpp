static bool IsDeviceName(const wxString& stem) {
  if (stem == "CON" || stem == "PRN" || stem == "AUX" || stem == "NUL") {
    return true;
  }
  return stem.length() == 4 && (stem.StartsWith("COM") || stem.StartsWith("LPT")) && stem[3] >= '1' && stem[3] <= '9';
}

// Makes a title safe as the name of a file on any system.
wxString EscapeFileName(const wxString& text) {
  const wxString forbidden = "\\/:*?\"<>|";
  wxString name;
  for (const wxUniChar c : text.Strip(wxString::leading)) {
    if (c.GetValue() >= 0x20 && forbidden.Find(c) == wxNOT_FOUND) {
      name += c;
    } else if (!name.EndsWith("_")) {
      name += '_';
    }
  }
  name.Truncate(32);
  while (name.EndsWith(".") || name.EndsWith(" ")) {
    name.RemoveLast();
  }
  if (name.empty()) {
    return "untitled";
  }
  if (IsDeviceName(name.BeforeFirst('.').Upper())) {
    name.Prepend("_");
  }
  return name;
}
