// Wrong ports that must not pass, and right ports that must not be blamed.
import { describe, expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { assertParity, findDifferences, generateCases } from "wxstring/parity";
import { slowTest } from "../support/extent.js";

const from = (source: string) => cppFunction({ source, name: "F", timeout: 500 });
const search = { seed: 1, runs: 1000 };
const ascii = { ...search, alphabet: "ascii" };
const inputsOf = ({ differences }) => differences.map(({ inputs }) => inputs);
const fail = () => {
  throw new RangeError("no");
};

describe("dates", () => {
  const reference = from(`int F(const wxDateTime& first, const wxDateTime& second) {
    return first.GetMonth() / 3 + 1 + 10 * ((second - first).GetMilliseconds() == 1);
  }`);
  const quarter = (date) => Math.ceil(date.slice(5, 7) / 3);
  const right = (first, second) =>
    quarter(first) + 10 * Number(Date.parse(`${second}Z`) - Date.parse(`${first}Z`) === 1);
  const inUtc = { ...search, timezone: "UTC" };

  test("have every month, and shrink to the plainest", () => {
    expect(findDifferences(reference, right, inUtc).verdict).toBe("agrees");
    const port = (first, second) => right(first, second) + Number(first.includes("-08-"));
    expect(inputsOf(findDifferences(reference, port, inUtc))).toEqual([
      ["2001-08-01T00:00:00.000", "2001-01-01T00:00:00.000"],
    ]);
  });

  slowTest("lie near each other, and near the examples", () => {
    expect(findDifferences(reference, quarter, { ...inUtc, runs: 3000 }).verdict).toBe("differs");
    const port = (first, second) => right(first, second) + Number(first.startsWith("7312-04-06T05:43"));
    const examples = [["7312-04-05T05:43:21.000", "2001-01-01T00:00:00.000"]];
    expect(findDifferences(reference, port, { ...inUtc, examples }).verdict).toBe("differs");
  });
});

slowTest("dates lie near today where the C++ asks the clock, and the report says that it does", () => {
  const reference = from("bool F(const wxDateTime& made) { return made < wxDateTime::Today(); }");
  // Whichever day it is when each side is asked, these stay right and wrong.
  const daysAgo = (made: string) => (Date.now() - Date.parse(`${made}Z`)) / 86_400_000;
  const options = { ...search, timezone: "UTC" };
  const ignore = ({ inputs: [made] }) => Math.abs(daysAgo(made)) > 3;
  expect(findDifferences(reference, () => null, { ...options, ignore }).verdict).toBe("differs");
  const { warnings } = findDifferences(reference, () => null, { ...options, ignore: () => true });
  expect(warnings).toContainEqual(expect.stringContaining("F calls wxDateTime::Today, so the port was compared only"));
});

slowTest("a port whose table of words is an object fails on a key that every object has", () => {
  const reference = from('int F(const wxString& word) { return word == "jpg" ? 1 : word == "txt" ? 2 : 0; }');
  const port = (word) => ({ jpg: 1, txt: 2 })[word] ?? 0;
  expect(inputsOf(findDifferences(reference, port, { ...ascii, runs: 5000 }))).toEqual([["constructor"]]);
});

describe("a zone", () => {
  const reference = from("long F(const wxDateTime& date) { return date.GetTicks(); }");
  const options = { seed: 1, runs: 0, examples: [["2020-06-01T09:00:00.000"]] };
  const inLocalTime = (date) => Date.parse(date) / 1000;

  test("is that of the C++ and of a port in this process, which then has its own again", () => {
    const before = inLocalTime(options.examples[0][0]);
    for (const timezone of [undefined, "Asia/Tokyo"]) assertParity(reference, inLocalTime, { ...options, timezone });
    const { differences } = findDifferences(reference, () => 0, { ...options, timezone: "Asia/Tokyo" });
    expect([differences.length, inLocalTime(options.examples[0][0])]).toEqual([1, before]);
  });

  test("is UTC for stored cases", () => {
    const resultIn = (timezone) =>
      [...generateCases(reference, { examples: options.examples, count: 1, timezone })][0].result;
    expect(resultIn(undefined) - resultIn("Asia/Tokyo")).toBe(9 * 3600);
    expect(resultIn(undefined)).toBe(resultIn("UTC"));
  });
});

test("a type that is declared with 64 bits gets its whole range, and the report names a size_t", () => {
  const reference = from(`typedef uint64_t Offset;
    struct Place { Offset start; };
    wxString F(unsigned long long first, int64_t second, Place place, size_t count) {
      return wxString::Format("%llx %ld %lx %zx", first, second, place.start, count);
    }`);
  const textOf = (...all) => all.map((each, at) => each.toString(at === 1 ? 10 : 16)).join(" ");
  const cut = (value) => BigInt(value) % 2n ** 56n;
  const ports = [
    (first, second, { start }, count) => textOf(cut(first), second, start, count),
    (first, second, { start }, count) => textOf(first, cut(second), start, count),
    (first, second, { start }, count) => textOf(first, second, cut(start), count),
  ];
  expect(ports.map((port) => inputsOf(findDifferences(reference, port, search))[0])).toEqual([
    [2n ** 56n, 0, { start: 0 }, 0],
    [0, expect.toBeOneOf([2n ** 56n, -(2n ** 56n)]), { start: 0 }, 0],
    [0, 0, { start: 2n ** 56n }, 0],
  ]);
  const right = (first, second, { start }, count) => textOf(first, second, start, count + 0);
  expect(assertParity(reference, right, search).summary).toContain("with size_t and long only within ±2^53 (count)");
});

test("flags are joined, and the values of a plain enum are not", () => {
  const reference = from(`enum Style { BOLD = 1, ITALIC = 2 };
    enum Side { left, right, both };
    enum Key { shift = 1, control = 2, alt = 4, meta = 8 };
    int F(Style style, Side side, Key keys) { return (style & BOLD) + 10 * (style & ITALIC) + side + keys; }`);
  const seen = [];
  findDifferences(reference, (...inputs) => seen.push(inputs), { ...search, ignore: () => true });
  expect([0, 1, 2].map((at) => new Set(seen.map((inputs) => inputs[at])).size)).toEqual([4, 3, 16]);
});

test("a float is rounded for the port too, also in an example or a struct", () => {
  const reference = from(
    "struct Box { float side; }; double F(float x, std::vector<Box> all) { return all.empty() ? x : all[0].side; }",
  );
  const port = (x, all) => all[0]?.side ?? x;
  assertParity(reference, port, {
    ...search,
    examples: [
      [0.1, []],
      [0, [{ side: 0.1 }]],
    ],
  });
});

describe("where the C++ asserts and goes on", () => {
  const reference = from(`wxString F(const wxString& name) {
    wxCHECK_MSG(name.Contains("."), "none", "no dot");
    if (name.StartsWith("[")) return wxArrayString()[name.length()];
    return name.AfterLast('.');
  }`);
  const portWith = (withoutDot) => (name) => (name.includes(".") ? name.split(".").at(-1) : withoutDot());
  const options = { ...ascii, unreachable: '"["' };

  test("the port gives that answer or fails, and wx's own check of an index still leaves the input out", () => {
    const verdictOf = (withoutDot, more = {}) =>
      findDifferences(reference, portWith(withoutDot), { ...options, ...more }).verdict;
    expect([() => "none", fail, () => ""].map((each) => verdictOf(each))).toEqual(["agrees", "agrees", "differs"]);
    expect(findDifferences(reference, portWith(fail), options).leftOut).toMatchObject([
      { reason: "the C++ cannot go on after an assertion", code: "ERR_WX_ASSERT" },
    ]);
  });

  test("with includeErrors the port has to fail", () => {
    const { differences } = findDifferences(
      reference,
      portWith(() => "none"),
      { ...options, runs: 50, examples: [["a.b"]], includeErrors: true },
    );
    expect(differences[0]).toMatchObject({ inputs: [""], expected: { error: { code: "ERR_WX_ASSERT" } } });
  });

  test("a stored case says so", () => {
    const cases = [...generateCases(reference, { examples: [["a"], ["a.b"]], count: 2, warn() {} })];
    expect(cases.map(({ result, asserts }) => [result, asserts])).toEqual([
      ["none", true],
      ["b", undefined],
    ]);
  });
});

test("a search that meets what is not linked is inconclusive, and those inputs reach no line", () => {
  const reference = from(`int NotLinked(const wxString&);
    int F(const wxString& text) {
      if (text == " ")
        return NotLinked(text);
      return text.length();
    }`);
  const reportWith = (unreachable) =>
    findDifferences(reference, (text) => text.length, { ...ascii, runs: 300, unreachable });
  expect(reportWith([]).reach.unreached).toMatchObject([{ line: 4 }]);
  expect(reportWith("NotLinked").summary).toMatch(
    /^inconclusive: .* left out, as the C\+\+ needs what is not linked, but F came to what is not linked.*reached NotLinked/s,
  );
});

test("so is one that leaves out most of its inputs", () => {
  const reference = from("int F(const wxString& text) { return text.at(12).GetValue(); }");
  const { summary } = findDifferences(reference, (text) => text.charCodeAt(12) || 0, { ...ascii, runs: 200 });
  expect(summary).toMatch(/^inconclusive: .* as the C\+\+ is undefined, but most inputs of F were left out/);
});

describe("work inside wx", () => {
  const differsWhere = (source: string, isWanted, options = {}) => {
    const ignore = ({ inputs: [text], expected }) => !isWanted(text, expected);
    return (
      findDifferences(from(source), () => null, { ...ascii, runs: 20_000, ignore, ...options }).verdict === "differs"
    );
  };

  slowTest("guides the search where it is that of wxURI", () => {
    const isWanted = (text, host) => host !== "" && /@.*@/.test(text.split("/")[2]);
    expect(differsWhere("wxString F(const wxString& text) { return wxURI(text).GetServer(); }", isWanted)).toBe(true);
  });

  slowTest("or of dates, file names and config files", () => {
    const found = [
      differsWhere(
        "int F(const wxString& text) { wxDateTime date; return date.ParseRfc822Date(text) ? date.GetYear() : 0; }",
        (text, year) => year > 0 && !/[-+]\d{4}/.test(text),
        { timezone: "UTC", runs: 100_000 },
      ),
      differsWhere(
        "wxString F(const wxString& text) { return wxFileName(text, wxPATH_DOS).GetVolume(); }",
        (_, volume) => volume.length > 1,
      ),
      differsWhere(
        'wxString F(const wxString& text) { wxLogNull quiet; wxStringInputStream in(text); return wxFileConfig(in).Read("/b/c/e"); }',
        (_, value) => value.includes("\t"),
      ),
    ];
    expect(found).toEqual([true, true, true]);
  });

  test("needs an example where it stays unseen", () => {
    const reference = from(
      'bool F(const wxString& text) { static wxRegEx pattern("a+b"); return pattern.Matches(text); }',
    );
    const reportWith = (examples) => findDifferences(reference, (text) => /a+b/.test(text), { ...ascii, examples });
    expect(reportWith([]).summary).toMatch(/^inconclusive: .*F leaves work to wxRegEx, where the search cannot see/);
    expect(reportWith([["ab"]]).verdict).toBe("agrees");
  });
});
