import { ascii, le, printable, readLe } from "./wx.mjs";

const fletcher16 = (bytes) => {
  let low = 0;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % 255;
    high = (high + low) % 255;
  }
  return high * 256 + low;
};
const archive = (...members) => {
  const contents = [];
  const table = [];
  for (const [name, text] of members) {
    const bytes = ascii(text);
    table.push(
      ...ascii(name.padEnd(12, "\0")),
      ...le(12 + contents.length, 4),
      ...le(bytes.length, 2),
      ...le(fletcher16(bytes), 2),
    );
    contents.push(...bytes);
  }
  return [
    ...ascii("BNDL"),
    ...le(12 + contents.length, 4),
    ...le(members.length, 2),
    ...le(fletcher16(table), 2),
    ...contents,
    ...table,
  ];
};

export default {
  example: [
    archive(["README.txt", "A dark theme.\n"], ["theme.ini", "back=#202020\ntext=#e0e0e0\n"], ["version", "1.4"]),
  ],
  port: (has) => (data) => {
    const members = [];
    const fail = (error) => ({ error, members });
    if (data.length < 12 || printable(data.slice(0, 4)) !== "BNDL") return fail("not an archive");
    const table = readLe(data, 4, 4);
    const count = readLe(data, 8, 2);
    if (table < 12 || table + count * 20 > data.length) return fail("bad table");
    if (fletcher16(data.slice(table, table + count * 20)) !== readLe(data, 10, 2)) return fail("bad checksum");
    const names = new Set();
    for (let n = 0; n < count; n++) {
      const entry = data.slice(table + n * 20, table + n * 20 + 20);
      if (entry[0] === 0) continue;
      const field = entry.slice(0, 12);
      const zero = field.indexOf(0);
      const name = printable(zero >= 0 || has("fullNameLosesLastByte") ? field.slice(0, zero) : field);
      const key = has("duplicatesMindCase") ? name : name.toLowerCase();
      if (names.has(key)) return fail(`duplicate ${name}`);
      names.add(key);
      const offset = readLe(entry, 12, 4);
      const size = readLe(entry, 16, 2);
      const limit = has("memberMayReachIntoTable") ? data.length : table;
      if (offset < 12 || offset + size > limit) return fail(`misplaced ${name}`);
      members.push({
        name,
        offset,
        size,
        intact: fletcher16(data.slice(offset, offset + size)) === readLe(entry, 18, 2),
      });
    }
    return { error: "", members };
  },
  witnesses: {
    fullNameLosesLastByte: [archive(["settings.ini", "a=1"])],
    duplicatesMindCase: [archive(["Readme", "one"], ["README", "two"])],
    memberMayReachIntoTable: [overlong()],
  },
};

/** An archive whose only member claims one byte more than lies before the table. */
function overlong() {
  const table = [...ascii("a".padEnd(12, "\0")), ...le(12, 4), ...le(3, 2), ...le(0, 2)];
  return [...ascii("BNDL"), ...le(14, 4), ...le(1, 2), ...le(fletcher16(table), 2), ...ascii("hi"), ...table];
}
