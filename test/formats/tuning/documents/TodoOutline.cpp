// Reads an indented to-do list into tasks with their parents, tags, due dates and notes.
struct Task {
  int parent = -1;
  bool done = false;
  wxString title, due, note;
  std::vector<wxString> tags;
};
struct Outline {
  std::vector<Task> tasks;
  std::vector<wxString> warnings;
};

static bool IsDate(const wxString& text) {
  if (text.length() != 10 || text[4] != '-' || text[7] != '-') return false;
  wxString digits = text.Left(4) + text.Mid(5, 2) + text.Mid(8);
  long number;
  if (digits.find_first_not_of("0123456789") != wxString::npos || !digits.ToLong(&number)) return false;
  long year = number / 10000, month = number / 100 % 100, day = number % 100;
  static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  return month >= 1 && month <= 12 && day >= 1 && day <= days[month - 1] + (month == 2 && leap);
}

Outline TodoOutline(const wxString& text) {
  Outline outline;
  std::vector<std::pair<size_t, int>> open;  // The indent and the index of each enclosing task.
  int lineNo = 0;
  auto warn = [&](const char* what) { outline.warnings.push_back(wxString::Format("line %d: %s", lineNo, what)); };
  for (wxString line : wxSplit(text, '\n', '\0')) {
    ++lineNo;
    if (line.Trim().empty()) continue;
    size_t indent = 0, at = 0;
    for (; at < line.length() && (line[at] == ' ' || line[at] == '\t'); ++at)
      indent += line[at] == '\t' ? 4 - indent % 4 : 1;
    while (!open.empty() && open.back().first >= indent) open.pop_back();
    wxString body = line.Mid(at), rest;
    if (!body.StartsWith("- ", &rest) && !body.StartsWith("* ", &rest)) {
      if (open.empty()) {
        warn("note outside a task");
        continue;
      }
      wxString& note = outline.tasks[open.back().second].note;
      note += (note.empty() ? "" : "\n") + body;
      continue;
    }
    Task task;
    if (!open.empty()) {
      task.parent = open.back().second;
      task.done = outline.tasks[task.parent].done;
      task.due = outline.tasks[task.parent].due;
    }
    wxString box = rest.Left(3).Lower();
    if (box == "[x]" || box == "[ ]") rest = rest.Mid(3);
    if (box == "[x]") task.done = true;
    for (wxStringTokenizer words(rest, " \t"); words.HasMoreTokens();) {
      wxString word = words.GetNextToken(), value;
      if (word.StartsWith("due:", &value)) {
        if (IsDate(value))
          task.due = value;
        else
          warn("bad date");
      } else if (word.StartsWith("#", &value) && !value.empty()) {
        value.MakeLower();
        if (std::find(task.tags.begin(), task.tags.end(), value) == task.tags.end()) task.tags.push_back(value);
      } else {
        task.title += (task.title.empty() ? "" : " ") + word;
      }
    }
    open.emplace_back(indent, static_cast<int>(outline.tasks.size()));
    outline.tasks.push_back(task);
  }
  return outline;
}
