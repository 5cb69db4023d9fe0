// Lists the leaf parts of a MIME message, numbered as IMAP numbers them.
struct Part {
  wxString number, type, filename, body;
};
struct Message {
  std::vector<Part> parts;
  std::vector<wxString> warnings;
};

static wxString Parameter(const wxString& header, const wxString& name) {
  for (wxString item : wxSplit(header.AfterFirst(';'), ';', '\0')) {
    if (item.BeforeFirst('=').Trim().Trim(false).Lower() != name) continue;
    const wxString value = item.AfterFirst('=').Trim().Trim(false);
    return value.StartsWith("\"") ? value.Mid(1).BeforeFirst('"') : value;
  }
  return wxString();
}

static void ReadPart(const std::vector<wxString>& lines, const wxString& number, int depth, Message& out) {
  std::vector<wxString> fields;
  size_t at = 0;
  for (; at < lines.size() && !lines[at].empty(); ++at) {
    if (!fields.empty() && (lines[at][0] == ' ' || lines[at][0] == '\t'))
      fields.back() += lines[at];
    else
      fields.push_back(lines[at]);
  }
  std::map<wxString, wxString> headers;
  for (const wxString& field : fields)
    headers.emplace(field.BeforeFirst(':').Lower(), field.AfterFirst(':').Trim().Trim(false));
  const wxString content = headers["content-type"], type = content.BeforeFirst(';').Trim().Lower();
  if (!type.StartsWith("multipart/")) {
    Part part{number.empty() ? wxString("1") : number, type.empty() ? wxString("text/plain") : type,
              Parameter(headers["content-disposition"], "filename"), ""};
    if (part.filename.empty()) part.filename = Parameter(content, "name");
    const bool softBreaks = headers["content-transfer-encoding"].Lower() == "quoted-printable";
    while (++at < lines.size()) {
      wxString line = lines[at];
      if (softBreaks && line.Trim().EndsWith("="))
        part.body += line.RemoveLast();
      else
        part.body += at + 1 < lines.size() ? line + "\n" : line;
    }
    out.parts.push_back(part);
    return;
  }
  const wxString mark = "--" + Parameter(content, "boundary");
  if (mark == "--" || depth >= 4) {
    out.warnings.push_back("cannot split part " + number);
    return;
  }
  std::vector<std::vector<wxString>> children;
  bool closed = false;
  while (!closed && ++at < lines.size()) {
    const wxString line = wxString(lines[at]).Trim();
    if (line == mark + "--")
      closed = true;
    else if (line == mark)
      children.emplace_back();
    else if (!children.empty())
      children.back().push_back(lines[at]);
  }
  if (!closed) out.warnings.push_back("missing " + mark + "--");
  for (size_t i = 0; i < children.size(); ++i)
    ReadPart(children[i], number + wxString::Format(number.empty() ? "%d" : ".%d", int(i + 1)), depth + 1, out);
}

Message MailParts(const wxString& text) {
  std::vector<wxString> lines;
  for (wxString line : wxSplit(text, '\n', '\0')) lines.push_back(line.EndsWith("\r") ? line.RemoveLast() : line);
  Message out;
  ReadPart(lines, "", 0, out);
  return out;
}
