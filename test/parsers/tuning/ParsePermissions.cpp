// Gives the mode of a file from a directory listing, as "drwxr-xr-x" or "755", or -1.
long ParsePermissions(const wxString& text) {
  if (text.length() == 3 || text.length() == 4) {
    long octal = 0;
    const bool valid = text.find_first_not_of("01234567") == wxString::npos && text.ToLong(&octal, 8);
    return valid ? octal : -1;
  }
  wxString flags = text;
  if (flags.EndsWith("+") || flags.EndsWith("@") || flags.EndsWith(".")) {
    flags.RemoveLast();
  }
  if (flags.length() != 10 || wxString("-dlbcps").Find(flags[0]) == wxNOT_FOUND) {
    return -1;
  }
  long mode = 0;
  for (int i = 0; i < 9; ++i) {
    const wxChar c = flags[i + 1];
    const wxChar special = i == 8 ? 't' : 's';
    if (c == "rwx"[i % 3]) {
      mode |= 0400 >> i;
    } else if (i % 3 == 2 && c == special) {
      mode |= (0400 >> i) | (04000 >> (i / 3));
    } else if (i % 3 == 2 && c == special - 'a' + 'A') {
      mode |= 04000 >> (i / 3);
    } else if (c != '-') {
      return -1;
    }
  }
  return mode;
}
