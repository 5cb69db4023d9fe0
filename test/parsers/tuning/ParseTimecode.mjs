export default {
  example: "01:23:45:12",
  port: (has) => (text) => {
    if (/[^0-9:;.]/.test(text)) return -1;
    const head = /^(\d{1,2}):(\d{1,2}):(\d{1,2})(.*)$/.exec(text);
    if (!head) return -1;
    const [hours, minutes, seconds] = head.slice(1, 4).map(Number);
    let mark = "";
    let frames = 0;
    if (head[4] !== "" || has("framesRequired")) {
      const tail = (has("anchoredEnd") ? /^(.)(\d{1,2})$/ : /^(.)(\d{1,2})/).exec(head[4]);
      if (!tail) return -1;
      [mark, frames] = [tail[1], Number(tail[2])];
    }
    if (hours > 23 || minutes > 59 || seconds > 59 || frames > (has("frame30") ? 30 : 29)) return -1;
    const allMinutes = hours * 60 + minutes;
    const number = (allMinutes * 60 + seconds) * 30 + frames;
    if (mark !== ";") return number;
    if (seconds === 0 && frames < 2 && (has("dropsInTenthMinute") || minutes % 10 !== 0)) return -1;
    return number - 2 * (allMinutes - Math.floor(allMinutes / 10));
  },
  witnesses: {
    framesRequired: "01:23:45",
    anchoredEnd: "01:23:45.120",
    frame30: "01:23:45:30",
    dropsInTenthMinute: "00:10:00;00",
  },
};
