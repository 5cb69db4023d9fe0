const call = (name, ...args) => ({ call: name, args });

export default {
  port: (has) =>
    class {
      #limit;
      #states = [""];
      #at = 0;
      #saved = 0;
      #typing = false;

      constructor(limit) {
        this.#limit = Math.min(Math.max(limit, 3), 50);
      }
      type(text) {
        if (text === "") return;
        if (this.#typing && this.#at > 0) this.#states[this.#at] += text;
        else this.#record(this.getText() + text);
        this.#typing = true;
      }
      backspace() {
        if (this.getText() === "") return false;
        this.#record([...this.getText()].slice(0, -1).join(""));
        this.#typing = false;
        return true;
      }
      undo() {
        if (this.#at === 0) return false;
        this.#at--;
        if (!has("mergesAfterUndo")) this.#typing = false;
        return true;
      }
      redo() {
        if (this.#at + 1 === this.#states.length) return false;
        this.#at++;
        return true;
      }
      markSaved() {
        this.#saved = this.#at;
        if (!has("mergesAcrossSave")) this.#typing = false;
      }
      isModified() {
        return this.#saved !== this.#at;
      }
      getText() {
        return this.#states[this.#at];
      }
      #record(state) {
        this.#states.length = this.#at + 1;
        if (this.#saved > this.#at) this.#saved = -1;
        this.#states.push(state);
        if (this.#at < this.#limit) {
          this.#at++;
          return;
        }
        this.#states.shift();
        if (this.#saved >= (has("savedPointStopsAtZero") ? 1 : 0)) this.#saved--;
      }
    },
  witnesses: {
    mergesAcrossSave: [9, [call("Type", "a"), call("MarkSaved"), call("Type", "b"), call("IsModified")]],
    mergesAfterUndo: [
      9,
      [call("Type", "a"), call("Backspace"), call("Type", "b"), call("Undo"), call("Type", "c"), call("Redo")],
    ],
    savedPointStopsAtZero: [
      3,
      [
        call("Type", "abc"),
        call("Backspace"),
        call("Backspace"),
        call("Backspace"),
        call("Undo"),
        call("Undo"),
        call("Undo"),
        call("IsModified"),
      ],
    ],
  },
};
