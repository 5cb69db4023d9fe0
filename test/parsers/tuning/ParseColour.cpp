// Gives 0xRRGGBB, or -1.
long ParseColour(const wxString& text) {
  static const struct {
    const char* name;
    long rgb;
  } named[] = {{"black", 0x000000}, {"white", 0xffffff}, {"red", 0xff0000}, {"grey", 0x808080}, {"gray", 0x808080}};
  const wxString spec = text.Strip(wxString::both).Lower();
  for (const auto& entry : named) {
    if (spec == entry.name) {
      return entry.rgb;
    }
  }
  wxString rest;
  unsigned long value = 0;
  if (spec.StartsWith("#", &rest)) {
    if (rest.length() != 6 || !rest.ToULong(&value, 16) || value > 0xffffff) {
      return -1;
    }
    return static_cast<long>(value);
  }
  wxString list;
  if (!spec.StartsWith("rgb(", &rest) || !rest.EndsWith(")", &list) || list.Freq(',') != 2) {
    return -1;
  }
  long rgb = 0;
  for (const wxString& part : wxSplit(list, ',', '\0')) {
    if (!part.ToULong(&value) || value > 255) {
      return -1;
    }
    rgb = rgb * 256 + static_cast<long>(value);
  }
  return rgb;
}
