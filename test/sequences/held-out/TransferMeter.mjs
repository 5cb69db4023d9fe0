export default {
  port: (has) =>
    class {
      #window;
      #seconds = [];
      #sum = 0;
      #current = 0;
      #partial = 0;
      #peak = 0;
      constructor(seconds) {
        if (seconds === 0) throw new RangeError("no window");
        this.#window = seconds;
      }
      record(bytes) {
        this.#current = (this.#current + bytes) >>> 0;
      }
      elapse(milliseconds) {
        this.#partial += milliseconds;
        while (this.#partial >= 1000) {
          this.#partial -= 1000;
          this.#seconds.push(this.#current);
          this.#sum = (this.#sum + this.#current) >>> 0;
          this.#current = 0;
          if (has("peakBeforeEviction")) this.#peak = Math.max(this.#peak, this.getRate());
          if (this.#seconds.length > this.#window) this.#sum = (this.#sum - this.#seconds.shift()) >>> 0;
          if (!has("peakBeforeEviction")) this.#peak = Math.max(this.#peak, this.getRate());
          if (has("dropsPartOfSecond") && this.#partial < 1000) this.#partial = 0;
        }
      }
      getRate() {
        return this.#seconds.length === 0 ? 0 : Math.floor(this.#sum / this.#seconds.length);
      }
      getPeak() {
        return this.#peak;
      }
      secondsFor(bytes) {
        const rate = this.getRate();
        return rate === 0 ? -1 : Math.ceil(bytes / rate);
      }
      reconnect() {
        this.#seconds = [];
        this.#sum = 0;
        this.#current = 0;
        if (!has("reconnectKeepsPartOfSecond")) this.#partial = 0;
      }
    },
  witnesses: {
    peakBeforeEviction: [
      2,
      [
        { call: "Elapse", args: [2000] },
        { call: "Record", args: [600] },
        { call: "Elapse", args: [1000] },
        { call: "GetPeak", args: [] },
      ],
    ],
    dropsPartOfSecond: [
      3,
      [
        { call: "Elapse", args: [1500] },
        { call: "Record", args: [600] },
        { call: "Elapse", args: [500] },
        { call: "GetRate", args: [] },
      ],
    ],
    reconnectKeepsPartOfSecond: [
      3,
      [
        { call: "Elapse", args: [600] },
        { call: "Reconnect", args: [] },
        { call: "Record", args: [90] },
        { call: "Elapse", args: [600] },
        { call: "GetRate", args: [] },
      ],
    ],
  },
};
