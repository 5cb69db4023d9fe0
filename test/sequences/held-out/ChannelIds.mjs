export default {
  port: (has) =>
    class {
      #count;
      #next = 1;
      #used = new Set();
      #shares = new Map();
      constructor(count) {
        if (count === 0) throw new RangeError("no ids");
        this.#count = count;
      }
      acquire(wanted) {
        if (wanted !== undefined) return wanted >= 1 && wanted <= this.#count && this.#take(wanted);
        const start = this.#next;
        for (let tried = 0; tried < this.#count; tried++) {
          const id = this.#next;
          this.#next = (id % this.#count) + 1;
          if (!this.#take(id)) continue;
          if (has("cursorIgnoresSkippedIds")) this.#next = (start % this.#count) + 1;
          return id;
        }
        throw new RangeError("all ids are in use");
      }
      share(id) {
        if (!this.#used.has(id)) throw new RangeError("the id is not in use");
        this.#shares.set(id, (has("sharesOnlyOnce") ? 0 : (this.#shares.get(id) ?? 0)) + 1);
      }
      release(id) {
        if (!this.#used.has(id)) return false;
        const shares = this.#shares.get(id) ?? 0;
        if (shares === 0) return this.#used.delete(id);
        this.#shares.set(id, shares - 1);
        return false;
      }
      releaseAll() {
        this.#used.clear();
        if (!has("releaseAllKeepsShares")) this.#shares.clear();
        this.#next = 1;
      }
      getFreeCount() {
        return this.#count - this.#used.size;
      }
      #take(id) {
        if (this.#used.has(id)) return false;
        this.#used.add(id);
        return true;
      }
    },
  witnesses: {
    cursorIgnoresSkippedIds: [
      5,
      [
        { call: "Acquire", args: [1] },
        { call: "Acquire", args: [] },
        { call: "Release", args: [2] },
        { call: "Acquire", args: [] },
      ],
    ],
    sharesOnlyOnce: [
      5,
      [
        { call: "Acquire", args: [] },
        { call: "Share", args: [1] },
        { call: "Share", args: [1] },
        { call: "Release", args: [1] },
        { call: "Release", args: [1] },
      ],
    ],
    releaseAllKeepsShares: [
      5,
      [
        { call: "Acquire", args: [] },
        { call: "Share", args: [1] },
        { call: "ReleaseAll", args: [] },
        { call: "Acquire", args: [] },
        { call: "Release", args: [1] },
      ],
    ],
  },
};
