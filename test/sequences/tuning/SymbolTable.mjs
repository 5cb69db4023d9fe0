const call = (name, ...args) => ({ call: name, args });
const [VARIABLE, CONSTANT] = [0, 1];

export default {
  port: (has) =>
    class {
      #matchCase;
      #scopes = [[]];
      #visible = new Map();

      constructor(matchCase) {
        this.#matchCase = matchCase;
      }
      enter() {
        this.#scopes.push([]);
      }
      leave() {
        if (this.#scopes.length === 1) throw new Error("no scope is open");
        const scope = this.#scopes.pop();
        for (const { key, hidden } of scope) {
          if (hidden && !has("hiddenNameNotRestored")) this.#visible.set(key, hidden);
          else this.#visible.delete(key);
        }
        const unused = scope.filter(({ read }) => !read).map(({ key }) => key);
        return has("unusedNamesInPopOrder") ? unused.reverse() : unused;
      }
      declare(name, kind, value) {
        const [key, scope] = [this.#keyOf(name), this.#scopes.at(-1)];
        if (scope.some((each) => each.key === key)) return false;
        scope.push({ key, constant: kind === CONSTANT, value, read: false, hidden: this.#visible.get(key) });
        this.#visible.set(key, scope.at(-1));
        return true;
      }
      assign(name, value) {
        const symbol = this.#need(name);
        if (has("assignedBeforeThrowing")) symbol.value = value;
        if (symbol.constant) throw new Error("a constant cannot change");
        symbol.value = value;
      }
      read(name) {
        const symbol = this.#need(name);
        symbol.read = true;
        return symbol.value;
      }
      getDepth() {
        return this.#scopes.length - 1;
      }
      #keyOf(name) {
        return this.#matchCase ? name : name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
      }
      #need(name) {
        const symbol = this.#visible.get(this.#keyOf(name));
        if (!symbol) throw new RangeError("no such name");
        return symbol;
      }
    },
  witnesses: {
    assignedBeforeThrowing: [true, [call("Declare", "a", CONSTANT, 1), call("Assign", "a", 2), call("Read", "a")]],
    unusedNamesInPopOrder: [
      true,
      [call("Enter"), call("Declare", "a", VARIABLE, 1), call("Declare", "b", VARIABLE, 2), call("Leave")],
    ],
    hiddenNameNotRestored: [
      false,
      [
        call("Declare", "a", VARIABLE, 1),
        call("Enter"),
        call("Declare", "A", VARIABLE, 2),
        call("Leave"),
        call("Read", "a"),
      ],
    ],
  },
};
