// Reads the events of an iCalendar file, keeping the latest revision of each.
struct Event {
  wxString uid, start, summary, description;
  long sequence = 0;
  std::vector<wxString> alarms;
};
struct Calendar {
  std::vector<Event> events;
  wxString error;
};

static wxString Unescape(const wxString& value) {
  wxString out;
  for (size_t i = 0; i < value.length(); ++i) {
    wxUniChar c = value[i];
    if (c == '\\' && i + 1 < value.length()) {
      c = value[++i];
      if (c == 'n' || c == 'N') c = '\n';
    }
    out += c;
  }
  return out;
}

Calendar CalendarEvents(const wxString& text) {
  std::vector<wxString> lines, open;
  for (wxString line : wxSplit(text, '\n', '\0')) {
    if (line.EndsWith("\r")) line.RemoveLast();
    if (!lines.empty() && (line.StartsWith(" ") || line.StartsWith("\t")))
      lines.back() += line.Mid(1);
    else if (!line.empty())
      lines.push_back(line);
  }
  Calendar out;
  Event event;
  for (const wxString& line : lines) {
    size_t colon = 0;
    for (bool quoted = false; colon < line.length() && (quoted || line[colon] != ':'); ++colon)
      if (line[colon] == '"') quoted = !quoted;
    if (colon == line.length()) return {out.events, "no value: " + line};
    const wxString name = line.Left(colon).BeforeFirst(';').Upper(), value = line.Mid(colon + 1);
    const bool inEvent = open.size() >= 2 && open[1] == "VEVENT";
    if (name == "BEGIN") {
      open.push_back(value.Upper());
      if (open.size() == 2) event = Event();
    } else if (name == "END") {
      if (open.empty() || open.back() != value.Upper()) return {out.events, "unexpected end of " + value};
      open.pop_back();
      if (!inEvent || open.size() != 1) continue;
      if (event.uid.empty()) return {out.events, "event without UID"};
      auto old = std::find_if(out.events.begin(), out.events.end(), [&](const Event& e) { return e.uid == event.uid; });
      if (old == out.events.end())
        out.events.push_back(event);
      else if (event.sequence >= old->sequence)
        *old = event;
    } else if (inEvent && open.size() == 2) {
      if (name == "UID") event.uid = value;
      if (name == "DTSTART") event.start = value;
      if (name == "SUMMARY") event.summary = Unescape(value);
      if (name == "DESCRIPTION") event.description = Unescape(value);
      if (name == "SEQUENCE" && (!value.ToLong(&event.sequence) || event.sequence < 0 || event.sequence > 65535))
        return {out.events, "bad sequence"};
    } else if (inEvent && open.back() == "VALARM" && name == "TRIGGER") {
      event.alarms.push_back(value);
    }
  }
  if (!open.empty()) out.error = "unclosed " + open.back();
  return out;
}
