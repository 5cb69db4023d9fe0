static int CheckDigit13(const wxString& digits) {
  int sum = 0;
  for (size_t i = 0; i < 12; ++i) {
    sum += (digits[i].GetValue() - '0') * (i % 2 == 0 ? 1 : 3);
  }
  return (10 - sum % 10) % 10;
}

// Gives the 13 digits of a valid ISBN-10 or ISBN-13, or an empty string.
wxString NormaliseIsbn(const wxString& text) {
  wxString code = text.Upper();
  if (code.StartsWith("ISBN")) {
    code = code.Mid(4);
  }
  code.Replace("-", "");
  code.Replace(" ", "");
  const size_t other = code.find_first_not_of("0123456789");
  if (code.length() == 10 && (other == wxString::npos || (other == 9 && code[9] == 'X'))) {
    int sum = 0;
    for (int i = 0; i < 10; ++i) {
      sum += (10 - i) * (code[i] == 'X' ? 10 : code[i].GetValue() - '0');
    }
    wxString longer = "978" + code.Left(9);
    longer << CheckDigit13(longer);
    return sum % 11 == 0 ? longer : wxString();
  }
  if (code.length() != 13 || other != wxString::npos || !(code.StartsWith("978") || code.StartsWith("979"))) {
    return wxString();
  }
  return code[12] == wxChar('0' + CheckDigit13(code)) ? code : wxString();
}
