// Reads the name, the segments of points and the total climb of a track in a GPX-like markup.
struct Fix {
  double lat = 0, lon = 0, elevation = 0;
  bool hasElevation = false;
};
struct Track {
  wxString name;
  std::vector<std::vector<Fix>> segments;
  double climb = 0;
  wxString error;
};

static bool Decimal(wxString text, double limit, double* value) {
  text.Trim().Trim(false);
  if (text.length() > 24 || text.find_first_not_of("+-.0123456789") != wxString::npos) return false;
  return text.ToCDouble(value) && std::fabs(*value) <= limit;
}

static wxString Attribute(wxString tag, const wxString& name) {
  for (const char* space : {"\t", "\r", "\n"}) tag.Replace(space, " ");
  size_t at = tag.find(" " + name + "=");
  if (at == wxString::npos) return "";
  wxString rest = tag.Mid(at + name.length() + 2);
  return rest.StartsWith("\"") || rest.StartsWith("'") ? rest.Mid(1).BeforeFirst(rest[0]) : wxString();
}

Track TrackPoints(const wxString& text) {
  Track track;
  std::vector<wxString> open;
  std::optional<double> lastElevation;
  auto fail = [&](const wxString& what) {
    track.error = what;
    return track;
  };
  for (size_t at = 0, start; (start = text.find('<', at)) != wxString::npos;) {
    wxString content = text.substr(at, start - at);
    bool comment = text.substr(start, 4) == "<!--";
    size_t end = comment ? text.find("-->", start + 4) : text.find('>', start);
    if (end == wxString::npos) return fail("unclosed tag");
    at = end + (comment ? 3 : 1);
    wxString tag = text.substr(start + 1, end - start - 1), path, closed;
    if (comment || tag.StartsWith("?")) continue;
    if (!tag.StartsWith("/", &closed)) open.push_back(tag.substr(0, tag.find_first_of(" \t\r\n/")));
    for (const wxString& name : open) path += "/" + name;
    if (tag.StartsWith("/")) {
      if (open.empty() || open.back() != closed.Trim()) return fail("unexpected end of " + closed.Trim());
      open.pop_back();
      if (path == "/gpx/trk/name") {
        track.name = content.Trim().Trim(false);
        track.name.Replace("&lt;", "<");
        track.name.Replace("&gt;", ">");
        track.name.Replace("&amp;", "&");
      } else if (path == "/gpx/trk/trkseg/trkpt/ele") {
        Fix& fix = track.segments.back().back();
        double metres;
        if (fix.hasElevation || !Decimal(content, 20000, &metres)) return fail("bad elevation");
        if (lastElevation && metres > *lastElevation) track.climb += metres - *lastElevation;
        lastElevation = fix.elevation = metres;
        fix.hasElevation = true;
      }
      continue;
    }
    if (path == "/gpx/trk/trkseg") {
      track.segments.emplace_back();
      lastElevation.reset();
    } else if (path == "/gpx/trk/trkseg/trkpt") {
      Fix fix;
      if (!Decimal(Attribute(tag, "lat"), 90, &fix.lat) || !Decimal(Attribute(tag, "lon"), 180, &fix.lon))
        return fail("bad position");
      track.segments.back().push_back(fix);
    }
    if (tag.EndsWith("/")) open.pop_back();
  }
  return open.empty() ? track : fail("no end of " + open.back());
}
