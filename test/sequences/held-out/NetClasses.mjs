export default {
  port: (has) =>
    class {
      #fallback;
      #classes = new Map();
      #nets = new Map();
      constructor(fallback) {
        this.#fallback = fallback;
      }
      define(name, clearance) {
        if (name === "") throw new RangeError("a class needs a name");
        this.#classes.set(name, clearance);
      }
      assign(net, name) {
        if (!this.#classes.has(name)) return false;
        this.#nets.set(net, name);
        return true;
      }
      rename(from, to) {
        if (!this.#classes.has(from)) throw new RangeError("no such class");
        const clearance = this.#classes.get(from);
        const isFree = to !== "" && !this.#classes.has(to);
        if (isFree || has("deletesBeforeThrow")) this.#classes.delete(from);
        if (!isFree) throw new RangeError("the name is not free");
        this.#classes.set(to, clearance);
        for (const [net, name] of this.#nets) {
          if (name !== from) continue;
          this.#nets.set(net, to);
          if (has("renameMovesOneNet")) break;
        }
      }
      remove(name) {
        if (!has("removeKeepsAssignments")) {
          for (const [net, each] of this.#nets) if (each === name) this.#nets.delete(net);
        }
        return this.#classes.delete(name);
      }
      getClearance(net, other) {
        if (other === undefined) return this.#classes.get(this.#nets.get(net)) ?? this.#fallback;
        return net === other ? 0 : Math.max(this.getClearance(net), this.getClearance(other));
      }
      getClassCount() {
        return this.#classes.size;
      }
    },
  witnesses: {
    deletesBeforeThrow: [
      20,
      [
        { call: "Define", args: ["Power", 50] },
        { call: "Rename", args: ["Power", ""] },
        { call: "GetClassCount", args: [] },
      ],
    ],
    renameMovesOneNet: [
      20,
      [
        { call: "Define", args: ["Power", 50] },
        { call: "Assign", args: ["VCC", "Power"] },
        { call: "Assign", args: ["GND", "Power"] },
        { call: "Rename", args: ["Power", "Supply"] },
        { call: "GetClearance", args: ["GND"] },
      ],
    ],
    removeKeepsAssignments: [
      20,
      [
        { call: "Define", args: ["Power", 50] },
        { call: "Assign", args: ["VCC", "Power"] },
        { call: "Remove", args: ["Power"] },
        { call: "Define", args: ["Power", 60] },
        { call: "GetClearance", args: ["VCC"] },
      ],
    ],
  },
};
