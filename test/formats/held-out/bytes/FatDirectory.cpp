// Lists a FAT directory of a memory card, with the long names whose checksum matches their short entry.
struct Entry {
  wxString name, modified;
  bool folder;
  long long cluster, size;
};
struct Listing {
  wxString error, label;
  int orphans = 0;
  std::vector<Entry> entries;
};

static unsigned Word(const uint8_t* at) { return at[0] | at[1] << 8; }

static wxUniChar Shown(unsigned code) { return code < 32 || (code >= 0xd800 && code < 0xe000) ? '?' : code; }

static wxString Padded(const uint8_t* at, int size, bool lower) {
  while (size > 0 && at[size - 1] == ' ') size--;
  wxString text;
  for (int i = 0; i < size; i++) text += Shown(lower && at[i] >= 'A' && at[i] <= 'Z' ? at[i] + 32 : at[i]);
  return text;
}

Listing FatDirectory(const std::vector<uint8_t>& data) {
  static const int letters[] = {1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};
  Listing list;
  wxString longName;
  int part = 0, expected = 0;
  for (size_t at = 0; at < data.size() && data[at] != 0; at += 32) {
    if (data.size() - at < 32) {
      list.error = "truncated entry";
      break;
    }
    const uint8_t* slot = &data[at];
    if (slot[0] == 0xe5) {
      part = 0;
      continue;
    }
    if ((slot[11] & 0x3f) == 0x0f) {
      // The parts of a long name count down to 1; the first one stored has bit 6 set.
      const int number = slot[0] & 0x1f;
      if (slot[0] & 0x40) {
        longName.clear();
        expected = slot[13];
      } else if (number != part - 1 || slot[13] != expected) {
        list.orphans++;
        part = 0;
        continue;
      }
      wxString piece;
      for (int i = 0; i < 13 && Word(slot + letters[i]) != 0; i++) piece += Shown(Word(slot + letters[i]));
      longName = piece + longName;
      part = number;
      continue;
    }
    uint8_t sum = 0;
    for (int i = 0; i < 11; i++) sum = ((sum & 1) << 7) + (sum >> 1) + slot[i];
    const bool named = part == 1 && sum == expected && !longName.empty();
    if (part != 0 && !named) list.orphans++;
    part = 0;
    if (slot[11] & 0x08) {
      list.label = Padded(slot, 11, false);
      continue;
    }
    Entry entry;
    const wxString extension = Padded(slot + 8, 3, slot[12] & 0x10);
    entry.name = Padded(slot, 8, slot[12] & 0x08);
    if (!extension.empty()) entry.name += "." + extension;
    if (named) entry.name = longName;
    const unsigned time = Word(slot + 22), date = Word(slot + 24);
    entry.modified = wxString::Format("%u-%02u-%02u %02u:%02u:%02u", 1980 + (date >> 9), date >> 5 & 15, date & 31,
                                      time >> 11, time >> 5 & 63, (time & 31) * 2);
    entry.folder = slot[11] & 0x10;
    entry.cluster = (Word(slot + 20) & 0x0fff) << 16 | Word(slot + 26);
    entry.size = entry.folder ? 0 : Word(slot + 30) << 16 | Word(slot + 28);
    list.entries.push_back(entry);
  }
  return list;
}
