// Reads a weather logger's serial capture: packets of AA 55, length, sequence, kind, payload and a one-byte checksum.
struct Capture {
  std::vector<double> temperatures;
  std::vector<wxString> messages;
  int packets = 0;
  int lost = 0;
  int repeated = 0;
  int badChecksums = 0;
  int noise = 0;
  bool cutShort = false;
};

static const size_t kMaxPayload = 32;

// The byte that brings the sum of the others to zero.
static uint8_t Checksum(const uint8_t* p, size_t size) {
  unsigned sum = 0;
  for (size_t i = 0; i < size; i++) sum += p[i];
  return uint8_t(0u - sum);
}

Capture ReadPackets(const std::vector<uint8_t>& data) {
  Capture capture;
  int last = -1;
  size_t at = 0;
  while (at < data.size()) {
    const uint8_t* p = data.data() + at;
    const size_t left = data.size() - at;
    if (left < 3 || p[0] != 0xAA || p[1] != 0x55 || p[2] > kMaxPayload) {
      capture.noise++;
      at++;
      continue;
    }
    const size_t size = p[2];
    if (left < size + 6) {
      capture.cutShort = true;
      break;
    }
    if (Checksum(p + 2, size + 3) != p[size + 5]) {
      // The length may be what was damaged, so look for the next packet just after the marker.
      capture.badChecksums++;
      at += 2;
      continue;
    }
    at += size + 6;
    const int sequence = p[3];
    if (sequence == last) {
      capture.repeated++;
      continue;
    }
    if (last >= 0) capture.lost += uint8_t(sequence - last - 1);
    last = sequence;
    capture.packets++;
    const uint8_t* payload = p + 5;
    if (p[4] == 1) {
      for (size_t i = 0; i + 1 < size; i += 2) {
        const int raw = payload[i] << 8 | payload[i + 1];
        capture.temperatures.push_back((raw >= 0x8000 ? raw - 0x10000 : raw) / 10.0);
      }
    } else if (p[4] == 2) {
      wxString text;
      for (size_t i = 0; i < size; i++) text += payload[i] >= 32 && payload[i] < 127 ? char(payload[i]) : '?';
      capture.messages.push_back(text);
    } else if (p[4] == 3) {
      last = -1;  // The logger restarts, and so does its numbering.
    }
  }
  return capture;
}
