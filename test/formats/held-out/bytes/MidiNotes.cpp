// Lists the notes of a standard MIDI file for a piano roll, in the order in which they end.
struct Note {
  int track, channel, key, velocity;
  long long start, length;
};
struct Song {
  wxString error;
  int division = 0;
  int tempo = 500000;
  std::vector<Note> notes;
};

static uint32_t Big(const std::vector<uint8_t>& data, size_t at, int size) {
  uint32_t value = 0;
  for (int i = 0; i < size; i++) value = value << 8 | data[at + i];
  return value;
}

static bool Quantity(const std::vector<uint8_t>& data, size_t& at, size_t end, uint32_t& value) {
  value = 0;
  for (int i = 0; i < 4 && at < end; i++) {
    value = value << 7 | (data[at] & 0x7f);
    if (data[at++] < 0x80) return true;
  }
  return false;
}

Song MidiNotes(const std::vector<uint8_t>& data) {
  Song song;
  auto fail = [&](const char* why) {
    song.error = why;
    return song;
  };
  if (data.size() < 14 || memcmp(data.data(), "MThd", 4) != 0 || Big(data, 4, 4) != 6) return fail("not MIDI");
  if (Big(data, 8, 2) > 1) return fail("unsupported format");
  const int tracks = Big(data, 10, 2);
  song.division = Big(data, 12, 2);
  if (song.division == 0 || song.division >= 0x8000) return fail("unsupported division");
  size_t at = 14;
  for (int track = 0; track < tracks; track++) {
    if (data.size() - at < 8 || memcmp(&data[at], "MTrk", 4) != 0) return fail("missing track");
    const size_t size = Big(data, at + 4, 4);
    at += 8;
    if (size > data.size() - at) return fail("truncated track");
    const size_t end = at + size;
    std::map<int, Note> held;
    long long tick = 0;
    int status = 0;
    while (at < end) {
      uint32_t delta, length;
      if (!Quantity(data, at, end, delta) || at == end) return fail("bad delta time");
      tick += delta;
      if (data[at] >= 0x80) status = data[at++];
      if (status == 0) return fail("no running status");
      if (status >= 0xf0) {
        const int type = status == 0xff && at < end ? data[at++] : -1;
        if (!Quantity(data, at, end, length) || length > end - at) return fail("bad event length");
        if (type == 0x51 && length == 3 && tick == 0) song.tempo = Big(data, at, 3);
        at = type == 0x2f ? end : at + length;
        status = 0;
        continue;
      }
      const int kind = status >> 4, channel = status & 15;
      length = kind == 0xc || kind == 0xd ? 1 : 2;
      if (length > end - at) return fail("truncated event");
      at += length;
      if (kind > 9) continue;
      const int key = data[at - 2] & 0x7f, velocity = data[at - 1] & 0x7f, slot = channel * 128 + key;
      const auto found = held.find(slot);
      if (found != held.end()) {
        found->second.length = tick - found->second.start;
        song.notes.push_back(found->second);
        held.erase(found);
      }
      if (kind == 9 && velocity > 0) held[slot] = {track, channel, key, velocity, tick, 0};
    }
  }
  return song;
}
