// Reads a CSV table with a header, and finds the width of each column and whether it holds whole numbers.
struct Column {
  wxString name;
  size_t width;
  bool numeric;
};
struct Table {
  std::vector<Column> columns;
  std::vector<std::vector<wxString>> rows;
  std::vector<wxString> problems;
};

static void AddRecord(Table& table, std::vector<wxString> fields, int line) {
  if (table.columns.empty()) {
    std::set<wxString> taken;
    for (wxString base : fields) {
      if (base.Trim().Trim(false).empty()) base = "Column";
      wxString name = base;
      for (int n = 2; !taken.insert(name.Lower()).second; ++n) name = wxString::Format("%s %d", base, n);
      table.columns.push_back({name, name.length(), true});
    }
    return;
  }
  if (fields.size() > table.columns.size()) {
    table.problems.push_back(wxString::Format("line %d: too many fields", line));
    return;
  }
  fields.resize(table.columns.size());
  for (size_t i = 0; i < fields.size(); ++i) {
    Column& column = table.columns[i];
    long value;
    if (!fields[i].empty() && !(fields[i].ToLong(&value) && value >= -999999999 && value <= 999999999))
      column.numeric = false;
    for (const wxString& part : wxSplit(fields[i], '\n', '\0')) column.width = std::max(column.width, part.length());
  }
  table.rows.push_back(fields);
}

Table CsvTable(const wxString& text) {
  Table table;
  std::vector<wxString> fields(1);
  bool quoted = false, started = false;
  int line = 1, firstLine = 1;
  for (size_t i = 0; i < text.length(); ++i) {
    wxUniChar c = text[i];
    bool more = i + 1 < text.length();
    if (c == '\r') {
      if (more && text[i + 1] == '\n') ++i;
      c = '\n';
    }
    if (c == '\n') ++line;
    if (quoted) {
      if (c != '"')
        fields.back() += c;
      else if (more && text[i + 1] == '"')
        fields.back() += text[++i];
      else
        quoted = false;
    } else if (c == '\n') {
      if (started) AddRecord(table, fields, firstLine);
      fields.assign(1, wxString());
      started = false;
      firstLine = line;
    } else {
      started = true;
      if (c == ',')
        fields.emplace_back();
      else if (c == '"' && fields.back().empty())
        quoted = true;
      else
        fields.back() += c;
    }
  }
  if (quoted)
    table.problems.push_back(wxString::Format("line %d: unclosed quote", firstLine));
  else if (started)
    AddRecord(table, fields, firstLine);
  return table;
}
