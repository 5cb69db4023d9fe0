struct IpRange {
  long first = 0;
  long last = 0;
  bool blocked = false;
  wxString description;
};

static long ReadAddress(const wxString& text) {
  const wxArrayString octets = wxSplit(text.Strip(wxString::both), '.', '\0');
  if (octets.size() != 4) return -1;
  long address = 0;
  for (const wxString& octet : octets) {
    unsigned long value = 0;
    if (!octet.ToULong(&value) || value > 255) return -1;
    address = address * 256 + value;
  }
  return address;
}

// Reads "first - last , level , description". A level below 127 blocks the range.
std::optional<IpRange> ParseIpFilterLine(const wxString& text) {
  wxString rest;
  const wxString addresses = text.BeforeFirst(',', &rest);
  IpRange range;
  range.first = ReadAddress(addresses.BeforeFirst('-'));
  range.last = ReadAddress(addresses.AfterFirst('-'));
  if (range.first < 0 || range.last < range.first) return std::nullopt;
  long level = 0;
  if (!rest.BeforeFirst(',').Trim().ToLong(&level)) return std::nullopt;
  if (level < 0 || level > 255) return std::nullopt;
  range.blocked = level < 127;
  range.description = rest.AfterFirst(',').Strip(wxString::both);
  return range;
}
