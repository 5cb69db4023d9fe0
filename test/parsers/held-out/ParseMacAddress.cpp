struct MacAddress {
  wxString canonical;
  bool multicast = false;
  bool local = false;
};

// Accepts "0:1b:63:84:45:e6", "00-1B-63-84-45-E6", "001b.6384.45e6" and twelve bare digits.
std::optional<MacAddress> ParseMacAddress(const wxString& text) {
  const wxString address = text.Strip(wxString::both).Lower();
  wxString digits = address;
  const size_t at = address.find_first_of(":-.");
  if (at != wxString::npos) {
    const size_t width = address[at] == '.' ? 4 : 2;
    digits.clear();
    for (wxString group : wxSplit(address, address[at], '\0')) {
      if (group.empty() || group.length() > width) return std::nullopt;
      digits += group.Pad(width - group.length(), '0', false);
    }
  }
  if (digits.length() != 12) return std::nullopt;
  MacAddress mac;
  for (size_t i = 0; i < 12; ++i) {
    if (!wxIsxdigit(digits[i])) return std::nullopt;
    if (i > 0 && i % 2 == 0) mac.canonical += ':';
    mac.canonical += digits[i];
  }
  if (digits == "000000000000") return std::nullopt;
  long first = 0;
  digits.Left(2).ToLong(&first, 16);
  mac.multicast = (first & 1) != 0;
  mac.local = (first & 2) != 0 && digits != "ffffffffffff";
  return mac;
}
