struct FileLink {
  wxString name;
  long size;
  wxString hash;
};

std::optional<FileLink> ParseEd2kLink(const wxString& text) {
  wxString rest;
  if (!text.StartsWith("ed2k://|", &rest)) {
    return std::nullopt;
  }
  wxArrayString fields = wxSplit(rest, '|', '\0');
  if (fields.size() < 5 || fields[0].CmpNoCase("file") != 0 || fields.Last() != "/") {
    return std::nullopt;
  }
  FileLink link;
  link.name = fields[1];
  link.name.Replace("%20", " ");
  if (link.name.empty()) {
    return std::nullopt;
  }
  const long maxSize = 256L * 1024 * 1024 * 1024;
  if (!fields[2].ToLong(&link.size) || link.size <= 0 || link.size > maxSize) {
    return std::nullopt;
  }
  link.hash = fields[3].Upper();
  if (link.hash.length() != 32 || link.hash.find_first_not_of("0123456789ABCDEF") != wxString::npos) {
    return std::nullopt;
  }
  return link;
}
