const call = (name, ...args) => ({ call: name, args });
const pushes = (count) => Array.from({ length: count }, (_, at) => call("Push", at + 0.5));

export default {
  port: (has) =>
    class {
      #slots;
      #head = 0;
      #count = 0;
      #lost = 0;

      constructor(capacity) {
        this.#slots = Array(Math.min(Math.max(capacity, 4), 64)).fill(0);
      }
      push(reading) {
        if (!Number.isFinite(reading)) throw new RangeError("a reading must be finite");
        this.#slots[(this.#head + this.#count) % this.#slots.length] = reading;
        if (this.#count < this.#slots.length) {
          this.#count++;
          return;
        }
        this.#head = (this.#head + 1) % this.#slots.length;
        this.#lost++;
      }
      pop() {
        if (this.#count === 0) throw new RangeError("there is no reading");
        const oldest = this.#slots[this.#head++];
        if (this.#head >= this.#slots.length + (has("popWrapsOneLate") ? 1 : 0)) this.#head = 0;
        this.#count--;
        return oldest;
      }
      grow() {
        const { length } = this.#slots;
        if (length >= 64) return;
        if (has("growDoesNotUnwrap")) {
          this.#slots.push(...Array(length).fill(0));
          return;
        }
        this.#slots = [...this.getAll(), ...Array(length * 2 - this.#count).fill(0)];
        this.#head = 0;
      }
      clear() {
        this.#head = this.#count = 0;
        if (!has("lossOutlivesClear")) this.#lost = 0;
      }
      getAll() {
        return Array.from({ length: this.#count }, (_, at) => this.#slots[(this.#head + at) % this.#slots.length]);
      }
      hasLost() {
        return this.#lost > 0;
      }
    },
  witnesses: {
    growDoesNotUnwrap: [4, [...pushes(5), call("Grow"), call("GetAll")]],
    lossOutlivesClear: [4, [...pushes(5), call("Clear"), call("HasLost")]],
    popWrapsOneLate: [4, [...pushes(5), ...Array(4).fill(call("Pop"))]],
  },
};
