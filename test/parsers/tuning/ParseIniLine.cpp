struct IniLine {
  wxString kind;
  wxString name;
  wxString value;
};

IniLine ParseIniLine(const wxString& text) {
  const wxString line = text.Strip(wxString::both);
  if (line.empty() || line[0] == ';' || line[0] == '#') {
    return {"blank", "", ""};
  }
  if (line[0] == '[') {
    const int close = line.Find(']', true);
    if (close < 2) {
      return {"error", "", ""};
    }
    return {"group", line.Mid(1, close - 1), ""};
  }
  wxString value;
  wxString key = line.BeforeFirst('=', &value);
  key.Trim();
  if (key.empty() || !line.Contains("=")) {
    return {"error", "", ""};
  }
  value.Trim(false);
  if (value.length() >= 2 && value[0] == '"' && value.Last() == '"') {
    value = value.Mid(1, value.length() - 2);
  } else if (value.Contains(" ;")) {
    value = value.Left(value.Find(" ;")).Trim();
  }
  return {"entry", key.Lower(), value};
}
