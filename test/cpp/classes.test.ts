// A class from JavaScript, and as the reference for a class in JavaScript.
import { describe, expect, test } from "vitest";
import { cppClass } from "wxstring/cpp";
import { findDifferences, generateCases, readCase, runCppCase } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";
import { root } from "./classes.js";

const Original = cppClass({ root, name: "Stack" });

class Stack {
  isNew = true;
  items = [];
  constructor(readonly most) {
    if (most > 9) throw new RangeError("too many");
  }
  push(value) {
    this.isNew = false;
    if (this.items.length < this.most) this.items.push(typeof value === "string" ? [...value].length % 100 : value);
    return this;
  }
  pop() {
    if (this.items.length === 0) throw new Error("empty");
    return this.items.pop();
  }
  top() {
    return this.items.at(-1);
  }
  peek(depth, value) {
    const result = depth < this.items.length;
    return { result, after: [result ? this.items.at(-1 - depth) : value] };
  }
  count() {
    return this.items.length;
  }
  hidden() {
    return 2;
  }
  reversed() {
    return Object.assign(new this.constructor(this.most), { items: this.items.toReversed(), isNew: this.isNew });
  }
  equals(other) {
    return `${this.items}` === `${other.items}`;
  }
  isLess(other) {
    return this.count() < other.count();
  }
  hasItems() {
    return this.count() > 0;
  }
  static limit() {
    return 9;
  }
}

const names = { "operator<": "isLess", "operator bool": "hasItems" };
const search = { seed: 1, runs: 4000, alphabet: "unicode", names, unreachable: "wxCHECK_MSG" };

describe("from JavaScript", () => {
  test("an object keeps its state, and has inherited methods, overloads, operators, static members and data", () => {
    const stack = new Original(3);
    expect([stack.isNew, stack.Push(7).Push("ab") === stack, stack.Count(), stack.isNew]).toEqual([
      true,
      true,
      2,
      false,
    ]);
    expect([stack.Peek(1), stack.Hidden(0), stack["operator bool"](), Original.Limit()]).toEqual([
      { result: true, after: [7] },
      2,
      true,
      9,
    ]);
    const other = stack.Reversed();
    expect([
      other instanceof Original,
      other.Top(),
      stack["operator=="](other),
      new Original()["operator<"](stack),
    ]).toEqual([true, 7, false, true]);
  });

  test("an exception or undefined behaviour is an error for that one call", () => {
    expect(thrown(() => new Original(10))).toMatchObject({ code: "ERR_WX_EXCEPTION", message: /too many/ });
    const [full, empty] = [new Original(2).Push(5), new Original(2)];
    expect([thrown(() => empty.Pop()).code, thrown(() => empty.Top()).code]).toEqual([
      "ERR_WX_EXCEPTION",
      "ERR_WX_UNDEFINED",
    ]);
    expect(full.Pop()).toBe(5);
  });

  test("bad arguments are named", () => {
    expect(() => new Original(2).Peek("1")).toThrow("Peek: depth must be a safe integer");
    expect(() => new Original(2)["operator=="]({})).toThrow("must be an object of its own class");
    expect(() => Original.prototype.Pop.call({})).toThrow("must be called on an object");
  });

  test("an object is gone once its class is closed", () => {
    const stack = new Original(2);
    Original.close();
    expect(() => stack.Count()).toThrow("the object is gone");
  });

  test("what cannot be called is listed, with why", () => {
    expect(Original.leftOut).toEqual([
      { label: "As", why: expect.stringContaining("template") },
      { label: "Visit", why: expect.stringContaining("parameter visitor has the type") },
    ]);
  });

  test.each([
    [{ name: "Counter" }, "is abstract"],
    [{ methods: ["Pup"] }, "has no method Pup that can be called; the nearest is Pop"],
    [{ methods: ["Visit"] }, "Visit cannot be called.\n  Visit: parameter visitor"],
    [{ constructor: "Stack(double)" }, "Stack(unsigned char)"],
    [{ wrapper: "[] {}" }, "give it to cppFunction"],
    [{ name: "Stack()" }, "name must be a class's name"],
  ])("%j is refused", (options, message) => {
    expect(() => cppClass({ root, file: "shapes.cpp", name: "Stack", ...options })).toThrow(message);
  });

  slowTest("a template is named with its arguments", () => {
    expect(() => cppClass({ root, name: "Box" })).toThrow("Name it with its arguments");
    const box = new (cppClass({ root, name: "Box<wxString>" }))();
    box.Set("é");
    expect(box.Get()).toBe("é");
  });
});

describe("as a reference", () => {
  test("a right port agrees, and the C++'s own faults are findings", () => {
    const report = findDifferences(Original, Stack, search);
    expect(report.verdict, report.summary).toBe("agrees");
    expect(report.summary).toMatch(/stack = Stack\(0\)\n {2}stack.Top\(\) {4}undefined behaviour/);
    expect(report.methods.leftOut.map(({ label }) => label)).toEqual(["Stack()", "As", "Visit"]);
  });

  test("a difference is shrunk to the fewest calls, and printed as those", () => {
    class Shallow extends Stack {
      override reversed() {
        return Object.assign(new Shallow(this.most), { items: this.items.reverse(), isNew: this.isNew });
      }
    }
    const { differences, summary } = findDifferences(Original, Shallow, search);
    expect(Math.min(...differences.map((each) => each.case.calls.length))).toBeLessThanOrEqual(4);
    expect(summary).toMatch(/\n {2}stack2 = stack.Reversed\(\)\n(.*\n)*.*\) {4}C\+\+ \S+ {4}port /);
  });

  slowTest("where the C++ asserts a port may fail, and otherwise is held to the calls that follow", () => {
    class Strict extends Stack {
      override push(value) {
        if (this.items.length === this.most) throw new RangeError("full");
        return super.push(value);
      }
    }
    class Overfull extends Stack {
      override push(value) {
        this.most++;
        return super.push(value);
      }
    }
    expect(findDifferences(Original, Strict, search).differences).toEqual([]);
    expect(findDifferences(Original, Overfull, { ...search, runs: 1000 }).verdict).toBe("differs");
  });

  test("a method that the port lacks makes the search inconclusive", () => {
    const { verdict, summary } = findDifferences(Original, Stack, { ...search, names: undefined });
    expect(verdict).toBe("inconclusive");
    expect(summary).toContain("operator bool, operator<: the port lacks it");
    expect(summary).toContain('methods = ["Push(short)", "Push(const wxString&)", "Pop"');
    expect(summary).not.toContain("reached only");
  });

  test("a name that `names` gives has to be in the port", () => {
    expect(() => findDifferences(Original, Stack, { ...search, names: { Top: "tpo" } })).toThrow(
      'names: the port has no "tpo", which is to stand for Top',
    );
  });

  test("an example is the constructor's arguments and the calls", () => {
    const examples = [[2, [{ call: "Push", args: ["abc"] }, { call: "Top" }]]];
    const [first] = generateCases(Original, { examples, count: 1 });
    const calls = [
      { call: "Push(const wxString&)", args: ["abc"] },
      { call: "Top", args: [] },
    ];
    expect(first).toEqual({ call: "Stack", cpp: true, args: [2], calls, answers: [{}, { result: 3 }] });
    expect(runCppCase(Original, readCase(JSON.parse(JSON.stringify(first))))).toEqual(first);
  });

  test("a port whose methods give promises is waited for", async () => {
    class Later extends Stack {
      override async pop() {
        return super.pop() + 1;
      }
    }
    expect((await findDifferences(Original, Later, { ...search, runs: 500 })).summary).toMatch(
      /Pop\(\) {4}C\+\+ 0 {4}port 1/,
    );
  });
});

describe("a constructor that keeps references", () => {
  const Copying = cppClass({ root, name: "Copier" });
  const dropped = [];
  class Copier {
    output = [];
    #label;
    constructor(
      readonly input,
      label,
    ) {
      this.#label = label;
    }
    copy() {
      return this.output.length < this.input.length && this.output.push(this.input[this.output.length]) > 0;
    }
    Label() {
      return this.#label;
    }
    drop(name) {
      dropped.push(name);
    }
  }
  const options = { seed: 1, runs: 1500, names: { label: "none" } };

  test("they live as long as the object, and a method with an effect never reaches the port", () => {
    const { differences, methods, verdict } = findDifferences(Copying, Copier, options);
    expect([verdict, differences, methods.called, dropped]).toEqual(["inconclusive", [], ["Copy", "Label"], []]);
    expect(methods.leftOut).toEqual([{ label: "Drop", why: expect.stringContaining("tried to change a file") }]);
  });

  test("what the object writes to them is compared", () => {
    class Doubling extends Copier {
      override copy() {
        const result = super.copy();
        this.output = this.output.map(() => 0);
        return result;
      }
    }
    expect(findDifferences(Copying, Doubling, options).summary).toMatch(
      /copier.Copy\(\)\n {2}copier.output {4}C\+\+ b"a"/,
    );
  });
});
