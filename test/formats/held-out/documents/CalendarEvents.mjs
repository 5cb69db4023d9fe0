import { cut, integer, lines, upper } from "./texts.mjs";

const calendar = (...events) =>
  `BEGIN:VCALENDAR\n${events.map((body) => `BEGIN:VEVENT\n${body}\nEND:VEVENT\n`).join("")}END:VCALENDAR\n`;

export default {
  example: [
    String.raw`BEGIN:VCALENDAR
VERSION:2.0
PRODID:-//Harbour Office//Planner 4.1//EN
BEGIN:VTIMEZONE
TZID:Europe/Lisbon
BEGIN:STANDARD
DTSTART:19701025T020000
TZOFFSETFROM:+0100
TZOFFSETTO:+0000
END:STANDARD
END:VTIMEZONE
BEGIN:VEVENT
UID:4107@example.org
SEQUENCE:2
DTSTART;TZID=Europe/Lisbon:20240312T093000
ORGANIZER;CN="Reis, Marta":mailto:marta@example.org
SUMMARY:Budget review\, second quarter
DESCRIPTION:Bring the revised figures.\nWe start with travel and then go th
 rough the equipment list.
BEGIN:VALARM
ACTION:AUDIO
TRIGGER:-PT15M
END:VALARM
END:VEVENT
BEGIN:VEVENT
UID:4112@example.org
SEQUENCE:0
DTSTART;VALUE=DATE:20240315
SUMMARY:Office closed
END:VEVENT
END:VCALENDAR
`.replaceAll("\n", "\r\n"),
  ],
  port: (has) => (text) => {
    const decode = (value) =>
      has("escapesReplacedInTurn")
        ? value.replace(/\\[nN]/g, "\n").replace(/\\(.)/gs, "$1")
        : value.replace(/\\(.)/gs, (_, c) => (c === "n" || c === "N" ? "\n" : c));
    const unfolded = [];
    for (const line of lines(text)) {
      if (unfolded.length && /^[ \t]/.test(line))
        unfolded[unfolded.length - 1] += has("foldLosesAllIndent") ? line.replace(/^[ \t]+/, "") : line.slice(1);
      else if (line) unfolded.push(line);
    }
    const events = [];
    const open = [];
    const done = (error) => ({ events, error });
    let event;
    for (const line of unfolded) {
      let colon = 0;
      for (let quoted = false; colon < line.length && (quoted || line[colon] !== ":"); colon++)
        if (line[colon] === '"') quoted = !quoted;
      if (colon === line.length) return done(`no value: ${line}`);
      const name = upper(cut(line.slice(0, colon), ";")[0]);
      const value = line.slice(colon + 1);
      const inEvent = open[1] === "VEVENT";
      if (name === "BEGIN") {
        open.push(upper(value));
        if (open.length === 2) event = { uid: "", start: "", summary: "", description: "", sequence: 0, alarms: [] };
      } else if (name === "END") {
        if (open.pop() !== upper(value)) return done(`unexpected end of ${value}`);
        if (!inEvent || open.length !== 1) continue;
        if (!event.uid) return done("event without UID");
        const old = events.findIndex((e) => e.uid === event.uid);
        if (old < 0) events.push(event);
        else if (has("staleRevisionWins") || event.sequence >= events[old].sequence) events[old] = event;
      } else if (inEvent && open.length === 2) {
        if (name === "UID") event.uid = value;
        if (name === "DTSTART") event.start = value;
        if (name === "SUMMARY") event.summary = decode(value);
        if (name === "DESCRIPTION") event.description = decode(value);
        if (name === "SEQUENCE") {
          event.sequence = integer(value, 0, 65535);
          if (event.sequence === null) return done("bad sequence");
        }
      } else if (inEvent && open.at(-1) === "VALARM" && name === "TRIGGER") {
        event.alarms.push(value);
      }
    }
    return done(open.length ? `unclosed ${open.at(-1)}` : "");
  },
  witnesses: {
    foldLosesAllIndent: [calendar("UID:1\nSUMMARY:Budget\n  review")],
    escapesReplacedInTurn: [calendar("UID:1\nDESCRIPTION:See D:\\\\notes")],
    staleRevisionWins: [calendar("UID:1\nSEQUENCE:2\nSUMMARY:Moved", "UID:1\nSEQUENCE:1\nSUMMARY:First plan")],
  },
};
