import { ascii, little, readLittle } from "./wx.mjs";

const LETTERS = [1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30];
const checksum = (bytes) => bytes.reduce((sum, byte) => (((sum & 1) << 7) + (sum >> 1) + byte) & 255, 0);
const shown = (code) => (code < 32 || (code >= 0xd800 && code < 0xe000) ? "?" : String.fromCharCode(code));
const two = (value) => String(value).padStart(2, "0");
function padded(bytes, lower) {
  const text = bytes.map(shown).join("").replace(/ +$/, "");
  return lower ? text.replace(/[A-Z]/g, (c) => c.toLowerCase()) : text;
}

function short(name, attributes, cluster, size, lower = 0) {
  const time = little((14 << 11) | (35 << 5) | 6, 2);
  const date = little((43 << 9) | (6 << 5) | 17, 2);
  return [
    ...ascii(name),
    attributes,
    lower,
    0,
    ...time,
    ...date,
    ...date,
    ...little(cluster >> 16, 2),
    ...time,
    ...date,
    ...little(cluster, 2),
    ...little(size, 4),
  ];
}
function long(name, alias) {
  const codes = [...ascii(name), 0];
  const parts = Math.ceil(name.length / 13);
  return Array.from({ length: parts }, (_, index) => {
    const slot = Array(32).fill(0);
    slot[0] = (index + 1) | (index === parts - 1 ? 0x40 : 0);
    slot[11] = 0x0f;
    slot[13] = checksum(ascii(alias));
    for (const [i, at] of LETTERS.entries()) slot.splice(at, 2, ...little(codes[index * 13 + i] ?? 0xffff, 2));
    return slot;
  })
    .reverse()
    .flat();
}

export default {
  example: [
    [
      ...short("CAMERA     ", 0x08, 0, 0),
      ...short("DCIM       ", 0x10, 3, 0),
      ...long("Holiday plans 2023.txt", "HOLIDA~1TXT"),
      ...short("HOLIDA~1TXT", 0x20, 9, 1834),
      ...short("\xe5LD     TMP", 0x20, 12, 512),
      ...short("README  MD ", 0x20, 70000, 96210, 0x18),
      ...Array(32).fill(0),
    ],
  ],
  port: (has) => (data) => {
    const list = { error: "", label: "", orphans: 0, entries: [] };
    let longName = "";
    let part = 0;
    let expected = 0;
    for (let at = 0; at < data.length && data[at] !== 0; at += 32) {
      if (data.length - at < 32) return { ...list, error: "truncated entry" };
      const slot = data.slice(at, at + 32);
      const word = (from) => readLittle(slot, from, 2);
      if (slot[0] === 0xe5) {
        if (!has("deletedEntryKeepsLongName")) part = 0;
        continue;
      }
      if ((slot[11] & 0x3f) === 0x0f) {
        const number = slot[0] & 0x1f;
        if (slot[0] & 0x40) {
          longName = "";
          expected = slot[13];
        } else if (number !== part - 1 || slot[13] !== expected) {
          list.orphans++;
          part = 0;
          continue;
        }
        const codes = LETTERS.map(word);
        const stop = codes.indexOf(0);
        longName =
          codes
            .slice(0, stop < 0 ? 13 : stop)
            .map(shown)
            .join("") + longName;
        part = number;
        continue;
      }
      const named =
        part === 1 && checksum(slot.slice(0, 11)) === expected && (longName !== "" || has("emptyLongNameUsed"));
      if (part !== 0 && !named) list.orphans++;
      part = 0;
      if (slot[11] & 0x08) {
        list.label = padded(slot.slice(0, 11), false);
        continue;
      }
      const extension = padded(slot.slice(8, 11), slot[12] & 0x10);
      const alias = padded(slot.slice(0, 8), slot[12] & 0x08) + (extension ? `.${extension}` : "");
      const time = word(22);
      const date = word(24);
      const day = `${1980 + (date >> 9)}-${two((date >> 5) & 15)}-${two(date & 31)}`;
      const folder = (slot[11] & 0x10) !== 0;
      const size = has("signedSize") ? (word(30) << 16) | word(28) : readLittle(slot, 28, 4);
      list.entries.push({
        name: named ? longName : alias,
        modified: `${day} ${two(time >> 11)}:${two((time >> 5) & 63)}:${two((time & 31) * 2)}`,
        folder,
        cluster: ((word(20) & 0x0fff) << 16) | word(26),
        size: folder ? 0 : size,
      });
    }
    return list;
  },
  witnesses: {
    signedSize: [short("MOVIE   MP4", 0x20, 5, 3000000000)],
    deletedEntryKeepsLongName: [
      [
        ...long("Old notes.txt", "OLDNOT~1TXT"),
        ...short("\xe5LDNOT~1TXT", 0x20, 5, 10),
        ...short("TODO    TXT", 0x20, 6, 20),
      ],
    ],
    emptyLongNameUsed: [[...long("\0", "NOTES   TXT"), ...short("NOTES   TXT", 0x20, 5, 10)]],
  },
};
