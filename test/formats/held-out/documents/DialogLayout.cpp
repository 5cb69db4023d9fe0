// Reads an XML dialog description into widgets with absolute positions and inherited state.
struct Widget {
  wxString kind, id, label;
  long x = 0, y = 0;
  bool enabled = true;
  int parent = -1, buddy = -1;
};
struct Layout {
  std::vector<Widget> widgets;
  wxString error;
};

static bool ReadAttributes(wxString rest, std::map<wxString, wxString>& out) {
  while (!rest.Trim(false).empty()) {
    const wxString name = rest.BeforeFirst('=').Trim();
    rest = rest.AfterFirst('=').Trim(false);
    if (!rest.StartsWith("\"") && !rest.StartsWith("'")) return false;
    const size_t end = rest.find(wxUniChar(rest[0]), 1);
    if (end == wxString::npos) return false;
    wxString value = rest.Mid(1, end - 1);
    value.Replace("&lt;", "<");
    value.Replace("&gt;", ">");
    value.Replace("&quot;", "\"");
    value.Replace("&amp;", "&");
    if (!out.emplace(name, value).second) return false;
    rest = rest.Mid(end + 1);
  }
  return true;
}

Layout DialogLayout(const wxString& text) {
  std::vector<Widget> widgets;
  std::vector<int> open;
  std::vector<wxString> targets;
  for (size_t at = text.find('<'); at != wxString::npos; at = text.find('<', at)) {
    const bool comment = text.Mid(at, 4) == "<!--";
    const size_t end = comment ? text.find("-->", at + 4) : text.find('>', at);
    if (end == wxString::npos) return {widgets, "unfinished tag"};
    wxString tag = text.Mid(at + 1, end - at - 1);
    at = end;
    if (comment || tag.StartsWith("?")) continue;
    if (tag.StartsWith("/")) {
      if (open.empty() || widgets[open.back()].kind != tag.Mid(1).Trim()) return {widgets, "unexpected " + tag};
      open.pop_back();
      continue;
    }
    const bool leaf = tag.EndsWith("/");
    if (leaf) tag.RemoveLast();
    const wxString kind = tag.substr(0, tag.find_first_of(" \t\r\n"));
    std::map<wxString, wxString> values;
    if (kind.empty() || !ReadAttributes(tag.Mid(kind.length()), values)) return {widgets, "bad tag " + kind};
    Widget w{kind, values["id"], values["label"]};
    const wxString pos = values.count("pos") ? values["pos"] : wxString("0,0");
    if (!pos.BeforeFirst(',').ToLong(&w.x) || !pos.AfterFirst(',').ToLong(&w.y) || std::min(w.x, w.y) < -9999 ||
        std::max(w.x, w.y) > 9999)
      return {widgets, "bad position " + pos};
    w.enabled = values["enabled"] != "0";
    if (!open.empty()) {
      w.parent = open.back();
      w.x += widgets[w.parent].x;
      w.y += widgets[w.parent].y;
      w.enabled = w.enabled && widgets[w.parent].enabled;
    }
    if (!leaf) open.push_back(int(widgets.size()));
    widgets.push_back(w);
    targets.push_back(values["for"]);
  }
  for (size_t i = 0; i < widgets.size(); ++i)
    for (size_t j = 0; j < widgets.size() && !targets[i].empty() && widgets[i].buddy < 0; ++j)
      if (widgets[j].id == targets[i]) widgets[i].buddy = int(j);
  return {widgets, open.empty() ? wxString() : "unclosed " + widgets[open.back()].kind};
}
