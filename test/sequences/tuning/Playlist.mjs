const call = (name, ...args) => ({ call: name, args });
const [STOP, REPEAT] = [0, 1];

export default {
  port: (has) =>
    class {
      #repeats;
      #titles = [];
      #queue = [];
      #current = -1;
      #laps = 0;

      constructor(end) {
        this.#repeats = end === REPEAT;
      }
      append(title) {
        this.#titles.push(title);
      }
      remove(index) {
        this.#check(index);
        this.#titles.splice(index, 1);
        if (has("cursorStaysOnRemovedTrack") ? index < this.#current : index <= this.#current) this.#current--;
        const first = this.#queue.indexOf(index);
        this.#queue = this.#queue
          .filter((queued, at) => (has("onlyFirstQueuedCopyRemoved") ? at !== first : queued !== index))
          .map((queued) => (queued > index ? queued - 1 : queued));
      }
      enqueue(index) {
        this.#check(index);
        this.#queue.push(index);
      }
      next() {
        if (this.#queue.length > 0) this.#current = this.#queue.shift();
        else if (this.#current + 1 < this.#titles.length) this.#current++;
        else if (this.#repeats && this.#titles.length > 0) {
          this.#current = 0;
          this.#laps++;
        } else return false;
        return true;
      }
      isSleepDue() {
        return this.#laps >= 3;
      }
      rewind() {
        this.#current = -1;
        if (!has("lapsOutliveRewind")) this.#laps = 0;
      }
      getTitle() {
        return this.#titles[this.#current] ?? "";
      }
      #check(index) {
        if (index < 0 || index >= this.#titles.length) throw new RangeError("no such track");
      }
    },
  witnesses: {
    cursorStaysOnRemovedTrack: [
      STOP,
      [call("Append", "a"), call("Append", "b"), call("Next"), call("Remove", 0), call("GetTitle")],
    ],
    onlyFirstQueuedCopyRemoved: [
      STOP,
      [call("Append", "a"), call("Enqueue", 0), call("Enqueue", 0), call("Remove", 0), call("Next")],
    ],
    lapsOutliveRewind: [
      REPEAT,
      [call("Append", "a"), ...Array(4).fill(call("Next")), call("Rewind"), call("IsSleepDue")],
    ],
  },
};
