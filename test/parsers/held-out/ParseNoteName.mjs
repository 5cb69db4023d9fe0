import { toLong, trim, upper } from "./wx.mjs";

const SEMITONES = { A: 9, B: 11, C: 0, D: 2, E: 4, F: 5, G: 7 };
const SHIFTS = { "#": 1, "\u266f": 1, b: -1, "\u266d": -1, x: 2 };

export default {
  example: "C#4",
  port: (has) => (text) => {
    const name = trim(text);
    const semitone = SEMITONES[upper(name.charAt(0))];
    if (semitone === undefined) return -1;
    const [signs] = (has("noFlatSign") ? /^[#\u266fbx]*/ : /^[#\u266fb\u266dx]*/).exec(name.slice(1));
    const shift = [...signs].reduce((sum, sign) => sum + SHIFTS[sign], 0);
    if (Math.abs(shift) > 2) return -1;
    const rest = name.slice(1 + signs.length);
    const octave = rest === "" ? 4 : has("parseIntOctave") ? Number.parseInt(rest, 10) : toLong(rest);
    if (!Number.isInteger(octave) || octave < -1 || octave > 9) return -1;
    const note = (octave + 1) * 12 + (has("wrapsInOctave") ? (semitone + shift + 12) % 12 : semitone + shift);
    return note >= 0 && note <= (has("allows128") ? 128 : 127) ? note : -1;
  },
  witnesses: { noFlatSign: "B\u266d3", parseIntOctave: "C4.5", wrapsInOctave: "Cb4", allows128: "G#9" },
};
