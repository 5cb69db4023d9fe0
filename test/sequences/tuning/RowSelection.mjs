const call = (name, ...args) => ({ call: name, args });

export default {
  port: (has) =>
    class {
      #rows;
      #ranges = [];
      #stash = [];

      constructor(rows) {
        this.#rows = Math.min(Math.max(rows, 20), 100000);
      }
      select(from, to) {
        this.#ranges.push([this.#fit(from), this.#fit(to)]);
        this.#tidy();
      }
      deselect(from, to) {
        [from, to] = [this.#fit(from), this.#fit(to)];
        if (from >= to) return;
        const kept = [];
        for (const [start, end] of this.#ranges) {
          if (start < from) kept.push([start, Math.min(end, from)]);
          if (end > to) kept.push([Math.max(start, to), end]);
        }
        this.#ranges = kept;
      }
      deleteRow(row) {
        if (row < 0 || row >= this.#rows) return;
        const moved = (range) => range.map((edge) => (edge > row ? edge - 1 : edge));
        this.#ranges = this.#ranges.map(moved);
        if (!has("stashNotMovedUp")) this.#stash = this.#stash.map(moved);
        if (has("notMergedWhenGapIsDeleted")) this.#ranges = this.#ranges.filter(([start, end]) => start < end);
        else this.#tidy();
      }
      stash() {
        [this.#stash, this.#ranges] = [this.#ranges, []];
      }
      unstash() {
        this.#ranges.push(...this.#stash);
        if (!has("stashNotEmptied")) this.#stash = [];
        this.#tidy();
      }
      isSelected(row) {
        return this.#ranges.some(([start, end]) => start <= row && row < end);
      }
      describe() {
        return this.#ranges.map(([start, end]) => `${start + 1}-${end}`).join(",");
      }
      #fit(row) {
        return Math.min(Math.max(row, 0), this.#rows);
      }
      #tidy() {
        const merged = [];
        for (const [start, end] of this.#ranges.sort((a, b) => a[0] - b[0])) {
          if (start >= end) continue;
          const last = merged.at(-1);
          if (last && start <= last[1]) last[1] = Math.max(last[1], end);
          else merged.push([start, end]);
        }
        this.#ranges = merged;
      }
    },
  witnesses: {
    notMergedWhenGapIsDeleted: [
      20,
      [call("Select", 0, 3), call("Select", 4, 6), call("DeleteRow", 3), call("Describe")],
    ],
    stashNotMovedUp: [
      20,
      [call("Select", 2, 5), call("Stash"), call("DeleteRow", 0), call("Unstash"), call("Describe")],
    ],
    stashNotEmptied: [
      20,
      [call("Select", 2, 5), call("Stash"), call("Unstash"), call("Deselect", 2, 5), call("Unstash"), call("Describe")],
    ],
  },
};
