export default {
  port: (has) =>
    class {
      #size;
      #gaps;
      #missing = -1;
      constructor(size) {
        if (size === 0) throw new RangeError("empty file");
        this.#size = size;
        this.#gaps = [[0, size - 1]];
      }
      fill(start, end) {
        if (start > end) return;
        const gaps = this.#gaps;
        for (let at = 0; at < gaps.length; at++) {
          const [first, last] = gaps[at];
          const parts = [];
          if (first < start) parts.push([first, Math.min(last, start - 1)]);
          if (last > end) parts.push([Math.max(first, end + 1), last]);
          gaps.splice(at, 1, ...parts);
          if (!has("skipsGapAfterRemovedOne")) at += parts.length - 1;
        }
        this.#missing = -1;
      }
      markCorrupt(start, end) {
        if (start > end || start >= this.#size) return;
        let added = [start, Math.min(end, this.#size - 1)];
        const [before, after] = [[], []];
        const reach = has("leavesNextNeighbourApart") ? 0 : 1;
        for (const gap of this.#gaps) {
          if (gap[1] + 1 < added[0]) before.push(gap);
          else if (gap[0] > added[1] + reach) after.push(gap);
          else added = [Math.min(gap[0], added[0]), Math.max(gap[1], added[1])];
        }
        this.#gaps = [...before, added, ...after];
        if (!has("staleTotalAfterCorruption")) this.#missing = -1;
      }
      getMissing() {
        if (this.#missing < 0) this.#missing = this.#gaps.reduce((sum, [first, last]) => sum + last - first + 1, 0);
        return this.#missing;
      }
      findGap(from, start, end) {
        const gap = this.#gaps.find(([, last]) => last >= from);
        return { result: gap !== undefined, after: gap ? [Math.max(gap[0], from), gap[1]] : [start, end] };
      }
      getGapCount() {
        return this.#gaps.length;
      }
    },
  witnesses: {
    skipsGapAfterRemovedOne: [
      10,
      [
        { call: "Fill", args: [3, 4] },
        { call: "Fill", args: [0, 7] },
        { call: "GetMissing", args: [] },
      ],
    ],
    leavesNextNeighbourApart: [
      10,
      [
        { call: "Fill", args: [0, 4] },
        { call: "MarkCorrupt", args: [2, 4] },
        { call: "GetGapCount", args: [] },
      ],
    ],
    staleTotalAfterCorruption: [
      10,
      [
        { call: "Fill", args: [0, 4] },
        { call: "GetMissing", args: [] },
        { call: "MarkCorrupt", args: [1, 2] },
        { call: "GetMissing", args: [] },
      ],
    ],
  },
};
