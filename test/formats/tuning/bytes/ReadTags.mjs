import { ascii, le, printable, readBe, readLe, signed } from "./wx.mjs";

const widths = [0, 1, 1, 2, 4, 8, 2];
const tag = (id, type, body) => [...le(id, 2), type, ...le(body.length / widths[type], 2), ...body];
const list = (...tags) => [...ascii("II"), ...le(71, 2), ...le(tags.length, 2), ...tags.flat()];

export default {
  example: [
    list(
      tag(256, 4, le(4032, 4)),
      tag(257, 4, le(3024, 4)),
      tag(258, 3, [...le(8, 2), ...le(8, 2), ...le(8, 2)]),
      tag(272, 2, ascii("Fieldcam X2\0")),
      tag(434, 5, [...le(1, 4), ...le(250, 4)]),
      tag(380, 6, le(-3, 2)),
      tag(500, 1, [2, 3, 0, 0]),
    ),
  ],
  port: (has) => (data) => {
    const tags = [];
    const fail = (error) => ({ error, tags });
    if (data.length < 6 || data[0] !== data[1] || (data[0] !== 73 && data[0] !== 77)) return fail("no byte order");
    const field = (at, size) => (data[0] === 77 ? readBe : readLe)(data, at, size);
    if (field(2, 2) !== 71) return fail("not a tag list");
    const count = field(4, 2);
    if (count > 200) return fail("too many tags");
    let at = 6;
    for (let n = 0; n < count; n++) {
      if (data.length - at < 5) return fail("truncated tag");
      const entry = { id: field(at, 2), text: "", values: [] };
      const type = data[at + 2];
      const items = field(at + 3, 2);
      at += 5;
      if (type < 1 || type > 6) return fail("unknown type");
      const width = widths[type];
      if (items * width > data.length - at) return fail("truncated value");
      if (type === 2) {
        const bytes = data.slice(at, at + items);
        const text = printable(bytes.includes(0) ? bytes.slice(0, bytes.indexOf(0)) : bytes);
        entry.text = has("trimsBothEnds") ? text.trim() : text.trimEnd();
      } else {
        for (let i = at; i < at + items * width; i += width) {
          if (type === 5) {
            const below = field(i + 4, 4);
            if (has("onlyNaNIsUnknown")) entry.values.push(field(i, 4) / below || 0);
            else entry.values.push(below === 0 ? 0 : field(i, 4) / below);
          } else if (type === 6) {
            entry.values.push(signed(has("signedAlwaysLittle") ? readLe(data, i, 2) : field(i, 2), 16));
          } else {
            entry.values.push(field(i, width));
          }
        }
      }
      at += items * width;
      tags.push(entry);
    }
    return { error: "", tags: tags.sort((a, b) => a.id - b.id) };
  },
  witnesses: {
    trimsBothEnds: [list(tag(272, 2, ascii(" X2 \0")))],
    onlyNaNIsUnknown: [list(tag(434, 5, [...le(1, 4), ...le(0, 4)]))],
    signedAlwaysLittle: [[...ascii("MM"), 0, 71, 0, 1, 1, 124, 6, 0, 1, 255, 253]],
  },
};
