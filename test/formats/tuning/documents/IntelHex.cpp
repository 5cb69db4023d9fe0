// Reads Intel HEX records into blocks of adjacent bytes and an entry address.
struct Block {
  long long address;
  std::vector<int> bytes;
};
struct Image {
  std::vector<Block> blocks;
  long long entry = -1;
  wxString error;
};

static bool Decode(const wxString& digits, std::vector<int>* bytes) {
  if (digits.length() % 2 || digits.find_first_not_of("0123456789ABCDEFabcdef") != wxString::npos) return false;
  for (size_t i = 0; i < digits.length(); i += 2) {
    long value = 0;
    digits.Mid(i, 2).ToLong(&value, 16);
    bytes->push_back(static_cast<int>(value));
  }
  return true;
}

Image IntelHex(const wxString& text) {
  Image image;
  long long base = 0;
  bool segmented = false;
  int lineNo = 0;
  auto fail = [&](const char* what) {
    image.error = wxString::Format("line %d: %s", lineNo, what);
    return image;
  };
  for (wxString line : wxSplit(text, '\n', '\0')) {
    ++lineNo;
    if (line.Trim().Trim(false).empty()) continue;
    std::vector<int> record;
    if (line[0] != ':' || !Decode(line.Mid(1), &record)) return fail("not a record");
    if (record.size() < 5 || record.size() != record[0] + 5u) return fail("wrong length");
    int sum = 0;
    for (int byte : record) sum += byte;
    if (sum % 256 != 0) return fail("wrong checksum");
    auto word = [&](size_t at) { return record[at] * 256LL + record[at + 1]; };
    int count = record[0], type = record[3];
    if (type == 0) {
      for (int i = 0; i < count; ++i) {
        // An offset wraps within a segment, but carries into a linear base.
        long long address = segmented ? base + (word(1) + i) % 0x10000 : (base + word(1) + i) % 0x100000000LL;
        Block* last = image.blocks.empty() ? nullptr : &image.blocks.back();
        if (last && last->address + static_cast<long long>(last->bytes.size()) == address)
          last->bytes.push_back(record[4 + i]);
        else
          image.blocks.push_back({address, {record[4 + i]}});
      }
    } else if (type == 1 && count == 0) {
      return image;
    } else if ((type == 2 || type == 4) && count == 2) {
      segmented = type == 2;
      base = word(4) << (segmented ? 4 : 16);
    } else if ((type == 3 || type == 5) && count == 4) {
      image.entry = (word(4) << (type == 3 ? 4 : 16)) + word(6);
    } else {
      return fail("unknown record");
    }
  }
  return fail("no end record");
}
