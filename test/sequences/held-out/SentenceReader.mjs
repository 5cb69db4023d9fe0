export default {
  port: (has) =>
    class {
      #longest;
      #inside = false;
      #dropped = 0;
      #body = [];
      #ready = [];
      constructor(longest) {
        this.#longest = longest;
      }
      feed(piece) {
        let length = has("countsLengthPerPiece") ? 0 : this.#body.length;
        for (const character of piece) {
          if (character === "$") {
            if (this.#inside) this.#dropped++;
            this.#inside = true;
            this.#body = [];
            length = 0;
          } else if (this.#inside && character !== "\r") {
            if (character === "\n") this.#finish();
            else if (length === this.#longest) {
              this.#dropped++;
              this.#inside = false;
            } else {
              this.#body.push(character);
              length++;
            }
          }
        }
      }
      next(sentence) {
        const result = this.#ready.length > 0;
        return { result, after: [result ? this.#ready.shift() : sentence] };
      }
      timeout() {
        if (!this.#inside) return;
        if (has("timeoutIgnoresFullQueue") && this.#body.length > 0) {
          this.#inside = false;
          this.#ready.push(this.#body.join(""));
        } else this.#finish();
      }
      reopen() {
        if (!has("reopenKeepsHalfSentence")) this.#inside = false;
        this.#ready = [];
      }
      getWaiting() {
        return this.#ready.length;
      }
      getDropped() {
        return this.#dropped;
      }
      #finish() {
        this.#inside = false;
        if (this.#body.length === 0) return;
        if (this.#ready.length >= 4) {
          this.#ready.shift();
          this.#dropped++;
        }
        this.#ready.push(this.#body.join(""));
      }
    },
  witnesses: {
    countsLengthPerPiece: [
      4,
      [
        { call: "Feed", args: ["$GPG"] },
        { call: "Feed", args: ["GA\n"] },
        { call: "GetWaiting", args: [] },
      ],
    ],
    timeoutIgnoresFullQueue: [
      8,
      [
        { call: "Feed", args: ["$a\n$b\n"] },
        { call: "Feed", args: ["$c\n$d\n"] },
        { call: "Feed", args: ["$e"] },
        { call: "Timeout", args: [] },
        { call: "Next", args: [""] },
      ],
    ],
    reopenKeepsHalfSentence: [
      8,
      [
        { call: "Feed", args: ["$GP"] },
        { call: "Reopen", args: [] },
        { call: "Feed", args: ["S\n"] },
        { call: "Next", args: [""] },
      ],
    ],
  },
};
