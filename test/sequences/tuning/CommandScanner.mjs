const call = (name, ...args) => ({ call: name, args });

export default {
  port: (has) =>
    class {
      #separators;
      #input = [];
      #at = 0;
      #pending = [];
      #read = [];

      constructor(separators) {
        this.#separators = new Set(`${separators} \n`);
      }
      feed(text) {
        const rest = has("feedCutsByCodeUnits") ? this.#input.join("").slice(this.#at) : this.getRest();
        this.#input = [...(rest + text)];
        this.#at = 0;
      }
      next() {
        let word = has("pushedBackInQueueOrder") ? this.#pending.shift() : this.#pending.pop();
        if (word === undefined) {
          const input = this.#input;
          word = "";
          while (this.#at < input.length && this.#separators.has(input[this.#at])) this.#at++;
          while (this.#at < input.length && !this.#separators.has(input[this.#at])) word += input[this.#at++];
        }
        if (word === "") return word;
        if (has("historyTrimmedBeforePush") && this.#read.length > 3) this.#read.shift();
        this.#read.push(word);
        if (!has("historyTrimmedBeforePush") && this.#read.length > 3) this.#read.shift();
        return word;
      }
      pushBack(word) {
        if (word === "") throw new RangeError("a word cannot be empty");
        this.#pending.push(word);
      }
      unread() {
        if (this.#read.length === 0) return false;
        this.#pending.push(this.#read.pop());
        return true;
      }
      reset() {
        [this.#input, this.#at, this.#pending, this.#read] = [[], 0, [], []];
      }
      getRest() {
        return this.#input.slice(this.#at).join("");
      }
    },
  witnesses: {
    pushedBackInQueueOrder: ["", [call("PushBack", "a"), call("PushBack", "b"), call("Next")]],
    feedCutsByCodeUnits: ["", [call("Feed", "\u{1F600}a"), call("Next"), call("Feed", "b"), call("GetRest")]],
    historyTrimmedBeforePush: [
      ",",
      [call("Feed", "a,b,c,d"), ...Array(4).fill(call("Next")), ...Array(4).fill(call("Unread"))],
    ],
  },
};
