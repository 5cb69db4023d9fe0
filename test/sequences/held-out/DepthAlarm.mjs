export default {
  port: (has) =>
    class {
      #limit;
      #run = 0;
      #least = 0;
      #alarms = 0;
      #active = false;
      #muted = false;
      constructor(limit) {
        this.#limit = limit;
      }
      sounding(depth) {
        if (!this.#active) {
          this.#run = depth < this.#limit ? this.#run + 1 : 0;
          if (this.#run < 3) return;
          this.#active = true;
          this.#least = depth;
          this.#alarms++;
          this.#run = 0;
          return;
        }
        if (depth < this.#least) {
          if (this.#muted || !has("leastOnlyWhileMuted")) this.#least = depth;
          this.#muted = false;
        }
        this.#run = depth >= this.#limit + (this.#limit >> 3) ? this.#run + 1 : 0;
        if (this.#run < 2) return;
        this.#active = false;
        if (!has("muteOutlastsAlarm")) this.#muted = false;
        this.#run = 0;
      }
      mute() {
        this.#muted = this.#active;
        return this.#muted;
      }
      setLimit(limit) {
        this.#limit = limit;
        if (!has("newLimitKeepsRun")) this.#run = 0;
      }
      isSounding() {
        return this.#active && !this.#muted;
      }
      getAlarmCount() {
        return this.#alarms;
      }
    },
  witnesses: {
    newLimitKeepsRun: [
      40,
      [
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [30] },
        { call: "SetLimit", args: [50] },
        { call: "Sounding", args: [30] },
        { call: "IsSounding", args: [] },
      ],
    ],
    leastOnlyWhileMuted: [
      40,
      [
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [20] },
        { call: "Mute", args: [] },
        { call: "Sounding", args: [25] },
        { call: "IsSounding", args: [] },
      ],
    ],
    muteOutlastsAlarm: [
      40,
      [
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [30] },
        { call: "Mute", args: [] },
        { call: "Sounding", args: [60] },
        { call: "Sounding", args: [60] },
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [30] },
        { call: "Sounding", args: [30] },
        { call: "IsSounding", args: [] },
      ],
    ],
  },
};
