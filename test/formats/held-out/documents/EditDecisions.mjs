import { split, trim, words } from "./wx.mjs";

const edl = `TITLE: HARBOUR AT DAWN, ROUGH CUT 3
FCM: NON-DROP FRAME

001  BL       V     C        00:00:00:00 00:00:02:00 01:00:00:00 01:00:02:00

002  A001     V     D    030 10:14:22:05 10:14:30:20 01:00:02:00 01:00:10:15
* FROM CLIP NAME: Quay wide.mov

003  SND1     A     C        09:02:10:00 09:02:40:00 01:00:02:00 01:00:32:00
* FROM CLIP NAME: Gulls and water.wav
* AUDIO LEVEL -6 DB

004  B002     V     C        11:40:57:12 11:41:03:27 01:00:10:15 01:00:17:00
* FROM CLIP NAME: Nets close.mov

005  A001     V     C        10:21:08:00 10:21:17:10 01:00:17:00 01:00:26:10
* FROM CLIP NAME: Skipper interview.mov

006  C003     V     D    015 14:05:44:18 14:05:50:08 01:00:26:10 01:00:32:00
* FROM CLIP NAME: Boat leaving.mov
`;

const readNumber = (word) => (/^[0-9]{1,6}$/.test(word) ? Number(word) : null);

// UTF-8 sorts in the order of code points, as wxString does.
const byKey = ([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b));

export default {
  example: [edl],
  port: (has) => (text) => {
    const readTime = (word, dropMode) => {
      const drop = dropMode || word.includes(";");
      const parts = word.split(/[:;]/).map(readNumber);
      if (parts.length !== 4 || parts.includes(null)) return -1;
      const [h, m, s, f] = parts;
      if (h > 23 || m > 59 || s > 59 || f > 29) return -1;
      if (drop && s === 0 && f < 2 && m % 10 !== 0) return -1;
      const minutes = h * 60 + m;
      const tenths = has("divisionKeepsFraction") ? minutes / 10 : Math.trunc(minutes / 10);
      return (minutes * 60 + s) * 30 + f - (drop ? 2 * (minutes - tenths) : 0);
    };
    const events = [];
    const warnings = [];
    const reelFrames = new Map();
    const trackEnds = new Map();
    let title = "";
    let drop = false;
    let accepted = false;
    for (const [index, raw] of split(text, "\n").entries()) {
      const warn = (what) => warnings.push(`line ${index + 1}: ${what}`);
      const line = trim(raw);
      const rest = trim(line.slice(line.indexOf(":") + 1));
      if (line.startsWith("TITLE:")) title = rest;
      else if (line.startsWith("FCM:")) drop = rest === "DROP FRAME";
      else if (line.startsWith("* FROM CLIP NAME:")) {
        if (accepted) events.at(-1).clip = has("clipCutAtColon") ? trim(line.split(":")[1]) : rest;
      } else if (line !== "" && line[0] !== "*") {
        accepted = false;
        const fields = words(line);
        let dissolve = null;
        if (fields.length === 8 && fields[3] === "C") dissolve = 0;
        if (fields.length === 9 && fields[3] === "D") dissolve = readNumber(fields[4]);
        const number = readNumber(fields[0]);
        if (dissolve === null || number === null) {
          warn("not an event");
          continue;
        }
        const times = fields.slice(-4).map((word) => readTime(word, drop));
        const [source, sourceEnd, start, stop] = times;
        if (Math.min(...times) < 0 || sourceEnd < source || stop < start) {
          warn("bad times");
          continue;
        }
        const [, reel, track] = fields;
        if (sourceEnd - source !== stop - start) warn("speed change");
        const end = trackEnds.get(track) ?? 0;
        if (start < end) warn("overlap");
        trackEnds.set(track, has("trackEndMovesBack") ? stop : Math.max(end, stop));
        if (reel !== "BL") reelFrames.set(reel, (reelFrames.get(reel) ?? 0) + sourceEnd - source);
        events.push({ number, reel, track, clip: "", dissolve, source, start, length: stop - start });
        accepted = true;
      }
    }
    return { title, events, reelFrames: [...reelFrames].sort(byKey), warnings };
  },
  witnesses: {
    divisionKeepsFraction: ["FCM: DROP FRAME\n001 A001 V C 00:03:10:00 00:03:12:00 01:00:00:00 01:00:02:00\n"],
    clipCutAtColon: [
      "001 A001 V C 00:00:10:00 00:00:12:00 01:00:00:00 01:00:02:00\n* FROM CLIP NAME: Scene 4: take 2\n",
    ],
    trackEndMovesBack: [
      `001 A001 V C 00:00:00:00 00:00:20:00 01:00:00:00 01:00:20:00
002 B002 V C 00:00:00:00 00:00:02:00 01:00:05:00 01:00:07:00
003 B002 V C 00:00:10:00 00:00:12:00 01:00:10:00 01:00:12:00
`,
    ],
  },
};
