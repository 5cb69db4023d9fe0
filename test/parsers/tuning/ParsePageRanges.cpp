// Gives the sorted pages of a list such as "1,3-5,38-" in a document of 40 pages, or none if the list is wrong.
std::vector<long> ParsePageRanges(const wxString& text) {
  const long pageCount = 40;
  std::set<long> pages;
  wxStringTokenizer tokens(text, ",; ", wxTOKEN_STRTOK);
  while (tokens.HasMoreTokens()) {
    const wxString token = tokens.GetNextToken();
    long from = 1;
    long to = pageCount;
    if (token.Find('-') == wxNOT_FOUND) {
      if (!token.ToLong(&from)) {
        return {};
      }
      to = from;
    } else {
      const wxString left = token.BeforeFirst('-');
      const wxString right = token.AfterFirst('-');
      if ((!left.empty() && !left.ToLong(&from)) || (!right.empty() && !right.ToLong(&to))) {
        return {};
      }
    }
    if (from < 1 || from > pageCount || to < from) {
      return {};
    }
    for (long page = from; page <= std::min(to, pageCount); ++page) {
      pages.insert(page);
    }
  }
  return std::vector<long>(pages.begin(), pages.end());
}
