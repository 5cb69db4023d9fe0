struct Magnet {
  wxString hash;
  wxString name;
  long size = 0;
  std::vector<wxString> trackers;
};

std::optional<Magnet> ParseMagnetLink(const wxString& text) {
  if (text.Left(8).Lower() != "magnet:?") return std::nullopt;
  Magnet magnet;
  wxStringTokenizer fields(text.Mid(8), "&", wxTOKEN_STRTOK);
  while (fields.HasMoreTokens()) {
    wxString value;
    const wxString key = fields.GetNextToken().BeforeFirst('=', &value);
    wxString hash;
    if (key == "xt" && value.StartsWith("urn:btih:", &hash)) {
      if (hash.length() != 40) return std::nullopt;
      if (hash.find_first_not_of("0123456789abcdefABCDEF") != wxString::npos) return std::nullopt;
      magnet.hash = hash.Upper();
    } else if (key == "dn") {
      value.Replace("+", " ");
      magnet.name = value;
    } else if (key == "xl") {
      if (!value.ToLong(&magnet.size)) return std::nullopt;
      if (magnet.size < 0 || magnet.size > (1L << 40)) return std::nullopt;
    } else if (key == "tr") {
      const auto known = std::find(magnet.trackers.begin(), magnet.trackers.end(), value);
      if (known == magnet.trackers.end()) magnet.trackers.push_back(value);
    }
  }
  if (magnet.hash.empty()) return std::nullopt;
  return magnet;
}
