static unsigned long EntityCode(const wxString& name) {
  static const std::map<wxString, unsigned long> named = {{"amp", '&'},  {"lt", '<'},    {"gt", '>'},
                                                          {"quot", '"'}, {"apos", '\''}, {"nbsp", 0xa0}};
  wxString digits;
  unsigned long code = 0;
  if (name.StartsWith("#x", &digits) || name.StartsWith("#X", &digits)) {
    return digits.ToULong(&code, 16) ? code : 0;
  }
  if (name.StartsWith("#", &digits)) {
    return digits.ToULong(&code) ? code : 0;
  }
  const auto found = named.find(name);
  return found == named.end() ? 0 : found->second;
}

wxString DecodeEntities(const wxString& text) {
  wxString out;
  for (size_t i = 0; i < text.length(); ++i) {
    const size_t end = text[i] == '&' ? text.find(';', i) : wxString::npos;
    if (end != wxString::npos && end - i <= 9) {
      const unsigned long code = EntityCode(text.Mid(i + 1, end - i - 1));
      if (code != 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) {
        out += wxUniChar(code);
        i = end;
        continue;
      }
    }
    out += text[i];
  }
  return out;
}
