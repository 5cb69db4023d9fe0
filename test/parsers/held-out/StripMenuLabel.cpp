// Turns the label of a menu item into plain text, for a tooltip or a list of commands.
wxString StripMenuLabel(const wxString& text) {
  wxString label = text.BeforeFirst('\t');
  label.Trim();
  if (label.EndsWith("...")) {
    label.RemoveLast(3);
  } else if (label.EndsWith(L"\u2026")) {
    label.RemoveLast();
  }
  // Chinese and Japanese labels end in their mnemonic, as in "(&F)".
  const wxString tail = label.Right(4);
  if (tail.length() == 4 && tail.StartsWith("(&") && wxIsalnum(tail[2]) && tail[3] == ')') {
    label.RemoveLast(4);
  }
  wxString plain;
  for (size_t i = 0; i < label.length(); ++i) {
    if (label[i] != '&') {
      plain += label[i];
    } else if (i + 1 < label.length() && label[i + 1] == '&') {
      plain += '&';
      ++i;
    }
  }
  return plain.Trim();
}
