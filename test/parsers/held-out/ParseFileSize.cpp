// The bytes in a size such as "1.5 MiB", rounded down.
std::optional<long> ParseFileSize(const wxString& text) {
  static const struct {
    const char* name;
    long bytes;
  } kUnits[] = {{"", 1},         {"b", 1},          {"kb", 1000},       {"kib", 1L << 10},
                {"mb", 1000000}, {"mib", 1L << 20}, {"gb", 1000000000}, {"gib", 1L << 30}};
  const wxString size = text.Strip(wxString::both);
  const size_t end = std::min(size.find_first_not_of("0123456789.,"), size.length());
  wxString number = size.Left(end);
  number.Replace(",", ".");
  wxString fraction;
  long whole = 0;
  if (!number.BeforeFirst('.', &fraction).ToLong(&whole)) return std::nullopt;
  if (whole > 999999) return std::nullopt;
  if (fraction.Contains(".")) return std::nullopt;
  long thousandths = 0;
  (fraction + "000").Left(3).ToLong(&thousandths);
  wxString suffix = size.Mid(end);
  suffix.Trim(false);
  for (const auto& unit : kUnits) {
    if (suffix.CmpNoCase(unit.name) != 0) continue;
    if (unit.bytes == 1 && thousandths != 0) return std::nullopt;
    return whole * unit.bytes + thousandths * unit.bytes / 1000;
  }
  return std::nullopt;
}
