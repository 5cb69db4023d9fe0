struct Resistor {
  long milliohms = 0;
  long tolerance = 20;  // Per cent.
};

// Reads a value whose multiplier stands for the decimal point, then a tolerance letter: "4k7", "R47", "10KJ".
std::optional<Resistor> ParseResistorCode(const wxString& text) {
  static const std::map<wxString, long> kTolerances = {{"F", 1}, {"G", 2}, {"J", 5}, {"K", 10}, {"M", 20}};
  wxString code = text;
  code.Replace(" ", "");
  if (code.Right(3).Lower() == "ohm") code.RemoveLast(3);
  const size_t mark = code.find_first_of("mRrKkM");
  if (mark == wxString::npos) return std::nullopt;
  long scale = 1000;
  if (code[mark] == 'm') scale = 1;
  if (code[mark] == 'K' || code[mark] == 'k') scale = 1000000;
  if (code[mark] == 'M') scale = 1000000000;
  Resistor resistor;
  wxString decimals = code.Mid(mark + 1);
  const auto letter = kTolerances.find(decimals.Right(1));
  if (letter != kTolerances.end()) {
    resistor.tolerance = letter->second;
    decimals.RemoveLast();
  }
  const wxString digits = code.Left(mark) + decimals;
  if (digits.empty() || digits.length() > 4) return std::nullopt;
  for (wxUniChar c : digits) {
    if (!wxIsdigit(c)) return std::nullopt;
    resistor.milliohms = resistor.milliohms * 10 + (c.GetValue() - '0');
  }
  resistor.milliohms *= scale;
  for (size_t i = 0; i < decimals.length(); ++i) resistor.milliohms /= 10;
  return resistor;
}
