struct LibraryId {
  wxString library;
  wxString item;
  long revision = 0;
  long errorAt = -1;  // The position of the first character that is not allowed.
};

static bool IsAllowed(wxUniChar c, bool inLibrary) {
  if (c < ' ' || c == ':' || c == '\\' || c == '"') return false;
  return !inLibrary || (c != ' ' && c != '/');
}

// Reads "library:item/revN", where the library and the revision are optional.
LibraryId ParseLibraryId(const wxString& text) {
  LibraryId id;
  const int colon = text.Find(':');
  for (size_t i = 0; i < text.length(); ++i) {
    const int at = static_cast<int>(i);
    if (at != colon && !IsAllowed(text[i], at < colon)) {
      id.errorAt = at;
      return id;
    }
  }
  if (colon != wxNOT_FOUND) id.library = text.Left(colon);
  id.item = text.Mid(colon + 1);
  const wxString stem = id.item.BeforeLast('/');
  wxString digits;
  long revision = 0;
  if (!stem.empty() && id.item.AfterLast('/').StartsWith("rev", &digits) && digits.ToLong(&revision) && revision > 0 &&
      revision < 1000) {
    id.revision = revision;
    id.item = stem;
  }
  if (id.item.empty()) id.errorAt = text.length();
  return id;
}
