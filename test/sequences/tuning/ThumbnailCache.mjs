const call = (name, ...args) => ({ call: name, args });

export default {
  port: (has) =>
    class {
      #slots;
      #sizes = new Map();
      #pinned = new Set();
      #used = 0;

      constructor(slots) {
        this.#slots = Math.min(Math.max(slots, 2), 32);
      }
      put(path, kilobytes) {
        if (kilobytes < 0) throw new RangeError("a size cannot be negative");
        if (has("replacedSizeStillCounted")) this.#sizes.delete(path);
        else if (this.#sizes.has(path)) this.#drop(path);
        this.#sizes.set(path, Math.min(kilobytes, 100000));
        this.#used += this.#sizes.get(path);
        this.#trimTo(this.#slots);
      }
      get(path) {
        const size = this.#sizes.get(path);
        if (size === undefined) return -1;
        if (!has("getDoesNotRefresh")) this.#sizes.delete(path);
        this.#sizes.set(path, size);
        return size;
      }
      pin(path) {
        if (!this.#sizes.has(path)) return false;
        this.#pinned.add(path);
        return true;
      }
      erase(path) {
        if (!this.#sizes.has(path)) return false;
        this.#drop(path);
        if (!has("pinOutlivesErase")) this.#pinned.delete(path);
        return true;
      }
      purge() {
        this.#trimTo(0);
      }
      getUsed() {
        return this.#used;
      }
      getCount() {
        return this.#sizes.size;
      }
      #drop(path) {
        this.#used -= this.#sizes.get(path);
        this.#sizes.delete(path);
      }
      #trimTo(most) {
        for (const path of this.#sizes.keys()) if (this.#sizes.size > most && !this.#pinned.has(path)) this.#drop(path);
      }
    },
  witnesses: {
    replacedSizeStillCounted: [4, [call("Put", "a", 1), call("Put", "a", 2), call("GetUsed")]],
    getDoesNotRefresh: [
      2,
      [call("Put", "a", 1), call("Put", "b", 2), call("Get", "a"), call("Put", "c", 3), call("Get", "a")],
    ],
    pinOutlivesErase: [
      4,
      [call("Put", "a", 1), call("Pin", "a"), call("Erase", "a"), call("Put", "a", 1), call("Purge"), call("GetCount")],
    ],
  },
};
