// Reads a drawing's tree of layers from nested messages of varint fields, and lists the layers parents first.
struct Layer {
  int depth = 0;
  long long id = 0;
  wxString name;
  bool visible = true;
  std::vector<long long> points;
};

struct Drawing {
  wxString error;
  std::vector<Layer> layers;
};

// At most seven bytes, which hold 49 bits.
static bool Varint(const uint8_t*& p, const uint8_t* end, uint64_t& value) {
  value = 0;
  for (int shift = 0; shift < 49 && p < end; shift += 7) {
    const uint8_t byte = *p++;
    value |= uint64_t(byte & 0x7F) << shift;
    if (byte < 0x80) return true;
  }
  return false;
}

static wxString ReadLayer(const uint8_t* p, const uint8_t* end, int depth, std::vector<Layer>& layers) {
  if (depth > 4) return "nested too deeply";
  const size_t self = layers.size();
  layers.emplace_back();
  layers[self].depth = depth;
  while (p < end) {
    uint64_t key, value;
    if (!Varint(p, end, key)) return "bad key";
    const uint64_t field = key >> 3, wire = key & 7;
    if (field == 0 || (wire != 0 && wire != 2)) return "bad field";
    if (!Varint(p, end, value)) return "bad varint";
    if (wire == 0) {
      if (field == 1) layers[self].id = value;
      if (field == 3) layers[self].visible = value != 0;
      continue;
    }
    if (value > uint64_t(end - p)) return "truncated field";
    const uint8_t* stop = p + value;
    if (field == 2) {
      layers[self].name.clear();
      for (; p < stop; p++) layers[self].name += *p >= 32 && *p < 127 ? char(*p) : '?';
    } else if (field == 4) {
      // Packed and zigzag-coded. A writer may split a long list over several fields.
      while (p < stop) {
        if (!Varint(p, stop, value)) return "bad point";
        const long long half = value >> 1;
        layers[self].points.push_back(value & 1 ? -half - 1 : half);
      }
    } else if (field == 5) {
      const wxString error = ReadLayer(p, stop, depth + 1, layers);
      if (!error.empty()) return error;
    }
    p = stop;
  }
  return wxString();
}

Drawing ReadLayers(const std::vector<uint8_t>& data) {
  Drawing drawing;
  if (data.size() < 4 || memcmp(data.data(), "LYR\x01", 4) != 0)
    drawing.error = "not a drawing";
  else
    drawing.error = ReadLayer(data.data() + 4, data.data() + data.size(), 0, drawing.layers);
  return drawing;
}
