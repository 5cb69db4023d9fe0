// Encodes the body of a mail as UTF-8, in lines of at most 76 characters.
wxString EncodeQuotedPrintable(const wxString& text) {
  wxString unified = text;
  unified.Replace("\r\n", "\n");
  const std::string bytes = unified.utf8_string();
  wxString out;
  size_t column = 0;
  for (size_t i = 0; i < bytes.size(); ++i) {
    const unsigned char byte = bytes[i];
    if (byte == '\n') {
      out += "\r\n";
      column = 0;
      continue;
    }
    const bool endsLine = i + 1 == bytes.size() || bytes[i + 1] == '\n';
    bool literal = byte > ' ' && byte <= '~' && byte != '=';
    if (byte == ' ' || byte == '\t') literal = !endsLine;
    // Mailbox files would take this for the start of another mail.
    if (column == 0 && bytes.compare(i, 5, "From ") == 0) literal = false;
    const wxString piece = literal ? wxString(static_cast<char>(byte)) : wxString::Format("=%02X", byte);
    if (column + piece.length() > (endsLine ? 76u : 75u)) {
      out += "=\r\n";
      column = 0;
    }
    out += piece;
    column += piece.length();
  }
  return out;
}
