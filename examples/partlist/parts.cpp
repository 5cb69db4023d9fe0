// The texts of a parts list.
#include "parts.h"

#include <wx/wxcrt.h>

static bool IsDigitAt(const wxString& text, size_t at) { return at < text.length() && wxIsdigit(text[at]); }

static int ReadNumber(const wxString& text, size_t& at) {
  int number = 0;
  for (; IsDigitAt(text, at); ++at) {
    const int digit = text[at] - '0';
    number = number * 10 + digit;
  }
  return number;
}

// Sorts R2 before R10, whatever the case of the letters.
int CompareRefs(const wxString& first, const wxString& second) {
  const wxString a = first.Upper();
  const wxString b = second.Upper();
  size_t i = 0;
  size_t j = 0;
  while (i < a.length() && j < b.length()) {
    if (IsDigitAt(a, i) && IsDigitAt(b, j)) {
      const int left = ReadNumber(a, i);
      const int right = ReadNumber(b, j);
      if (left != right) return left < right ? -1 : 1;
    } else {
      if (a[i] != b[j]) return a[i] < b[j] ? -1 : 1;
      ++i;
      ++j;
    }
  }
  return int(i < a.length()) - int(j < b.length());
}

// "R12" is "R" and 12. A reference with no number, or with one of over six digits, is all prefix.
PartRef ParseRef(const wxString& text) {
  size_t start = text.length();
  while (start > 0 && IsDigitAt(text, start - 1)) --start;
  PartRef ref;
  const bool hasNumber = text.length() - start <= 6 && text.Mid(start).ToLong(&ref.number);
  ref.prefix = hasNumber ? text.Left(start) : text;
  return ref;
}

// Makes a name safe to stand in a path. A brace after a markup sign is left alone.
wxString EscapeName(const wxString& name) {
  wxString escaped;
  wxUniChar previous = ' ';
  for (const wxUniChar ch : name) {
    if (ch == '/')
      escaped += "{slash}";
    else if (ch == '{' && previous != '$' && previous != '~')
      escaped += "{brace}";
    else
      escaped += ch;
    previous = ch;
  }
  return escaped;
}

// "4,7 kOhm" is 4.7 and "kOhm".
bool SplitValue(wxString text, double* value, wxString* unit) {
  text.Trim(false).Replace(",", ".", false);
  const wxString digits = text.substr(0, text.find_first_not_of("0123456789.+-"));
  const bool isNumber = digits.ToCDouble(value);
  if (!isNumber) *value = 0;
  *unit = isNumber ? text.Mid(digits.length()).Strip(wxString::both) : wxString();
  return isNumber;
}
