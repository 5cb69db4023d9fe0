// Reads the atoms, bonds and charges of an MDL molfile (V2000), whose fields have fixed columns.
struct MolAtom {
  wxString symbol;
  std::vector<double> at;
  long charge = 0;
  long valence = 0;
};
struct MolBond {
  long from = 0;
  long to = 0;
  long order = 0;
};
struct Molecule {
  wxString name;
  std::vector<MolAtom> atoms;
  std::vector<MolBond> bonds;
  wxString error;
};

// A blank field stands for zero.
static bool ReadMolField(const wxString& line, size_t column, long low, long high, long& value) {
  const wxString field = line.Mid(column, 3).Strip(wxString::both);
  value = 0;
  return (field.empty() || field.ToLong(&value)) && value >= low && value <= high;
}

Molecule MolfileTable(const wxString& text) {
  Molecule mol;
  const wxArrayString lines = wxSplit(text, '\n', '\0');
  size_t row = 0;
  const auto next = [&] { return ++row < lines.size() ? lines[row] : wxString(); };
  const auto fail = [&](const wxString& what) {
    mol.error = wxString::Format("line %d: ", static_cast<int>(row + 1)) + what;
    return mol;
  };
  if (lines.size() < 4) return fail("no header");
  mol.name = lines[0].Strip(wxString::both);
  row = 2;
  const wxString counts = next();
  long atoms = 0, bonds = 0;
  if (!ReadMolField(counts, 0, 0, 999, atoms) || !ReadMolField(counts, 3, 0, 999, bonds)) return fail("bad counts");
  for (long i = 0; i < atoms; ++i) {
    const wxString line = next();
    MolAtom atom;
    for (size_t column = 0; column < 30; column += 10) {
      const wxString field = line.Mid(column, 10).Strip(wxString::both);
      double value = 0;
      if (field.find_first_not_of("+-.0123456789") != wxString::npos || !field.ToCDouble(&value))
        return fail("bad coordinate");
      atom.at.push_back(value);
    }
    atom.symbol = line.Mid(31, 3).Strip(wxString::both);
    long code = 0;
    if (atom.symbol.empty() || !ReadMolField(line, 36, 0, 7, code)) return fail("bad atom");
    atom.charge = code == 0 ? 0 : 4 - code;
    mol.atoms.push_back(atom);
  }
  std::set<std::pair<long, long>> joined;
  for (long i = 0; i < bonds; ++i) {
    const wxString line = next();
    MolBond bond;
    if (!ReadMolField(line, 0, 1, atoms, bond.from) || !ReadMolField(line, 3, 1, atoms, bond.to) ||
        !ReadMolField(line, 6, 1, 3, bond.order) || bond.from == bond.to)
      return fail("bad bond");
    if (!joined.emplace(std::min(bond.from, bond.to), std::max(bond.from, bond.to)).second)
      return fail("repeated bond");
    mol.atoms[bond.from - 1].valence += bond.order;
    mol.atoms[bond.to - 1].valence += bond.order;
    mol.bonds.push_back(bond);
  }
  bool superseded = false;
  while (row + 1 < lines.size()) {
    const wxString line = next();
    if (line.StartsWith("M  END")) return mol;
    if (!line.StartsWith("M  CHG")) continue;
    long entries = 0;
    if (!ReadMolField(line, 6, 1, 8, entries)) return fail("bad charge count");
    // Charge lines supersede every charge of the atom block.
    if (!superseded)
      for (MolAtom& atom : mol.atoms) atom.charge = 0;
    superseded = true;
    for (long i = 0; i < entries; ++i) {
      long atom = 0, charge = 0;
      if (!ReadMolField(line, 10 + 8 * i, 1, atoms, atom) || !ReadMolField(line, 14 + 8 * i, -15, 15, charge))
        return fail("bad charge");
      mol.atoms[atom - 1].charge = charge;
    }
  }
  return fail("no end of table");
}
