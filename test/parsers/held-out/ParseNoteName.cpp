// The MIDI number of a note such as "C#4", or -1. Without an octave, the note is in the fourth.
long ParseNoteName(const wxString& text) {
  static const long kSemitones[] = {9, 11, 0, 2, 4, 5, 7};
  wxString name = text;
  name.Trim().Trim(false);
  if (name.empty()) return -1;
  const int letter = wxString("ABCDEFG").Find(name.Upper()[0]);
  if (letter == wxNOT_FOUND) return -1;
  long shift = 0;
  size_t i = 1;
  for (; i < name.length(); ++i) {
    const wxUniChar c = name[i];
    if (c == '#' || c == wxUniChar(0x266F)) {
      ++shift;
    } else if (c == 'b' || c == wxUniChar(0x266D)) {
      --shift;
    } else if (c == 'x') {
      shift += 2;
    } else {
      break;
    }
  }
  if (shift < -2 || shift > 2) return -1;
  long octave = 4;
  if (i < name.length() && !name.Mid(i).ToLong(&octave)) return -1;
  if (octave < -1 || octave > 9) return -1;
  const long note = (octave + 1) * 12 + kSemitones[letter] + shift;
  return note >= 0 && note <= 127 ? note : -1;
}
