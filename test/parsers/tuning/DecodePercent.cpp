static int HexValue(wxChar c) {
  if (c >= '0' && c <= '9') {
    return c - '0';
  }
  if (c >= 'A' && c <= 'F') {
    return c - 'A' + 10;
  }
  return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

// Decodes a path and its query. Escapes are Latin-1, and those of control characters and of a path's slash stay.
wxString DecodePercent(const wxString& text) {
  wxString out;
  bool inQuery = false;
  for (size_t i = 0; i < text.length(); ++i) {
    const wxChar c = text[i];
    if (c == '%' && i + 2 < text.length() && HexValue(text[i + 1]) >= 0 && HexValue(text[i + 2]) >= 0) {
      const int code = HexValue(text[i + 1]) * 16 + HexValue(text[i + 2]);
      if (code >= 0x20 && code != 0x7f && (inQuery || code != '/')) {
        out += wxUniChar(code);
        i += 2;
        continue;
      }
    }
    if (c == '?') {
      inQuery = true;
    }
    out += inQuery && c == '+' ? wxChar(' ') : c;
  }
  return out;
}
