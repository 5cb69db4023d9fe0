// Reads the name and the pads of a footprint from nested s-expressions, with lengths in micrometres.
struct Node {
  bool isList = false;
  wxString atom;
  std::vector<Node> items;
};
struct Pad {
  wxString number;
  long x = 0, y = 0, angle = 0, width = 0, height = 0;
  std::vector<wxString> layers;
};
struct Part {
  wxString name;
  std::vector<Pad> pads;
  wxString error;
};

// Reads from just after an opening bracket. Returns what is wrong, or null.
static const char* ReadList(const wxString& text, size_t& at, int depth, Node& list) {
  if (depth > 8) return "nested too deeply";
  list.isList = true;
  while ((at = text.find_first_not_of(" \t\r\n", at)) != wxString::npos) {
    wxUniChar c = text[at++];
    if (c == ')') return nullptr;
    Node& item = list.items.emplace_back();
    if (c == '(') {
      if (const char* error = ReadList(text, at, depth + 1, item)) return error;
    } else if (c == '"') {
      for (; at < text.length() && text[at] != '"'; ++at) {
        if (text[at] == '\\' && at + 1 < text.length()) ++at;
        item.atom += text[at];
      }
      if (at++ == text.length()) return "unclosed string";
    } else {
      size_t end = std::min(text.find_first_of(" \t\r\n()", at), text.length());
      item.atom = text.substr(at - 1, end - at + 1);
      at = end;
    }
  }
  return "unclosed list";
}

static wxString Atom(const Node& list, size_t i) { return i < list.items.size() ? list.items[i].atom : wxString(); }

static bool Scaled(const wxString& text, double scale, long* out) {
  double value;
  if (text.find_first_not_of("+-.0123456789") != wxString::npos || text.length() > 20) return false;
  if (!text.ToCDouble(&value) || std::fabs(value) > 10000) return false;
  *out = std::lround(value * scale);
  return true;
}

Part Footprint(const wxString& text) {
  size_t at = text.find_first_not_of(" \t\r\n");
  if (at == wxString::npos || text[at++] != '(') return {"", {}, "expected a list"};
  Node root;
  if (const char* error = ReadList(text, at, 1, root)) return {"", {}, error};
  if (Atom(root, 0) != "footprint") return {"", {}, "not a footprint"};
  Part part{Atom(root, 1), {}, ""};
  for (const Node& node : root.items) {
    if (Atom(node, 0) != "pad") continue;
    Pad pad;
    pad.number = Atom(node, 1);
    bool ok = true;
    for (const Node& field : node.items) {
      wxString key = Atom(field, 0);
      if (key == "at") {
        pad.angle = 0;
        ok = ok && Scaled(Atom(field, 1), 1000, &pad.x) && Scaled(Atom(field, 2), 1000, &pad.y);
        if (field.items.size() > 3) ok = ok && Scaled(Atom(field, 3), 1, &pad.angle);
        pad.angle = (pad.angle % 360 + 360) % 360;
      } else if (key == "size") {
        ok = ok && Scaled(Atom(field, 1), 1000, &pad.width) && Scaled(Atom(field, 2), 1000, &pad.height);
      } else if (key == "layers") {
        for (size_t i = 1; i < field.items.size(); ++i)
          if (!field.items[i].isList) pad.layers.push_back(field.items[i].atom);
      }
    }
    if (!ok || pad.width <= 0 || pad.height <= 0) {
      part.error = "bad pad " + pad.number;
      break;
    }
    part.pads.push_back(pad);
  }
  return part;
}
