struct Cell {
  wxString sheet;
  long column = 0;
  long row = 0;
  bool fixedColumn = false;
  bool fixedRow = false;
};

std::optional<Cell> ParseCellReference(const wxString& text) {
  Cell cell;
  cell.sheet = text.BeforeLast('!');
  if (cell.sheet.length() >= 2 && cell.sheet.StartsWith("'") && cell.sheet.EndsWith("'")) {
    cell.sheet = cell.sheet.Mid(1, cell.sheet.length() - 2);
    cell.sheet.Replace("''", "'");
  } else if (cell.sheet.Contains(" ")) {
    return std::nullopt;
  }
  if (cell.sheet.length() > 31) return std::nullopt;
  wxString rest = text.AfterLast('!').Upper();
  cell.fixedColumn = rest.StartsWith("$");
  if (cell.fixedColumn) rest.Remove(0, 1);
  while (!rest.empty() && rest[0] >= 'A' && rest[0] <= 'Z') {
    cell.column = cell.column * 26 + (rest[0].GetValue() - 'A' + 1);
    if (cell.column > 16384) return std::nullopt;
    rest.Remove(0, 1);
  }
  cell.fixedRow = rest.StartsWith("$");
  if (cell.column == 0 || !rest.Mid(cell.fixedRow ? 1 : 0).ToLong(&cell.row)) return std::nullopt;
  if (cell.row < 1 || cell.row > 1048576) return std::nullopt;
  return cell;
}
