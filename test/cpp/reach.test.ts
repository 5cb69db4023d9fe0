// What a search of C++ reaches, and what it says of that. `.ci/release clang` runs these with Clang too.

import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { assertParity, findDifferences, generateCases, ParityError } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { sized, slowTest } from "../support/extent.js";
import { LASTING, writeTree } from "./trees.js";

const from = (source: string) => cppFunction({ source: `\n${source}`, name: "F", timeout: 500 });
const inputsOf = ({ differences }) => differences.map(({ inputs }) => inputs);
const ascii = { seed: 1, alphabet: "ascii" };

afterEach(() => vi.restoreAllMocks());

describe("the search gets inside", () => {
  const range = from(`int F(const wxString& s) {
      long a, b; wxString t = s.Mid(1, s.length() - 2);
      if (!s.StartsWith("[") || !s.EndsWith("]")) return s.length();
      return t.BeforeFirst('-').ToLong(&a) && t.AfterFirst('-').ToLong(&b) ? -1 : s.length();
    }`);

  test.each(sized([1], [1, 2, 3]))("a range in brackets, with seed %d", (seed) => {
    const report = findDifferences(range, (s) => s.length, { ...ascii, seed, runs: 20_000 });
    expect(inputsOf(report)).toEqual([[expect.stringMatching(/^\[\d-\d\]$/)]]);
  });

  slowTest("and a seed gives the same search, whatever the function has answered before", () => {
    const inputsWith = (seed: number) => {
      const seen = [];
      findDifferences(range, (s) => seen.push(s) && s.length, { ...ascii, seed, runs: 5000, ignore: () => true });
      return seen;
    };
    const [first, other, again] = [1, 2, 1].map(inputsWith);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
    expect(new Set(first).size).toBeGreaterThan(0.9 * first.length);
  });

  slowTest("a length, a number and a check digit that no literal names", () => {
    const reference = from(`bool F(const wxString& text) {
      long size = 11, number;
      if (text.BeforeFirst(':').length() != size * 2 + 1) return false;
      if (!text.AfterFirst(':').BeforeFirst(':').ToLong(&number) || number != size * size * 61) return false;
      int sum = 0;
      for (wxChar ch : text.BeforeLast(':')) sum = (sum * 3 + ch) % 89;
      return text.AfterLast(':').ToLong(&number) && number == sum;
    }`);
    const { differences } = findDifferences(reference, () => false, { ...ascii, runs: 30_000 });
    expect(differences[0].inputs[0]).toMatch(/^[^:]{23}:0*7381\b/);
  });
});

describe("reach", () => {
  const reference = from(`static int Never(int n) {
      return n + 1;
    }
    static int Unused() { return 2; }
    int F(const wxString& text) {
      static const wxString mark = "#";
      int count = 0;
      for (size_t at = 0; at < text.length(); at++) {
        if (text[at] == mark[0])
          break;
        if (text[at].GetValue() > 0x7f)
          break;
        count++;
      }
      if (wxString(text + mark).empty()) {
        count = Never(count);
        return count * 2;
      }
      return count;
    }`);
  const port = (text) => text.split(/[#\x80-\uffff]/)[0].length;
  const search = { ...ascii, runs: 3000 };

  test("lists just the lines that did not run, in the function and in what it can call", () => {
    reference("sets the static variable up");
    const { verdict, reach, summary, lcov } = findDifferences(reference, port, search);
    expect(verdict).toBe("inconclusive");
    expect(reach.unreached.map(({ line }) => line)).toEqual([2, 3, 13, 17, 18]);
    expect(reach.unreached[1]).toEqual({ file: "source", line: 3, text: "return n + 1;" });
    expect([reach.lines, reach.reached]).toEqual([15, 10]);
    expect(summary).toMatch(
      /^inconclusive: no difference in 3,000 cases, but they reached only 10 of the 15 lines of F /,
    );
    expect(summary).toMatch(
      /\n {2}source:17-18 {2}count = Never\(count\); {2}…and 1 more\n.*--example.*\n {2}unreachable = \["source:2-3", "source:13", "source:17-18"\]/s,
    );
    // The text is in no file.
    expect(lcov).toBe("");
  });

  test("is whole with a wider alphabet, once the lines that cannot run are named", () => {
    const unreachable = ["Never(", "n + 1", "* 2"];
    const report = assertParity(reference, port, { ...search, alphabet: "unicode", unreachable, strict: true });
    expect([report.verdict, report.reach, report.warnings]).toEqual([
      "agrees",
      { lines: 11, reached: 11, unreached: [], excused: 4 },
      [],
    ]);
    expect(report.summary).toMatch(
      /^the port agrees with F on 3,000 cases, which reach all 11 of its lines \(4 more named unreachable\) /,
    );
  });

  test("takes places as the report prints them, and says which entries name nothing", () => {
    const unreachable = ["source:2-3", "source:17", "ource:18", "source:99", "no such text"];
    const { reach, warnings } = findDifferences(reference, port, { ...search, unreachable });
    expect(reach.unreached.map(({ line }) => line)).toEqual([13, 18]);
    expect(warnings[1]).toBe('These in `unreachable` name no line: "ource:18", "source:99", "no such text"');
  });

  test("fails a search, and is a warning of one that is not strict", () => {
    const error = thrown(() => assertParity(reference, port, search));
    expect(error).toBeInstanceOf(ParityError);
    expect(error).toMatchObject({ verdict: "inconclusive", differences: [], reach: { reached: 10 } });
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
    assertParity(reference, port, { ...search, strict: false });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("10 of the 15 lines"), "ParityWarning");
  });

  slowTest("of stored cases is a warning too", () => {
    const warn = vi.fn();
    expect([...generateCases(reference, { ...ascii, count: 20, warn })]).toHaveLength(20);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("they reached only 10 of the 15 lines of F")]]);
  });
});

describe("a line is not reached", () => {
  const unreachedOf = (reference) =>
    findDifferences(reference, () => 0, { ...ascii, runs: 300, ignore: () => true }).reach.unreached.map(
      ({ text }) => text,
    );

  test("behind a call that has always thrown, and results pass the check for that unharmed", () => {
    const reference = from(`struct Pair { long first, second; };
      static Pair Words(long n) { return {n, n + 1}; }
      static double Half(long n) { return n / 2.0; }
      static void Require(bool holds) { if (!holds) throw 1; }
      double F(long n) {
        const Pair pair = Words(n % 100);
        const double half = Half(pair.second);
        if (n % 2 == 0) return half + pair.first;
        Require(n % 2 == 0);
        n = n / 3;
        return n;
      }`);
    expect(reference(10)).toBe(15.5);
    expect(unreachedOf(reference)).toEqual([
      "static void Require(bool holds) { if (!holds) throw 1; }",
      "n = n / 3;",
      "return n;",
    ]);
  });

  test("in an override that no input has called, once one has called another", () => {
    const reference = from(`struct Unit { virtual int Scale() const = 0; virtual int Other() const { return 7; } };
      struct Metre : Unit { int Scale() const override { return 1; } };
      struct Inch : Unit { // Clang counts the constructor for this line.
        int Scale() const override { return 254; }
      };
      int F(const wxString& text) {
        Metre metre; Inch inch;
        const Unit* units[] = {&metre, &inch};
        return units[wxString(text + "x").empty()]->Scale();
      }`);
    expect(unreachedOf(reference)).toEqual([expect.stringContaining("return 254;")]);
  });

  test("in a static function whose twin in another file has run", () => {
    const file = (name: string) =>
      `static int Help(int n) {\n  return n % 7;\n}\nint ${name}(int n) { return Help(n); }`;
    const root = writeTree(join(LASTING, "twins"), {
      "a/help.cpp": file("First"),
      "b/help.cpp": file("Second"),
      "same.h": "inline int Same(int n) { return n; }",
      "main.cpp": `#include "same.h"\nint First(int);\nint Second(int);
        int Both(int n) { return n % 2 == 2 ? Second(n) : First(Same(n)); }`,
    });
    const both = cppFunction({ root, name: "Both", timeout: 500 });
    expect(unreachedOf(both)).toContain("return n % 7;");
    expect(findDifferences(both, (n) => n % 7, { seed: 1, runs: 300 }).summary).toContain('\n  reach = ["main.cpp"]');
  });
});

describe("each way out of a branch counts", () => {
  const partialIn = (source: string, options = {}) =>
    findDifferences(from(source), () => 0, { ...ascii, runs: 600, ignore: () => true, ...options }).reach.unreached.map(
      ({ line, isPartial }) => (isPartial ? line - 1 : `${line - 1} never`),
    );

  test("on one line, past an if, and in a part of a condition or a macro", () => {
    const source = `#define LEAVE_IF(holds) do { if (holds) return -3; } while (false)
      #define leave_if(holds) if (holds) return -4
      int F(const wxString& text) {
        const bool never = wxString(text + "x").empty();
        int size = text.length(); char own = 0, *mark = &own;
        if (never) return -1;
        if (!never)
          size++;
        if (text.empty() || never)
          return -2;
        LEAVE_IF(never);
        switch (size % 2) { case 0: size += 2; break; case 1: size += 4; break; }
        if (never) size = -8;
        if (never) size &= ~7;
        if (never) *mark = -8;
        leave_if(never);
        return never ? size * 2 : size;
      }`;
    expect(partialIn(source)).toEqual([6, 7, 9, 11, 12, 13, 14, 15, 16, 17]);
  });

  test("but not those that the compiler or wx's macros have made", () => {
    const source = `struct Base { virtual ~Base() {} };
      int F(const wxString& text) {
        static const wxString marks = wxString("a") + "b";
        if (text.StartsWith("a") || text.EndsWith(marks)) return 1;
        const bool isLong = text.Contains("b") && text.Mid(1).Contains("b");
        Base* made = new Base;
        delete made;
        if (isLong) wxLogMessage("%s", text);
        return text.length() << 1;
      }`;
    expect(partialIn(source)).toEqual([]);
  });

  test("nor those that only a failed assertion, abort or an unnamed value of an enum leads to", () => {
    const source = `enum class Mode { plain, wide };
      static wxString Why(int size) {
        return wxString::Format("%d", size);
      }
      static void Fatal() {
        abort();
      }
      static int Width(Mode mode) { switch (mode) { case Mode::plain: return 1; case Mode::wide: return 2; } return 0; }
      static int Height(Mode mode) {
        if (mode == Mode::plain) return 3;
        if (mode == Mode::wide) return 4;
        return -1;
      }
      int F(Mode mode, const wxString& text) {
        int size = text.length();
        wxCHECK_MSG(size >= 0, -1, "a size");
        assert(size >= 0);
        if (size < 0) {
          wxFAIL_MSG(Why(size));
          return -2;
        }
        if (size < -1)
          Fatal();
        switch (mode) {
          case Mode::plain: break;
          case Mode::wide: size *= 2; break;
          default:
            return -3;
        }
        return size + Width(mode) + Height(mode);
      }`;
    expect(partialIn(source)).toEqual([]);
  });

  slowTest(
    "a default that a named value or an integer can take is no such way, whatever other enum has those names",
    () => {
      const source = `enum class Mode { plain, wide, tall }; enum Shorter { plain, wide };
      int F(Mode mode, int size) {
        switch (mode) {
          case Mode::plain: break;
          case Mode::wide: return 2;
          default: return 3;
        }
        switch (size & 1) {
          case plain: return 4;
          case wide: return 5;
          default: return 6;
        }
      }`;
      expect(partialIn(source, { fixed: { mode: 0 } })).toEqual(["5 never", "6 never", "11 never"]);
    },
  );
});

test("a regular expression that no ASCII text fits does not stop the search", () => {
  const reference = from(`bool F(const wxString& text) { return wxRegEx("^[^ -~]+$").Matches(text); }`);
  const { differences } = findDifferences(reference, () => false, { seed: 1, alphabet: "unicode", runs: 500 });
  expect(differences[0].inputs[0]).toMatch(/^[^ -~]$/u);
});

describe("rows", () => {
  const reference = from(`wxString F(const wxString& text) {
      wxString out;
      for (size_t at = 0; at < text.length(); at++) {
        if (text[at] == '/' || text[at] == ':' || text[at] == '<' || text[at] == '>')
          out << "%";
        else if (text[at] == '{' && at > 0 && text[at - 1] == '_')
          out << "{{";
        else
          out << text[at];
      }
      return out;
    }`);
  const right = (text) => text.replace(/[/:<>]/g, "%").replaceAll("_{", "_{{");
  const search = { ...ascii, runs: 10_000 };

  test("one cause has one, with the line that only its inputs run", () => {
    const { differences, summary } = findDifferences(reference, (text) => text.replace(/[/:<>]/g, "%"), search);
    expect(differences).toEqual([{ inputs: ["_{"], expected: "_{{", actual: "_{" }]);
    expect(differences[0].lines).toEqual([{ file: "source", line: 8, text: 'out << "{{";' }]);
    expect(summary).toContain('Only the failing inputs reach source:8:  out << "{{";');
  });

  slowTest("also where it shows on several characters, and it hides no other", () => {
    expect(findDifferences(reference, (text) => right(text.replace(/[/:<>]/g, "!")), search).differences).toHaveLength(
      1,
    );
    const both = findDifferences(reference, (text) => text.replace(/[/:<>]/g, "!"), search);
    expect(inputsOf(both).flat()).toEqual([expect.stringMatching(/^[/:<>]$/), "_{"]);
  });
});

describe("in a tree", () => {
  const root = writeTree(join(LASTING, "reach"), {
    "names.h":
      "#include <wx/string.h>\nbool IsKnown(const wxString& name);\nint Rank(const wxString& name);\nunsigned Sum(const wxString& text);",
    "known.cpp": '#include "names.h"\nbool IsKnown(const wxString& name) {\n  return name == "furlong";\n}',
    "rank.cpp": `#include "names.h"
      int Rank(const wxString& name) {
        if (IsKnown(name)) return 1;
        const std::string utf8 = name.ToStdString(wxConvUTF8);
        unsigned long long hash = 0;
        for (unsigned char ch : utf8) hash = hash * 257 + ch + (1ULL << 40);
        if (hash == HASH("from a caller")) return 2;
        return hash == HASH("from a test") ? 3 : 0;
      }`.replace(
      /HASH\("(.*?)"\)/g,
      (_, text) =>
        `${[...Buffer.from(text)].reduce((hash, ch) => BigInt.asUintN(64, hash * 257n + BigInt(ch) + 2n ** 40n), 0n)}ULL`,
    ),
    "dialog.cpp": '#include "names.h"\nint Show() { return Rank(wxT("from a " "caller")); }',
    "qa/test_rank.cpp": `#include "../names.h"
      static const char* CASES[] = {"plain", "from a test"};
      TEST_CASE(Ranks) { for (auto each : CASES) CHECK(Rank(each) >= 0); }`,
  });
  const reference = cppFunction({ root, name: "Rank", timeout: 500 });
  const search = { ...ascii, runs: 2000 };

  test.each([
    ["a literal of another file", 1, "furlong"],
    ["what a caller passes", 2, "from a caller"],
    ["the table of a test", 3, "from a test"],
  ])("%s is tried", (_name, rank, text) => {
    const ignore = ({ expected }) => expected !== rank;
    expect(inputsOf(findDifferences(reference, () => 0, { ...search, ignore }))).toEqual([[text]]);
  });

  test("reach names the files that count, and the others' lines are still told", () => {
    const narrow = { ...search, runs: 300, fixed: ["furlong"], ignore: () => true };
    const reportWith = (reach) => findDifferences(reference, () => 1, { ...narrow, reach });
    expect(reportWith([]).summary).toMatch(/\n {2}unreachable = \["rank\.cpp:4-8"\]/);
    for (const reach of ["known.cpp", ["**/k*.{cpp,h}"]])
      expect(reportWith(reach).summary).toMatch(/^the port agrees .* all 2 of its lines \(2 of 7 in other files\)/);
    expect(reportWith("nothing.cpp").summary).toMatch(/^inconclusive: .*`reach` names no file/);
  });

  test("the lines of another file count, and one answer for nearly all inputs is inconclusive until an example has another", () => {
    const port = (text) => 1 + ["furlong", "from a caller", "from a test"].indexOf(text);
    const { verdict, reach, lcov, summary } = findDifferences(reference, port, search);
    expect([verdict, reach.unreached]).toEqual(["inconclusive", []]);
    expect(lcov).toContain(
      `SF:${join(root, "known.cpp")}\nFN:2,IsKnown\nFNDA:2000,IsKnown\nFNF:1\nFNH:1\nDA:2,2000\nDA:3,2000\n`,
    );
    expect(summary).toMatch(/but Rank gave 0 for 1,9\d\d of them/);
    expect(findDifferences(reference, port, { ...search, examples: [["furlong"]] }).verdict).toBe("agrees");
  });
});
