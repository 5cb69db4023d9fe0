// Rebuilds a settings block from an updater's patch: a base, edit commands, and the Adler-32 of all that.
struct Patched {
  wxString error;
  int commands = 0;
  std::vector<int> bytes;
};

static uint32_t Adler(const std::vector<uint8_t>& data, size_t size) {
  uint32_t a = 1, b = 0;
  for (size_t i = 0; i < size; i++) {
    a = (a + data[i]) % 65521;
    b = (b + a) % 65521;
  }
  return b << 16 | a;
}

static bool Varint(const std::vector<uint8_t>& data, size_t& at, size_t end, long long& value) {
  value = 0;
  for (int shift = 0; shift < 35 && at < end; shift += 7) {
    value |= static_cast<long long>(data[at] & 0x7f) << shift;
    if (data[at++] < 0x80) return true;
  }
  return false;
}

Patched DeltaPatch(const std::vector<uint8_t>& data) {
  Patched out;
  auto fail = [&](const char* why) {
    out.error = why;
    return out;
  };
  if (data.size() < 10 || memcmp(data.data(), "DLT1", 4) != 0) return fail("not a patch");
  const size_t end = data.size() - 4;
  uint32_t stored = 0;
  for (size_t i = end; i < data.size(); i++) stored = stored << 8 | data[i];
  if (stored != Adler(data, end)) return fail("bad checksum");
  size_t at = 4;
  long long target, baseSize, cursor = 0;
  if (!Varint(data, at, end, target) || !Varint(data, at, end, baseSize)) return fail("bad header");
  if (target > 4096) return fail("too large");
  if (size_t(baseSize) > end - at) return fail("truncated base");
  const size_t base = at;
  at += baseSize;
  while (at < end) {
    // Two bits of command, six of length; a length of 0 means that a varint follows.
    const int command = data[at] >> 6;
    long long length = data[at++] & 63, operand = 0;
    if (length == 0 && !Varint(data, at, end, length)) return fail("bad length");
    const long long made = out.bytes.size();
    if (length > target - made) return fail("output overrun");
    if (command >= 2 && !Varint(data, at, end, operand)) return fail("bad operand");
    if (command == 0) {
      if (size_t(length) > end - at) return fail("truncated literal");
      for (long long i = 0; i < length; i++) out.bytes.push_back(data[at++]);
    } else if (command == 1) {
      if (at == end) return fail("truncated fill");
      out.bytes.insert(out.bytes.end(), size_t(length), int(data[at++]));
    } else if (command == 2) {
      cursor += operand & 1 ? -(operand >> 1) : operand >> 1;
      if (cursor < 0 || cursor + length > baseSize) return fail("copy outside the base");
      for (long long i = 0; i < length; i++) out.bytes.push_back(data[base + cursor++]);
    } else {
      if (operand == 0 || operand > made) return fail("bad distance");
      for (long long i = 0; i < length; i++) out.bytes.push_back(int(out.bytes[made - operand + i]));
    }
    out.commands++;
  }
  if (out.bytes.size() != size_t(target)) return fail("output too short");
  return out;
}
