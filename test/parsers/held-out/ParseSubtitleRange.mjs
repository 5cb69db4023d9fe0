import { cutFirst, trim, trimLeft } from "./wx.mjs";

export default {
  example: "00:01:02,500 --> 00:01:05,250",
  port: (has) => (text) => {
    const readStamp = (stamp) => {
      if (/[^\d:,.]/.test(stamp)) return -1;
      const match = /^(?:(\d{1,3}):)?(\d\d?):(\d\d?)[,.](\d{1,3})/.exec(stamp);
      if (!match || (has("anchoredStamp") && match[0] !== stamp)) return -1;
      if (has("needsHours") && match[1] === undefined) return -1;
      const [hours, minutes, seconds] = [match[1] ?? 0, match[2], match[3]].map(Number);
      if (minutes > 59 || seconds > 59) return -1;
      const millis = Number(has("millisAsFraction") ? match[4].padEnd(3, "0") : match[4]);
      return ((hours * 60 + minutes) * 60 + seconds) * 1000 + millis;
    };
    const arrow = text.indexOf("-->");
    if (arrow < 0) return null;
    const [stamp, settings] = cutFirst(trim(text.slice(arrow + 3)), " ");
    const start = readStamp(trim(text.slice(0, arrow)));
    const end = readStamp(stamp);
    if (start < 0 || (has("allowsEmptyCue") ? end < start : end <= start)) return null;
    return { start, end, settings: trimLeft(settings) };
  },
  witnesses: {
    anchoredStamp: "00:01:02,5000 --> 00:01:05,250",
    needsHours: "01:02.500 --> 01:05.250",
    millisAsFraction: "00:01:02,5 --> 00:01:05,250",
    allowsEmptyCue: "00:01:02,500 --> 00:01:02,500",
  },
};
