export default {
  port: (has) =>
    class {
      #firstWait;
      #queue = [];
      #failures = new Map();
      constructor(firstWait) {
        this.#firstWait = firstWait;
      }
      failed(server) {
        this.#unqueue(server);
        const failures = (this.#failures.get(server) ?? 0) + 1;
        this.#failures.set(server, failures);
        if (failures >= 5) {
          if (!has("givingUpKeepsCount")) this.#failures.delete(server);
          return false;
        }
        const wait = this.#firstWait << (failures - 1);
        const at = this.#queue.findIndex((each) => (has("newestFirstInTie") ? each.wait >= wait : each.wait > wait));
        this.#queue.splice(at < 0 ? this.#queue.length : at, 0, { server, wait });
        return true;
      }
      succeeded(server) {
        const wasQueued = this.#unqueue(server);
        if (wasQueued || !has("successForgetsOnlyQueued")) this.#failures.delete(server);
      }
      advance(seconds) {
        for (const entry of this.#queue) entry.wait = Math.max(0, entry.wait - seconds);
      }
      takeDue() {
        return this.getNextWait() === 0 ? this.#queue.shift().server : "";
      }
      getNextWait() {
        return this.#queue[0]?.wait ?? -1;
      }
      #unqueue(server) {
        const at = this.#queue.findIndex((each) => each.server === server);
        if (at >= 0) this.#queue.splice(at, 1);
        return at >= 0;
      }
    },
  witnesses: {
    newestFirstInTie: [
      10,
      [
        { call: "Failed", args: ["a"] },
        { call: "Failed", args: ["b"] },
        { call: "Advance", args: [10] },
        { call: "TakeDue", args: [] },
      ],
    ],
    successForgetsOnlyQueued: [
      10,
      [
        { call: "Failed", args: ["a"] },
        { call: "Advance", args: [10] },
        { call: "TakeDue", args: [] },
        { call: "Succeeded", args: ["a"] },
        { call: "Failed", args: ["a"] },
        { call: "GetNextWait", args: [] },
      ],
    ],
    givingUpKeepsCount: [
      10,
      [
        { call: "Failed", args: ["a"] },
        { call: "Failed", args: ["a"] },
        { call: "Failed", args: ["a"] },
        { call: "Failed", args: ["a"] },
        { call: "Failed", args: ["a"] },
        { call: "Failed", args: ["a"] },
      ],
    ],
  },
};
