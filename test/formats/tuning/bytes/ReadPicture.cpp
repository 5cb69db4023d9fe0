// Reads the chunks of a PNG-like picture, each with a CRC-32: its size, its position, its notes and its pixel bytes.
struct PictureInfo {
  wxString error;
  long long width = 0;
  long long height = 0;
  int depth = 0;
  long long left = 0;
  long long top = 0;
  long long pixelBytes = 0;
  int damaged = 0;
  std::vector<std::pair<wxString, wxString>> notes;
};

static uint32_t Big32(const uint8_t* p) { return uint32_t(p[0]) << 24 | p[1] << 16 | p[2] << 8 | p[3]; }

static long long Signed32(uint32_t value) { return value >> 31 ? value - 0x100000000LL : value; }

static uint32_t Crc32(const uint8_t* p, size_t size) {
  uint32_t crc = 0xFFFFFFFF;
  for (size_t i = 0; i < size; i++) {
    crc ^= p[i];
    for (int bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xEDB88320 : crc >> 1;
  }
  return ~crc;
}

static wxString Printable(const uint8_t* p, const uint8_t* end) {
  wxString text;
  for (; p < end; p++) text += *p >= 32 && *p < 127 ? char(*p) : '?';
  return text;
}

PictureInfo ReadPicture(const std::vector<uint8_t>& data) {
  static const uint8_t signature[] = {0x89, 'P', 'I', 'C', 13, 10, 26, 10};
  PictureInfo info;
  auto fail = [&](const wxString& why) {
    info.error = why;
    return info;
  };
  if (data.size() < 8 || memcmp(data.data(), signature, 8) != 0) return fail("not a picture");
  bool seenPixels = false;
  wxString previous;
  for (size_t at = 8; data.size() - at >= 12;) {
    const uint8_t* chunk = data.data() + at;
    const size_t size = Big32(chunk);
    if (size > data.size() - at - 12) return fail("truncated chunk");
    const uint8_t* body = chunk + 8;
    const wxString type = Printable(chunk + 4, body);
    const bool optional = (chunk[4] & 0x20) != 0;
    at += size + 12;
    if (Crc32(chunk + 4, size + 4) != Big32(body + size)) {
      if (!optional) return fail("bad CRC in " + type);
      info.damaged++;
      continue;
    }
    if (previous.empty() != (type == "IHDR")) return fail("misplaced header");
    if (type == "IHDR") {
      if (size != 9) return fail("bad header");
      info.width = Big32(body);
      info.height = Big32(body + 4);
      info.depth = body[8];
      if (info.width == 0 || info.height == 0 || info.width > 65535 || info.height > 65535) return fail("bad size");
    } else if (type == "IDAT") {
      if (seenPixels && previous != "IDAT") return fail("scattered pixels");
      seenPixels = true;
      info.pixelBytes += size;
    } else if (type == "oFFs" && size == 8) {
      info.left = Signed32(Big32(body));
      info.top = Signed32(Big32(body + 4));
    } else if (type == "tEXt") {
      const uint8_t* zero = std::find(body, body + size, 0);
      if (zero == body || zero == body + size) return fail("bad note");
      info.notes.emplace_back(Printable(body, zero), Printable(zero + 1, body + size));
    } else if (type == "IEND") {
      return seenPixels ? info : fail("no pixels");
    } else if (!optional) {
      return fail("unknown chunk " + type);
    }
    previous = type;
  }
  return fail("no end");
}
