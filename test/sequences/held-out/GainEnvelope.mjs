export default {
  port: (has) =>
    class {
      #flat;
      #points = [];
      constructor(flat) {
        this.#flat = flat;
      }
      setPoint(time, gain) {
        const points = this.#points;
        const at = points.findIndex((point) => point.time >= time);
        if (at < 0) points.push({ time, gain });
        else {
          const isInner = at > 0 && at < points.length - 1;
          const isReplaced = points[at].time === time && !(isInner && has("doublesInnerPoint"));
          points.splice(at, isReplaced ? 1 : 0, { time, gain });
        }
      }
      getGain(time) {
        const last = this.#points.findLast((point) => point.time <= time);
        const next = this.#points.find((point) => point.time > time);
        if (!last || !next) return (last ?? next)?.gain ?? this.#flat;
        const round = has("roundsFallingLineDown") ? Math.floor : Math.trunc;
        return last.gain + round(((next.gain - last.gain) * (time - last.time)) / (next.time - last.time));
      }
      insertSilence(at, length) {
        this.#points = this.#points
          .map(({ time, gain }) => ({ time: time < at ? time : time + length, gain }))
          .filter(({ time }) => time <= 65535);
      }
      cut(at, length) {
        this.#points = this.#points
          .filter(({ time }) => time < at || time >= at + length)
          .map(({ time, gain }) => ({ time: time < at ? time : time - length, gain }));
      }
      copyFrom(other) {
        this.#flat = other.#flat;
        this.#points = has("copySharesArray") ? other.#points : [...other.#points];
      }
      getPointCount() {
        return this.#points.length;
      }
    },
  witnesses: {
    roundsFallingLineDown: [
      100,
      [
        { call: "SetPoint", args: [0, 10] },
        { call: "SetPoint", args: [3, 0] },
        { call: "GetGain", args: [1] },
      ],
    ],
    doublesInnerPoint: [
      100,
      [
        { call: "SetPoint", args: [0, 10] },
        { call: "SetPoint", args: [5, 20] },
        { call: "SetPoint", args: [9, 30] },
        { call: "SetPoint", args: [5, 40] },
        { call: "GetPointCount", args: [] },
      ],
    ],
    copySharesArray: [
      100,
      [
        { call: "GainEnvelope", args: [50], into: 1 },
        { call: "CopyFrom", args: [{ "the object": 1 }] },
        { call: "SetPoint", args: [4, 9] },
        { call: "GetPointCount", args: [], on: 1 },
      ],
    ],
  },
};
