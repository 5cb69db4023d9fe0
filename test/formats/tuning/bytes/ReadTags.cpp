// Reads a counted list of typed tags, in either byte order, as a camera stores them.
struct Tag {
  int id = 0;
  wxString text;
  std::vector<double> values;
};

struct TagList {
  wxString error;
  std::vector<Tag> tags;
};

enum TagType { kByte = 1, kText, kShort, kLong, kRatio, kSignedShort };

static uint32_t Field(const std::vector<uint8_t>& data, size_t at, size_t size, bool big) {
  uint32_t value = 0;
  for (size_t i = 0; i < size; i++) value = value << 8 | data[at + (big ? i : size - 1 - i)];
  return value;
}

TagList ReadTags(const std::vector<uint8_t>& data) {
  static const size_t widths[] = {0, 1, 1, 2, 4, 8, 2};
  TagList list;
  auto fail = [&](const char* why) {
    list.error = why;
    return list;
  };
  if (data.size() < 6 || data[0] != data[1] || (data[0] != 'I' && data[0] != 'M')) return fail("no byte order");
  const bool big = data[0] == 'M';
  if (Field(data, 2, 2, big) != 71) return fail("not a tag list");
  const unsigned count = Field(data, 4, 2, big);
  if (count > 200) return fail("too many tags");
  size_t at = 6;
  for (unsigned n = 0; n < count; n++) {
    if (data.size() - at < 5) return fail("truncated tag");
    Tag tag;
    tag.id = Field(data, at, 2, big);
    const int type = data[at + 2];
    const size_t items = Field(data, at + 3, 2, big);
    at += 5;
    if (type < kByte || type > kSignedShort) return fail("unknown type");
    const size_t width = widths[type];
    if (items * width > data.size() - at) return fail("truncated value");
    if (type == kText) {
      for (size_t i = at; i < at + items && data[i] != 0; i++)
        tag.text += data[i] >= 32 && data[i] < 127 ? char(data[i]) : '?';
      tag.text.Trim();
    } else {
      for (size_t i = at; i < at + items * width; i += width) {
        if (type == kRatio) {
          // Cameras write a denominator of zero for "unknown".
          const uint32_t below = Field(data, i + 4, 4, big);
          tag.values.push_back(below == 0 ? 0.0 : double(Field(data, i, 4, big)) / below);
        } else {
          const double value = Field(data, i, width, big);
          tag.values.push_back(type == kSignedShort && value >= 32768 ? value - 65536 : value);
        }
      }
    }
    at += items * width;
    list.tags.push_back(tag);
  }
  std::stable_sort(list.tags.begin(), list.tags.end(), [](const Tag& a, const Tag& b) { return a.id < b.id; });
  return list;
}
