import { ascii, printable } from "./wx.mjs";

const magic = [...ascii("LYR"), 1];
const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))]);
const number = (field, value) => [field * 8, ...varint(value)];
const block = (field, body) => [field * 8 + 2, ...varint(body.length), ...body];
const named = (id, name) => [...number(1, id), ...block(2, ascii(name))];
const points = (...values) =>
  block(
    4,
    values.flatMap((value) => varint(value < 0 ? -2 * value - 1 : 2 * value)),
  );
const child = (...fields) => block(5, fields.flat());

export default {
  example: [
    [
      ...magic,
      ...named(1, "Ground floor"),
      ...child(named(20, "Walls"), points(0, 0, 8400, 0, 8400, 6200), child(named(301, "Doors"), points(900, -40))),
      ...child(named(21, "Guides"), number(3, 0), points(-500, 3100, 9000, 3100)),
    ],
  ],
  port: (has) => (data) => {
    const layers = [];
    let at = 4;
    const next = (end) => {
      let value = 0;
      for (let shift = 0; shift < 49 && at < end; shift += 7) {
        const byte = data[at++];
        value += (byte & 0x7f) * 2 ** shift;
        if (byte < 0x80) return value;
      }
      return null;
    };
    const readLayer = (end, depth) => {
      if (depth > 4) return "nested too deeply";
      const layer = { depth, id: 0, name: "", visible: true, points: [] };
      layers.push(layer);
      while (at < end) {
        const key = next(end);
        if (key === null) return "bad key";
        const field = Math.floor(key / 8);
        const wire = key % 8;
        if (field === 0 || (wire !== 0 && wire !== 2)) return "bad field";
        const value = next(end);
        if (value === null) return "bad varint";
        if (wire === 0) {
          if (field === 1) layer.id = value;
          if (field === 3) layer.visible = value !== 0;
          continue;
        }
        if (value > (has("lengthCheckedAgainstFile") ? data.length : end) - at) return "truncated field";
        const stop = at + value;
        if (field === 2) {
          layer.name = printable(data.slice(at, stop));
        } else if (field === 4) {
          if (has("laterPointsReplace")) layer.points = [];
          while (at < stop) {
            const coded = next(stop);
            if (coded === null) return "bad point";
            if (has("zigzagIn32Bits")) layer.points.push((coded >>> 1) ^ -(coded & 1));
            else layer.points.push(coded % 2 ? -(coded + 1) / 2 : coded / 2);
          }
        } else if (field === 5) {
          const error = readLayer(stop, depth + 1);
          if (error) return error;
        }
        at = stop;
      }
      return "";
    };
    const error = magic.every((byte, i) => data[i] === byte) ? readLayer(data.length, 0) : "not a drawing";
    return { error, layers };
  },
  witnesses: {
    lengthCheckedAgainstFile: [[...magic, ...child([18, 3, 65]), ...number(1, 7)]],
    laterPointsReplace: [[...magic, ...points(1, 2), ...points(3, 4)]],
    zigzagIn32Bits: [[...magic, ...points(3000000000, 5)]],
  },
};
