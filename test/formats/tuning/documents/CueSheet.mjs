import { cutFirst, split, toLongIn, trim, trimLeft, upper } from "./wx.mjs";

const argument = (rest) => (rest.startsWith('"') ? cutFirst(rest.slice(1), '"') : cutFirst(rest, " "))[0];

const sheet = `REM GENRE Folk
REM DATE 1998
REM COMMENT "Copied from the first pressing"
CATALOG 5012345678900
PERFORMER "The Harbour Lights"
TITLE "Songs from the Slipway"
FILE "slipway-a.wav" WAVE
  TRACK 01 AUDIO
    TITLE "Low Water"
    INDEX 01 00:00:00
  TRACK 02 AUDIO
    TITLE "Tar and Twine"
    PERFORMER "The Harbour Lights with Ann Reed"
    INDEX 00 03:41:20
    INDEX 01 03:43:52
  TRACK 03 AUDIO
    TITLE "The Pilot's Daughter"
    FLAGS DCP
    INDEX 01 08:15:07
FILE "slipway-b.wav" WAVE
  TRACK 04 AUDIO
    TITLE "Northerly"
    INDEX 01 00:00:00
  TRACK 05 AUDIO
    TITLE "Home by Dark"
    PREGAP 00:02:00
    INDEX 01 05:27:33
`;

export default {
  example: [sheet],
  port: (has) => (text) => {
    const frames = (time) => {
      const parts = split(time, ":");
      if (parts.length !== 3) return -1;
      const limits = [999, 59, has("frame75") ? 75 : 74];
      const [m, s, f] = parts.map((part, i) => toLongIn(part, 0, limits[i]));
      return m === null || s === null || f === null ? -1 : (m * 60 + s) * 75 + f;
    };
    const disc = { title: "", performer: "", tracks: [], error: "" };
    let file = "";
    let lineNo = 0;
    const fail = (what) => ({ ...disc, error: `line ${lineNo}: ${what}` });
    for (const line of split(text, "\n")) {
      lineNo++;
      const [word, tail] = cutFirst(trim(line), " ");
      const command = upper(word);
      const rest = trimLeft(tail);
      const [first, second] = cutFirst(rest, " ");
      const track = disc.tracks.at(-1);
      if (command === "FILE") file = argument(rest);
      else if (command === "TITLE") (track ?? disc).title = argument(rest);
      else if (command === "PERFORMER") {
        (track ?? disc).performer = has("emptyPerformerInherits") ? argument(rest) || disc.performer : argument(rest);
      } else if (command === "TRACK") {
        if (file === "") return fail("track without a file");
        if (track && track.start < 0) return fail("the track before has no start");
        const number = toLongIn(first, track ? track.number + 1 : 1, 99);
        if (number === null) return fail("bad track number");
        disc.tracks.push({ number, file, title: "", performer: disc.performer, pregap: 0, start: -1 });
      } else if (command === "PREGAP") {
        if (!track || frames(rest) < 0) return fail("bad pregap");
        track.pregap = frames(rest);
      } else if (command === "INDEX") {
        const time = frames(second);
        const number = toLongIn(first, 0, 99);
        if (!track || time < 0 || number === null) return fail("bad index");
        if (number !== 1) continue;
        if (!has("fileFixedAtTrack")) track.file = file;
        track.start = time;
      }
    }
    return disc.tracks.at(-1)?.start < 0 ? fail("the last track has no start") : disc;
  },
  witnesses: {
    frame75: [sheet.replace("08:15:07", "08:15:75")],
    emptyPerformerInherits: [sheet.replace("The Harbour Lights with Ann Reed", "")],
    fileFixedAtTrack: [sheet.replace("    INDEX 01 03:43:52", 'FILE "twine.wav" WAVE\n    INDEX 01 00:00:00')],
  },
};
