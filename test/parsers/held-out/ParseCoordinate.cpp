struct Coordinate {
  bool latitude = false;
  long seconds = 0;  // Of arc, negative to the south and the west.
};

// Reads degrees, minutes and seconds, with the hemisphere before or after them.
std::optional<Coordinate> ParseCoordinate(const wxString& text) {
  const wxString hemispheres = "NSEW";
  wxString body = text.Upper().Strip(wxString::both);
  if (body.length() < 2) return std::nullopt;
  wxUniChar side = body.Last();
  if (hemispheres.Find(side) != wxNOT_FOUND) {
    body.RemoveLast();
  } else {
    side = body[0];
    if (hemispheres.Find(side) == wxNOT_FOUND) return std::nullopt;
    body.Remove(0, 1);
  }
  const wxArrayString parts = wxStringTokenize(body, L" :'\"\u00B0\u2032\u2033", wxTOKEN_STRTOK);
  if (parts.empty() || parts.size() > 3) return std::nullopt;
  Coordinate result;
  result.latitude = side == 'N' || side == 'S';
  long weight = 3600;
  for (size_t i = 0; i < parts.size(); ++i) {
    unsigned long value = 0;
    if (!parts[i].ToULong(&value) || value > (i == 0 ? 180u : 59u)) return std::nullopt;
    result.seconds += value * weight;
    weight /= 60;
  }
  if (result.seconds > (result.latitude ? 90 : 180) * 3600) return std::nullopt;
  if (side == 'S' || side == 'W') result.seconds = -result.seconds;
  return result;
}
