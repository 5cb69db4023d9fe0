// Lists an archive: a header, the members' bytes, and a table of names and offsets under a Fletcher-16 checksum.
struct Member {
  wxString name;
  long long offset = 0;
  long long size = 0;
  bool intact = false;
};

struct Archive {
  wxString error;
  std::vector<Member> members;
};

static const size_t kHeader = 12, kName = 12, kEntry = 20;

static uint32_t Little(const uint8_t* p, int size) {
  uint32_t value = 0;
  for (int i = 0; i < size; i++) value |= uint32_t(p[i]) << (8 * i);
  return value;
}

static uint32_t Fletcher16(const uint8_t* p, size_t size) {
  uint32_t low = 0, high = 0;
  for (size_t i = 0; i < size; i++) {
    low = (low + p[i]) % 255;
    high = (high + low) % 255;
  }
  return high << 8 | low;
}

Archive ReadArchive(const std::vector<uint8_t>& data) {
  Archive archive;
  auto fail = [&](const wxString& why) {
    archive.error = why;
    return archive;
  };
  const uint8_t* file = data.data();
  if (data.size() < kHeader || memcmp(file, "BNDL", 4) != 0) return fail("not an archive");
  const size_t table = Little(file + 4, 4), count = Little(file + 8, 2);
  if (table < kHeader || table > data.size() || count * kEntry > data.size() - table) return fail("bad table");
  if (Fletcher16(file + table, count * kEntry) != Little(file + 10, 2)) return fail("bad checksum");
  std::set<wxString> names;
  for (size_t n = 0; n < count; n++) {
    const uint8_t* entry = file + table + n * kEntry;
    if (entry[0] == 0) continue;  // The slot of a deleted member.
    Member member;
    for (size_t i = 0; i < kName && entry[i] != 0; i++)
      member.name += entry[i] >= 32 && entry[i] < 127 ? char(entry[i]) : '?';
    if (!names.insert(member.name.Lower()).second) return fail("duplicate " + member.name);
    const size_t offset = Little(entry + 12, 4), size = Little(entry + 16, 2);
    if (offset < kHeader || offset > table || size > table - offset) return fail("misplaced " + member.name);
    member.offset = offset;
    member.size = size;
    member.intact = Fletcher16(file + offset, size) == Little(entry + 18, 2);
    archive.members.push_back(member);
  }
  return archive;
}
