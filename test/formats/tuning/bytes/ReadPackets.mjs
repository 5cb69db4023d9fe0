import { ascii, be, printable, readBe, signed } from "./wx.mjs";

const sum = (bytes) => bytes.reduce((total, byte) => total + byte, 0);
const packet = (sequence, kind, payload) => {
  const body = [payload.length, sequence, kind, ...payload];
  return [0xaa, 0x55, ...body, -sum(body) & 255];
};
const readings = (sequence, ...tenths) =>
  packet(
    sequence,
    1,
    tenths.flatMap((each) => be(each, 2)),
  );

export default {
  example: [
    [
      ...packet(17, 2, ascii("station 4 ready")),
      ...readings(18, 42, 38, 31),
      ...readings(19, 17, 6, -4),
      ...readings(21, -12, -15, -9),
      ...packet(22, 2, ascii("battery low")),
      ...readings(23, 3, 11),
    ],
  ],
  port: (has) => (data) => {
    const capture = {
      temperatures: [],
      messages: [],
      packets: 0,
      lost: 0,
      repeated: 0,
      badChecksums: 0,
      noise: 0,
      cutShort: false,
    };
    let last = -1;
    let at = 0;
    while (at < data.length) {
      const left = data.length - at;
      if (left < 3 || data[at] !== 0xaa || data[at + 1] !== 0x55 || data[at + 2] > 32) {
        capture.noise++;
        at++;
        continue;
      }
      const size = data[at + 2];
      if (left < size + 6) {
        capture.cutShort = true;
        break;
      }
      const body = data.slice(at + 2, at + size + 5);
      const checksum = has("checksumOfZeroIs256") ? 256 - (sum(body) % 256) : -sum(body) & 255;
      if (checksum !== data[at + size + 5]) {
        capture.badChecksums++;
        at += 2;
        continue;
      }
      at += size + 6;
      const [, sequence, kind, ...payload] = body;
      if (sequence === last) {
        capture.repeated++;
        continue;
      }
      if (last >= 0)
        capture.lost += has("negativeRemainder") ? (sequence - last - 1) % 256 : (sequence - last - 1) & 255;
      last = sequence;
      capture.packets++;
      if (kind === 1) {
        const end = has("readsHalfAReading") ? size : size - 1;
        for (let i = 0; i < end; i += 2) capture.temperatures.push(signed(readBe(payload, i, 2), 16) / 10);
      } else if (kind === 2) {
        capture.messages.push(printable(payload));
      } else if (kind === 3) {
        last = -1;
      }
    }
    return capture;
  },
  witnesses: {
    checksumOfZeroIs256: [readings(3, 250)],
    negativeRemainder: [[...readings(254, 20), ...readings(1, 21)]],
    readsHalfAReading: [packet(1, 1, [0, 42, 7])],
  },
};
