// Members that a check could take for something else.
import { expect, test } from "vitest";
import { cppClass, cppFunction } from "wxstring/cpp";
import { findDifferences } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";

const source = `#include <cstdio>
#include <memory>
#include <unistd.h>
struct Point { short x; };
class Node : public Point {
 public:
  static constexpr int MOST = 3;
  const short fixed = 2;
  short scale = 1;
  int Apply(short n) const { return n * scale; }
  int Distance(const Point& other) const { return other.x - x; }
  Point& Origin() { return origin_; }
  Node& Child() { if (!child_) child_.reset(new Node()); return *child_; }
  int Visits() const { return visits_; }
  int Visits() { return visits_ = (visits_ + 1) % 9; }
  friend int operator-(const Node& node) { return -node.x; }
 private:
  Point origin_{4};
  std::unique_ptr<Node> child_;
  int visits_ = 0;
};
class Lucky {
 public:
  long Id() const { return id_; }
  int Item(int at) const { return std::vector<int>()[at]; }
 private:
  long id_ = getpid();
};
struct Sized { short m_size = 7; bool Size(bool given) const { return given; } };
struct Logging {
  ~Logging() { if (count > 1) std::remove("/nowhere/log"); }
  int Add() { return ++count; }
 private:
  int count = 0;
};
struct Guarded {
  void Set(bool isGood) { isTried = true; if (!isGood) { wxFAIL; throw 1; } }
  bool IsTried() const { return isTried; }
 private:
  bool isTried = false;
};
struct Wide {
  ${Array.from({ length: 60 }, (_, at) => `wxString Is${at}(bool given) const { return given ? "a" : "b"; }`).join("\n")}
};
struct Number {
  bool operator<(int other) const { return 0 < other; }
  bool operator<(void*) const { return false; }
  friend bool operator<(int, const Number&) { return false; }
};
struct Pair { short x; short y = 0; Pair(short given) : x(given) {} };
int Sum(const Pair& pair) { return pair.x + pair.y; }
class Doubler { int n; public: Doubler(int given) : n(given) {} int Twice(short x) { int n = 2 * x; return n; } };`;

const search = { seed: 1, runs: 1000 };
const Node = cppClass({ source, name: "Node" });

test("a reference to another object is not taken for the object itself", () => {
  expect(() => new Node().Child()).toThrow("it gives a reference to another object of its class");
  const { verdict, methods } = findDifferences(Node, Node, search);
  expect([verdict, methods.leftOut[0].label]).toEqual(["inconclusive", "Child"]);
});

test("a plain base is a value, and of two methods that differ in const the other is called", () => {
  const node = new Node();
  expect([node.Distance({ x: 3 }), node.Origin(), node.Visits(), node.Visits()]).toEqual([3, { x: 4 }, 1, 2]);
});

test("static data and an operator that is no call on an object are listed", () => {
  expect(Node.leftOut.map(({ label }) => label)).toEqual(["operator-(const Node&)", "MOST"]);
});

test("a public data member is set too, unless it is const", () => {
  const node = Object.assign(new Node(), { scale: 3 });
  expect([node.scale, node.Apply(2), Reflect.set(node, "fixed", 1)]).toEqual([3, 6, false]);
});

slowTest("an overload that `methods` names must be callable, whatever the others are", () => {
  const named = (...methods) => cppClass({ source, name: "Number", methods });
  expect(new (named("operator<(int)"))()["operator<"](1)).toBe(true);
  expect(() => named("operator<(int)", "operator<(void*)")).toThrow("operator<(void*): parameter");
});

slowTest("a port has to let it be set, and to use it", () => {
  const Scaled = cppClass({ source, name: "Node", methods: ["Apply", "scale="] });
  const { summary } = findDifferences(Scaled, () => ({ scale: 1, apply: (n) => n }), search);
  expect(summary).toMatch(/node.scale = \d\n {2}node.Apply\(1\)/);
  const frozen = findDifferences(Scaled, () => Object.freeze({ scale: 1, apply: (n) => n }), search);
  expect([frozen.verdict, frozen.methods.leftOut[0].label]).toEqual(["inconclusive", "scale="]);
});

slowTest("an object that cannot be made again the same is gone after a failure", () => {
  const lucky = new (cppClass({ source, name: "Lucky" }))();
  lucky.Id();
  expect(thrown(() => lucky.Item(0)).code).toBe("ERR_WX_UNDEFINED");
  expect(() => lucky.Id()).toThrow("the object is gone");
});

slowTest("a data member whose name is like a method's needs `names`", () => {
  const [Sized, port] = [cppClass({ source, name: "Sized" }), () => ({ size: (given) => given, most: 7 })];
  expect(findDifferences(Sized, port, search).summary).toMatch(/^inconclusive.*names = \{ "m_size"/s);
  expect(findDifferences(Sized, port, { ...search, names: { m_size: "most" } }).verdict).toBe("agrees");
});

slowTest("the effect of a destructor ends the check", () => {
  const Logging = cppClass({ source, name: "Logging" });
  expect(thrown(() => findDifferences(Logging, Logging, search)).code).toBe("ERR_WX_EFFECT");
});

slowTest("where the C++ asserts and then throws, the calls that follow are still compared", () => {
  class Port {
    isTried = false;
    set(isGood) {
      if (!isGood) throw new RangeError("bad");
      this.isTried = true;
    }
  }
  const { summary } = findDifferences(cppClass({ source, name: "Guarded" }), Port, search);
  expect(summary).toMatch(/guarded.Set\(false\) {4}both throw\n {2}guarded.IsTried\(\) {4}C\+\+ true/);
});

slowTest("of a class with many methods, only the lines of those that are called count", () => {
  const port = () => ({ is0: (given) => (given ? "a" : "b") });
  expect(findDifferences(cppClass({ source, name: "Wide" }), port, search).reach.unreached).toEqual([]);
});

test("the public data of an argument that a constructor makes is varied too", () => {
  const sum = cppFunction({ source, name: "Sum" });
  expect(findDifferences(sum, ({ x }) => x, search).summary).toContain("Pair(0) with { x: 0, y: 1 }");
  expect(findDifferences(sum, ({ x, y }) => x + y, search).verdict).toBe("agrees");
});

slowTest("a local variable with a member's name is no use of the object", () => {
  expect(cppFunction({ source, name: "Doubler::Twice" })(3)).toBe(6);
});
