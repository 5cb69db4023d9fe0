// The texts of a parts list, without wx. They are UTF-8.
#include <string>

std::string EscapeName(const std::string& name) {
  std::string escaped;
  char previous = ' ';
  for (const char ch : name) {
    const bool isMarkup = previous == '$' || previous == '~';
    if (ch == '/')
      escaped += "{slash}";
    else if (ch == '{' && !isMarkup)
      escaped += "{brace}";
    else
      escaped += ch;
    previous = ch;
  }
  return escaped;
}
