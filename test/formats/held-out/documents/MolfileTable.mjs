import { mid, split, toDecimal, toLong, trim } from "./wx.mjs";

const molfile = `4-Nitrobenzoic acid
  Sketcher03142410122D
Batch 27, recrystallised from ethanol
 12 12  0  0  0  0  0  0  0  0999 V2000
    0.0000    0.8250    0.0000 C   0  0  0  0  0  0
    0.7145    0.4125    0.0000 C   0  0  0  0  0  0
    0.7145   -0.4125    0.0000 C   0  0  0  0  0  0
    0.0000   -0.8250    0.0000 C   0  0  0  0  0  0
   -0.7145   -0.4125    0.0000 C   0  0  0  0  0  0
   -0.7145    0.4125    0.0000 C   0  0  0  0  0  0
    0.0000    1.6500    0.0000 C   0  0  0  0  0  0
    0.7145    2.0625    0.0000 O   0  0  0  0  0  0
   -0.7145    2.0625    0.0000 O   0  0  0  0  0  0
    0.0000   -1.6500    0.0000 N   0  3  0  0  0  0
    0.7145   -2.0625    0.0000 O   0  0  0  0  0  0
   -0.7145   -2.0625    0.0000 O   0  5  0  0  0  0
  1  2  2  0
  2  3  1  0
  3  4  2  0
  4  5  1  0
  5  6  2  0
  6  1  1  0
  1  7  1  0
  7  8  2  0
  7  9  1  0
  4 10  1  0
 10 11  2  0
 10 12  1  0
M  CHG  2  10   1  12  -1
M  END
`;

const NITROGEN = "    0.0000    0.0000    0.0000 N   0  0";
const OXYGEN = "    1.2000    0.0000    0.0000 O   0  0";
const table = (...lines) => [["Sample", "", "", ...lines, "M  END", ""].join("\n")];

export default {
  example: [molfile],
  port: (has) => (text) => {
    const field = (line, column, low, high) => {
      const digits = trim(mid(line, column, 3));
      const value = digits === "" && !has("blankFieldRefused") ? 0 : toLong(digits);
      return value !== null && value >= low && value <= high ? value : null;
    };
    const mol = { name: "", atoms: [], bonds: [], error: "" };
    const lines = split(text, "\n");
    let row = 0;
    const next = () => lines[++row] ?? "";
    const fail = (what) => ({ ...mol, error: `line ${row + 1}: ${what}` });
    if (lines.length < 4) return fail("no header");
    mol.name = trim(lines[0]);
    row = 2;
    const counts = next();
    const atoms = field(counts, 0, 0, 999);
    const bonds = field(counts, 3, 0, 999);
    if (atoms === null || bonds === null) return fail("bad counts");
    for (let i = 0; i < atoms; i++) {
      const line = next();
      const at = [0, 10, 20].map((column) => toDecimal(trim(mid(line, column, 10))));
      if (at.includes(null)) return fail("bad coordinate");
      const symbol = trim(mid(line, 31, 3));
      const code = field(line, 36, 0, 7);
      if (symbol === "" || code === null) return fail("bad atom");
      mol.atoms.push({ symbol, at, charge: code === 0 ? 0 : 4 - code, valence: 0 });
    }
    const joined = new Set();
    for (let i = 0; i < bonds; i++) {
      const line = next();
      const from = field(line, 0, 1, atoms);
      const to = field(line, 3, 1, atoms);
      const order = field(line, 6, 1, 3);
      if (from === null || to === null || order === null || from === to) return fail("bad bond");
      const key = from < to || has("reversedBondIsNew") ? `${from}-${to}` : `${to}-${from}`;
      if (joined.has(key)) return fail("repeated bond");
      joined.add(key);
      mol.atoms[from - 1].valence += order;
      mol.atoms[to - 1].valence += order;
      mol.bonds.push({ from, to, order });
    }
    let superseded = false;
    while (row + 1 < lines.length) {
      const line = next();
      if (line.startsWith("M  END")) return mol;
      if (!line.startsWith("M  CHG")) continue;
      const entries = field(line, 6, 1, 8);
      if (entries === null) return fail("bad charge count");
      if (!superseded || has("everyChargeLineResets")) for (const atom of mol.atoms) atom.charge = 0;
      superseded = true;
      for (let i = 0; i < entries; i++) {
        const atom = field(line, 10 + 8 * i, 1, atoms);
        const charge = field(line, 14 + 8 * i, -15, 15);
        if (atom === null || charge === null) return fail("bad charge");
        mol.atoms[atom - 1].charge = charge;
      }
    }
    return fail("no end of table");
  },
  witnesses: {
    blankFieldRefused: table("  1  0", "    0.0000    0.0000    0.0000 He"),
    reversedBondIsNew: table("  2  2", NITROGEN, OXYGEN, "  1  2  1", "  2  1  1"),
    everyChargeLineResets: table("  2  1", NITROGEN, OXYGEN, "  1  2  1", "M  CHG  1   1   1", "M  CHG  1   2  -1"),
  },
};
