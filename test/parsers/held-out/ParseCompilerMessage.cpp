struct CompilerMessage {
  wxString file;
  long line = 0;
  long column = 0;
  bool error = false;
  wxString message;
  wxString option;
};

// Reads the first line of a compiler's output, in the form that GCC and Clang print.
std::optional<CompilerMessage> ParseCompilerMessage(const wxString& text) {
  wxRegEx pattern("^((?:[A-Za-z]:)?[^:]+):([0-9]{1,7})(?::([0-9]{1,4}))?: (fatal error|error|warning|note):");
  const wxString line = text.BeforeFirst('\n').Trim();
  if (!pattern.Matches(line)) return std::nullopt;
  CompilerMessage result;
  result.file = pattern.GetMatch(line, 1);
  result.file.Replace("\\", "/");
  while (result.file.StartsWith("./")) result.file.Remove(0, 2);
  pattern.GetMatch(line, 2).ToLong(&result.line);
  const wxString whole = pattern.GetMatch(line, 0);
  const wxString place = whole.Mid(pattern.GetMatch(line, 1).length() + 1).BeforeLast(':').BeforeLast(':');
  if (!place.AfterFirst(':').ToLong(&result.column)) result.column = 1;
  result.error = pattern.GetMatch(line, 4).EndsWith("error");
  result.message = line.Mid(whole.length()).Trim(false);
  const size_t bracket = result.message.rfind(" [-W");
  if (bracket != wxString::npos && result.message.EndsWith("]")) {
    result.option = result.message.Mid(bracket + 2).RemoveLast();
    result.message.Truncate(bracket);
  }
  return result;
}
