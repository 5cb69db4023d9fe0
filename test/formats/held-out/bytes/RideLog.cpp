// Reads a bicycle computer's log: layout records describe the samples after them, and a CRC-16 ends the file.
struct Sample {
  long long time;
  std::map<int, long long> values;
};
struct Ride {
  wxString error;
  std::vector<Sample> samples;
};
struct Field {
  int id, size;
  bool isSigned;
};
struct Layout {
  bool bigEndian;
  std::vector<Field> fields;
};

static unsigned Crc(const std::vector<uint8_t>& data, size_t size) {
  unsigned crc = 0;
  for (size_t i = 0; i < size; i++) {
    crc ^= data[i];
    for (int bit = 0; bit < 8; bit++) crc = crc & 1 ? crc >> 1 ^ 0xa001 : crc >> 1;
  }
  return crc;
}

static long long Read(const std::vector<uint8_t>& data, size_t at, int size, bool bigEndian) {
  long long value = 0;
  for (int i = 0; i < size; i++) value = value << 8 | data[at + (bigEndian ? i : size - 1 - i)];
  return value;
}

Ride RideLog(const std::vector<uint8_t>& data) {
  Ride ride;
  auto fail = [&](const char* why) {
    ride.error = why;
    return ride;
  };
  if (data.size() < 12 || memcmp(data.data(), "RIDE", 4) != 0) return fail("not a ride log");
  const size_t end = 10 + Read(data, 4, 2, false);
  if (end + 2 > data.size()) return fail("truncated file");
  if (Read(data, end, 2, false) != Crc(data, end)) return fail("bad checksum");
  long long time = Read(data, 6, 4, false);
  std::map<int, Layout> layouts;
  for (size_t at = 10; at < end;) {
    // Bit 7 marks a layout, bits 5 and 6 number it, and a sample has the clock's low five bits.
    const int head = data[at++], number = head >> 5 & 3;
    if (head & 0x80) {
      if (at == end || data[at] * 2u > end - at - 1) return fail("truncated layout");
      Layout layout{(head & 1) != 0, {}};
      for (int count = data[at++]; count > 0; count--, at += 2) {
        const int size = data[at + 1] & 0x7f;
        if (size < 1 || size > 4) return fail("bad field size");
        layout.fields.push_back({data[at], size, data[at + 1] >= 0x80});
      }
      layouts[number] = layout;
      continue;
    }
    if (!layouts.count(number)) return fail("sample without a layout");
    time += ((head & 31) - time % 32 + 32) % 32;
    Sample sample{time, {}};
    for (const Field& field : layouts[number].fields) {
      if (size_t(field.size) > end - at) return fail("truncated sample");
      const long long range = 1LL << 8 * field.size;
      long long value = Read(data, at, field.size, layouts[number].bigEndian);
      at += field.size;
      // The largest value of a field's type means that the sensor gave no reading.
      if (value == (field.isSigned ? range / 2 : range) - 1) continue;
      if (field.isSigned && value >= range / 2) value -= range;
      sample.values[field.id] = value;
    }
    ride.samples.push_back(sample);
  }
  return ride;
}
