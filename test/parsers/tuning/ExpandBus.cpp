// Gives the members of a bus such as D[0..7], or none if the text is no bus.
std::vector<wxString> ExpandBus(const wxString& text) {
  std::vector<wxString> members;
  const wxString prefix = text.BeforeFirst('[');
  const wxString tail = text.AfterFirst('[');
  if (prefix.empty() || prefix.Contains(" ") || !tail.Contains("]")) {
    return members;
  }
  const wxString range = tail.BeforeFirst(']');
  const wxString suffix = tail.AfterFirst(']');
  if (suffix.find_first_not_of("+-PN") != wxString::npos) {
    return members;
  }
  const int dots = range.Find("..");
  long first = 0;
  long last = 0;
  if (dots == wxNOT_FOUND || !range.Left(dots).ToLong(&first) || !range.Mid(dots + 2).ToLong(&last)) {
    return members;
  }
  if (first > last) {
    std::swap(first, last);
  }
  if (first < 0 || last > 9999 || last - first >= 64) {
    return members;
  }
  for (long i = first; i <= last; ++i) {
    members.push_back(wxString::Format("%s%ld%s", prefix, i, suffix));
  }
  return members;
}
