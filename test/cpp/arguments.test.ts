// Arguments and objects that a constructor makes, anonymous unions, references that are not written, and wrappers.
import { describe, expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { agrees, findDifferences, generateCases, runCppCase } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";
import { wrapperIn } from "./trees.js";

const source = `#include <mutex>
class Angle {
 public:
  explicit Angle(short degrees) : degrees_((degrees % 360 + 360) % 360) {
    if (degrees == 7) throw std::invalid_argument("unlucky");
  }
  int Quarter() const { return degrees_ / 90; }
  int Turn(short more) { degrees_ = ((degrees_ + more) % 360 + 360) % 360; return degrees_; }
  int Twice(short number) const { return 2 * number; }
 private:
  int degrees_;
};
const char* Compass(const Angle& angle) {
  static const char* names[] = {"north", "east", "south", "west"};
  return names[angle.Quarter()];
}
class Name {
 public:
  void Set(const wxString& text) { text_ = text; }
  wxString Cut(unsigned char count) const { return text_.Left(count) + wxString::Format("%d", count); }
 private:
  wxString text_;
};
struct Colour { union { struct { unsigned char r, g; }; unsigned short both; }; struct { bool isSet; }; };
int Red(Colour p) { return p.isSet ? p.r : -1; }
size_t Length(wxString& text, short& even) { even = text.length() % 2 == 0; return text.length(); }
struct Job { std::mutex lock; wxString name; };
void Fill(const wxString& name, Job& job) { job.name = name; }
struct Owner;
struct Task { Task(Owner*) {} wxString name; };
bool Start(const wxString& name, Task& task) { task.name = name; return true; }
const unsigned char* Skip(const unsigned char* text) { return *text ? text + 1 : text; }
const unsigned char* Pair(int& length) { static const unsigned char bytes[] = {0, 97, 98}; length = 2; return bytes; }
void Stars(char* buffer, size_t size) { memset(buffer, '*', size); }`;

const named = (name, options = {}) => cppFunction({ source, name, ...options });
const search = { seed: 1, runs: 2000 };

describe("an argument with private data", () => {
  const compass = named("Compass");

  test("is made by its constructor, and the port gets its data members", () => {
    expect(compass([-90])).toBe("west");
    const port = ({ degrees_ }) => ["north", "east", "south", "west"][Math.floor(degrees_ / 90)];
    const { verdict, findings, leftOut, summary } = findDifferences(compass, port, search);
    expect([verdict, findings], summary).toEqual(["agrees", []]);
    expect(leftOut.map(({ reason }) => reason)).toEqual(["the constructor of an argument fails"]);
    expect(findDifferences(compass, () => "north", search).summary).toContain('Angle(-1)  "west"');
  });

  test("is stored with enough to make it again", () => {
    const [stored] = generateCases(compass, { examples: [[[450]]], count: 1 });
    expect(stored).toMatchObject({ args: [{ degrees_: 90 }], made: [[450]], result: "east" });
    expect(runCppCase(compass, JSON.parse(JSON.stringify(stored)))).toEqual(stored);
  });

  test("is refused where no constructor takes it", () => {
    expect(() => compass({ degrees_: 5 })).toThrow(/angle must be an array of the arguments for Angle\(short/);
    expect(() => compass([7])).toThrow("the constructor of an argument threw std::invalid_argument: unlucky");
  });
});

describe("a single member", () => {
  test("takes the arguments of its constructor first", () => {
    const turn = named("Angle::Turn");
    expect(turn(350, 20)).toEqual({ result: 10, self: { degrees_: 10 } });
    expect(thrown(() => turn(7, 0)).code).toBe("ERR_WX_EXCEPTION");
  });

  slowTest("that does not use its object takes none", () => {
    expect(named("Angle::Twice")(4)).toBe(8);
  });

  test("that only reads an empty object is inconclusive", () => {
    const { verdict, summary } = findDifferences(named("Name::Cut"), (count) => `${count}`, search);
    expect(verdict).toBe("inconclusive");
    expect(summary).toContain('class = "Name"');
  });
});

test("the members of anonymous unions and structs count, and a port gets them as they overlap", () => {
  const red = named("Red");
  expect([red({ r: 3, isSet: true }), red({ both: 0x0404, isSet: true })]).toEqual([3, 4]);
  const port = ({ r, g, both, isSet }) => (isSet && both === r + 256 * g ? r : -1);
  expect(findDifferences(red, port, search).verdict).toBe("agrees");
});

test("a reference that the C++ does not write to needs no `after`", () => {
  const length = named("Length");
  const options = { ...search, alphabet: "ascii" };
  const port = ({ length: result }) => ({ result, after: [1 - (result % 2)] });
  expect(findDifferences(length, port, options).verdict).toBe("agrees");
  expect(findDifferences(length, (text) => text.length, options).verdict).toBe("differs");
  const [stored] = generateCases(length, { examples: [["abc", 0]], count: 1 });
  expect([stored.unwritten, agrees(stored, { result: 3 }), agrees(stored, { result: 4 })]).toEqual([
    [0, 1],
    true,
    false,
  ]);
});

slowTest("a reference to an object that cannot be moved is passed", () => {
  expect(named("Fill")("a")).toEqual({ after: [{ name: "a" }] });
});

describe("a wrapper that an error prints", () => {
  const wrapperOf = (name) => wrapperIn(thrown(() => named(name)));

  test("gives a pointer to bytes as text", () => {
    expect(named("Skip", { wrapper: wrapperOf("Skip") })("abc")).toBe("bc");
  });

  slowTest("gives as many bytes as an out-parameter says", () => {
    expect(named("Pair", { wrapper: wrapperOf("Pair") })()).toEqual({ result: "\0a", after: [2] });
  });

  slowTest("keeps what is written to an object, or to a buffer", () => {
    const wrapper = wrapperOf("Start").replace(/wxstring_todo<.*?>>\(\)/, "std::make_shared<Task>(nullptr)");
    expect(named("Start", { wrapper })("a")).toEqual([true, { name: "a" }]);
    expect(named("Stars", { wrapper: wrapperOf("Stars") })("ab")).toEqual({ after: ["**"] });
  });
});
