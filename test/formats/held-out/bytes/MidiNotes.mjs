import { ascii, big, readBig } from "./wx.mjs";

const meta = (type, body) => [0, 0xff, type, body.length, ...body];
function file(...tracks) {
  const chunks = tracks
    .map((events) => [...events.flat(), ...meta(0x2f, [])])
    .flatMap((body) => [...ascii("MTrk"), ...big(body.length, 4), ...body]);
  return [...ascii("MThd"), ...big(6, 4), ...big(1, 2), ...big(tracks.length, 2), ...big(96, 2), ...chunks];
}

export default {
  example: [
    file(
      [meta(3, ascii("Minuet")), meta(0x58, [3, 2, 24, 8]), meta(0x51, big(600000, 3))],
      [
        meta(3, ascii("Piano")),
        [0, 0xc0, 0],
        [0, 0xb0, 7, 100],
        [0, 0x90, 74, 88],
        [0, 55, 64],
        [96, 74, 0],
        [0, 67, 72],
        [48, 67, 0],
        [0, 69, 76],
        [48, 0x80, 69, 64],
        [0, 55, 64],
        [0, 0x90, 71, 80],
        [0x81, 0x40, 0x80, 71, 64],
      ],
    ),
  ],
  port: (has) => (data) => {
    const song = { error: "", division: 0, tempo: 500000, notes: [] };
    const fail = (error) => ({ ...song, error });
    const tag = (from) => String.fromCharCode(...data.slice(from, from + 4));
    if (data.length < 14 || tag(0) !== "MThd" || readBig(data, 4, 4) !== 6) return fail("not MIDI");
    if (readBig(data, 8, 2) > 1) return fail("unsupported format");
    const tracks = readBig(data, 10, 2);
    song.division = readBig(data, 12, 2);
    if (song.division === 0 || song.division >= 0x8000) return fail("unsupported division");
    let at = 14;
    const quantity = (end) => {
      let value = 0;
      for (let i = 0; i < 4 && at < end; i++) {
        value = (value << 7) | (data[at] & 0x7f);
        if (data[at++] < 0x80) return value;
      }
      return null;
    };
    for (let track = 0; track < tracks; track++) {
      if (data.length - at < 8 || tag(at) !== "MTrk") return fail("missing track");
      const size = readBig(data, at + 4, 4);
      at += 8;
      if (size > data.length - at) return fail("truncated track");
      const end = at + size;
      const held = new Map();
      let tick = 0;
      let status = 0;
      while (at < end) {
        const delta = quantity(end);
        if (delta === null || at === end) return fail("bad delta time");
        tick += delta;
        if (data[at] >= 0x80) status = data[at++];
        if (status === 0) return fail("no running status");
        if (status >= 0xf0) {
          const type = status === 0xff && at < end ? data[at++] : -1;
          const length = quantity(end);
          if (length === null || length > end - at) return fail("bad event length");
          if (type === 0x51 && length === 3 && (tick === 0 || has("laterTempoWins"))) song.tempo = readBig(data, at, 3);
          at = type === 0x2f ? end : at + length;
          status = 0;
          continue;
        }
        const kind = status >> 4;
        const channel = status & 15;
        const length = kind === 0xc || (kind === 0xd && !has("pressureTakesTwoBytes")) ? 1 : 2;
        if (length > end - at) return fail("truncated event");
        at += length;
        if (kind > 9) continue;
        const key = data[at - 2] & 0x7f;
        const velocity = data[at - 1] & 0x7f;
        const slot = has("channelsShareKeys") ? key : channel * 128 + key;
        const note = held.get(slot);
        if (note) song.notes.push({ ...note, length: tick - note.start });
        held.delete(slot);
        if (kind === 9 && velocity > 0) held.set(slot, { track, channel, key, velocity, start: tick });
      }
    }
    return song;
  },
  witnesses: {
    laterTempoWins: [file([meta(0x51, big(600000, 3)), [96, 0xff, 0x51, 3, ...big(400000, 3)]])],
    pressureTakesTwoBytes: [
      file([
        [0, 0x90, 60, 80],
        [10, 0xd0, 40],
        [20, 0x80, 60, 0],
      ]),
    ],
    channelsShareKeys: [
      file([
        [0, 0x90, 60, 80],
        [10, 0x91, 60, 70],
        [20, 0x80, 60, 0],
        [20, 0x81, 60, 0],
      ]),
    ],
  },
};
