import { split, toDecimal, upper } from "./wx.mjs";

const program = `%
O1042 (BRACKET, OUTER PROFILE AND SLOT)
(STOCK 80 X 50 X 6 MM, ALUMINIUM 6082)
(T1: 6 MM FLAT END MILL)
(ORIGIN: FRONT LEFT CORNER, TOP OF STOCK)
N10 G17 G21 G90 G94
N20 G54
N30 T1 M6
N40 S12000 M3
N50 G0 Z15.
N60 G0 X-3. Y-3.
N70 Z2.
(PROFILE, FIRST PASS)
N80 G1 Z-1.5 F150
N90 X73. F600
N100 Y35.5
N110 X61.25 Y43.
N120 X-3.
N130 Y-3.
(PROFILE, SECOND PASS)
N140 Z-3. F150
N150 X73. F550
N160 Y35.5
N170 X61.25 Y43.
N180 X-3.
N190 Y-3.
N200 G0 Z5. ; clear the clamps
(SLOT)
N210 X20. Y20.
N220 G1 Z-0.8 F120
N230 G91
N240 X25. Z-0.4 F300
N250 X-25. Z-0.4
N260 X25.
N270 G90
N280 G0 Z15.
N290 M5
N300 X0 Y0
N310 M30
%
`;

export default {
  example: [program],
  port: (has) => (text) => {
    const readWords = (line) => {
      const bare = line.replace(has("greedyComment") ? /\(.*\)|;.*/gs : /\([^)]*\)|;.*/gs, "");
      const code = upper(bare.replace(/[ \t\r%]/g, ""));
      if (!/^([A-Z][-+.0-9]{1,16})*$/.test(code)) return null;
      const words = [...code.matchAll(/([A-Z])([-+.0-9]+)/g)].map((match) => [match[1], toDecimal(match[2])]);
      return words.some(([, value]) => value === null) ? null : words;
    };
    const path = { moves: [], cutLength: 0, cutMinutes: 0, error: "" };
    let position = [0, 0, 0];
    let scale = 1;
    let feed = 0;
    let rapid = true;
    let relative = false;
    let ended = false;
    let number = 0;
    const fail = (what) => ({ ...path, error: `line ${number}: ${what}` });
    for (const line of split(text, "\n")) {
      number++;
      const words = readWords(line);
      if (!words) return fail("bad syntax");
      for (const [letter, value] of words) {
        if (letter === "M" && (value === 2 || value === 30)) ended = true;
        if (letter !== "G") continue;
        if (value === 0 || value === 1) rapid = value === 0;
        else if (value === 20 || value === 21) scale = value === 20 ? 25.4 : 1;
        else if (value === 90 || value === 91) relative = value === 91;
        else if (![17, 54, 94].includes(value)) return fail("unsupported G code");
      }
      if (ended && has("endsBeforeLastMove")) return path;
      const target = [...position];
      const axes = new Set();
      for (const [letter, value] of words) {
        if (letter === "F") feed = has("feedNotScaled") ? value : value * scale;
        const axis = "XYZ".indexOf(letter);
        if (axis < 0) continue;
        if (axes.has(axis)) return fail("axis given twice");
        axes.add(axis);
        target[axis] = (relative ? position[axis] : 0) + value * scale;
      }
      if (axes.size > 0) {
        if (!rapid) {
          if (feed <= 0) return fail("cut without a feed rate");
          const [dx, dy, dz] = target.map((value, axis) => value - position[axis]);
          const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
          path.cutLength += length;
          path.cutMinutes += length / feed;
        }
        path.moves.push({ line: number, rapid, to: target });
        position = target;
      }
      if (ended) return path;
    }
    return fail("no end of program");
  },
  witnesses: {
    greedyComment: ["G0 (over the hole) X10 Y5 (centre)\nM30\n"],
    feedNotScaled: ["G20\nG1 X2 F10\nM30\n"],
    endsBeforeLastMove: ["G0 X10\nG0 Z20 M30\n"],
  },
};
