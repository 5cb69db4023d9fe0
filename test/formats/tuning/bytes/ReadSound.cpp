// Reads a RIFF sound file: its format, its number of frames and its loudest sample.
struct SoundInfo {
  wxString error;
  int channels = 0;
  long long rate = 0;
  int bits = 0;
  long long frames = 0;
  int peak = 0;
  bool cutShort = false;
  std::vector<wxString> skipped;
};

static uint32_t Little(const std::vector<uint8_t>& data, size_t at, int size) {
  uint32_t value = 0;
  for (int i = 0; i < size; i++) value |= uint32_t(data[at + i]) << (8 * i);
  return value;
}

static wxString FourCC(const std::vector<uint8_t>& data, size_t at) {
  wxString id;
  for (size_t i = at; i < at + 4; i++) id += data[i] >= 32 && data[i] < 127 ? char(data[i]) : '?';
  return id;
}

SoundInfo ReadSound(const std::vector<uint8_t>& data) {
  SoundInfo info;
  auto fail = [&](const char* why) {
    info.error = why;
    return info;
  };
  if (data.size() < 12 || FourCC(data, 0) != "RIFF" || FourCC(data, 8) != "WAVE") return fail("not a sound file");
  // Some editors append their own notes after the RIFF block.
  const size_t end = std::min(data.size(), size_t(Little(data, 4, 4)) + 8);
  bool haveSamples = false;
  for (size_t at = 12; at + 8 <= end;) {
    const wxString id = FourCC(data, at);
    size_t size = Little(data, at + 4, 4);
    at += 8;
    if (size > end - at) {
      // A recording that was interrupted is still playable.
      if (id != "data") return fail("truncated chunk");
      size = end - at;
      info.cutShort = true;
    }
    if (id == "fmt ") {
      if (info.bits != 0) return fail("two formats");
      if (size < 16 || Little(data, at, 2) != 1) return fail("not PCM");
      info.channels = Little(data, at + 2, 2);
      info.rate = Little(data, at + 4, 4);
      info.bits = Little(data, at + 14, 2);
      if (info.channels < 1 || info.channels > 8 || info.rate == 0) return fail("bad format");
      if (info.bits != 8 && info.bits != 16 && info.bits != 24) return fail("bad sample size");
    } else if (id == "data") {
      if (info.bits == 0) return fail("samples before format");
      const int width = info.bits / 8, half = 1 << (info.bits - 1);
      const size_t frames = size / (width * info.channels);
      for (size_t i = 0; i < frames * info.channels; i++) {
        int sample = Little(data, at + i * width, width);
        if (width == 1)
          sample -= 128;
        else if (sample >= half)
          sample -= 2 * half;
        info.peak = std::max(info.peak, std::abs(sample));
      }
      info.frames += frames;
      haveSamples = true;
    } else {
      info.skipped.push_back(id);
    }
    at += size + (size & 1);
  }
  return haveSamples ? info : fail("no samples");
}
