// Writes a text as the inside of a C string literal.
wxString EscapeCString(const wxString& text) {
  wxString out;
  wxChar previous = 0;
  for (const wxChar c : text) {
    switch (c) {
      case '"':
      case '\\':
        out << '\\' << c;
        break;
      case '\n':
        out << "\\n";
        break;
      case '\r':
        out << "\\r";
        break;
      case '\t':
        out << "\\t";
        break;
      case '?':
        // Two question marks could start a trigraph.
        out << (previous == '?' ? "\\?" : "?");
        break;
      default:
        if (c < 0x20 || c == 0x7f) {
          out << wxString::Format("\\%03o", static_cast<int>(c));
        } else if (c > 0xffff) {
          out << wxString::Format("\\U%08X", static_cast<int>(c));
        } else {
          out << c;
        }
    }
    previous = c;
  }
  return out;
}
