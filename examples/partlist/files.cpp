// Reads and writes a parts list. A line is "[group]", "# comment" or "reference count value".
#include <wx/wfstream.h>

#include <map>
#include <string>
#include <vector>

struct Part {
  std::string group;
  std::string ref;
  long count = 0;
  std::string value;
};

struct ListError {
  int lineNumber;
};

// What comes before the first space. The line keeps what follows the spaces there.
static std::string TakeWord(std::string& line) {
  const std::string word = line.substr(0, line.find(' '));
  line.erase(0, line.find_first_not_of(' ', word.size()));
  return word;
}

// A reference that comes again adds to the count of the first.
static std::vector<Part> ReadParts(wxInputStream& input) {
  std::vector<Part> parts;
  std::map<std::string, size_t> places;
  std::string group;
  for (int number = 1; !input.Eof(); ++number) {
    std::string line;
    for (int ch = input.GetC(); ch != wxEOF && ch != '\n'; ch = input.GetC()) line += static_cast<char>(ch);
    line.erase(line.find_last_not_of(" \r") + 1);
    if (line.empty() || line[0] == '#') continue;
    if (line[0] == '[' && line.back() == ']') {
      group = line.substr(1, line.size() - 2);
      continue;
    }
    const std::string ref = TakeWord(line);
    const std::string count = TakeWord(line);
    if (count.empty() || count.size() > 4 || count.find_first_not_of("0123456789") != std::string::npos)
      throw ListError{number};
    const auto [place, isNew] = places.emplace(ref, parts.size());
    if (isNew) parts.push_back({group, ref, 0, line});
    parts[place->second].count += std::stol(count);
  }
  return parts;
}

std::vector<Part> LoadParts(const wxString& path) {
  wxFileInputStream file(path);
  return ReadParts(file);
}

static std::string Quoted(const std::string& field) {
  if (field.find_first_of(",\"") == std::string::npos) return field;
  std::string quoted = "\"";
  for (const char ch : field) quoted.append(ch == '"' ? 2 : 1, ch);
  return quoted + '"';
}

// Writes a table for a spreadsheet, and gives the number of its rows.
size_t ExportCsv(wxInputStream& list, const wxString& path) {
  const std::vector<Part> parts = ReadParts(list);
  wxFileOutputStream file(path);
  for (const Part& part : parts) {
    const std::string row = Quoted(part.ref) + ',' + std::to_string(part.count) + ',' + Quoted(part.value) + "\r\n";
    file.Write(row.data(), row.size());
  }
  return parts.size();
}
