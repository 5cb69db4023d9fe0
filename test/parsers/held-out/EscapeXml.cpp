// Escapes the value of an attribute, in ASCII. Characters that XML 1.0 forbids are dropped.
wxString EscapeXml(const wxString& text) {
  wxString out;
  for (wxUniChar c : text) {
    const unsigned code = c.GetValue();
    switch (code) {
      case '&':
        out += "&amp;";
        break;
      case '<':
        out += "&lt;";
        break;
      case '>':
        out += "&gt;";
        break;
      case '"':
        out += "&quot;";
        break;
      case '\t':
      case '\n':
      case '\r':
        out += wxString::Format("&#%u;", code);
        break;
      default:
        if (code < 0x20 || code == 0xFFFE || code == 0xFFFF) break;
        if (code < 0x7F) {
          out += c;
        } else {
          out += wxString::Format("&#x%X;", code);
        }
    }
  }
  return out;
}
