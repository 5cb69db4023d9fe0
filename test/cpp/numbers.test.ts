// Real numbers in a search, and the classes of exceptions.
import { describe, expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { agrees, findDifferences, generateCases } from "wxstring/parity";
import { SEEDS, slowTest } from "../support/extent.js";

const source = `namespace app {
struct Fault { int m_line; };
struct Huge : Fault { wxString word; std::vector<int*> more; };
struct Size { int steps; std::vector<double> parts; };
Size Measure(double inches) {
  if (std::isnan(inches)) throw Fault{1};
  if (std::fabs(inches) > 1e6) throw Huge{{2}, "far"};
  const double scaled = inches * 7.31 / 0.37;
  return {int(std::lround(scaled)), {inches / 3, std::floor(inches), scaled >= 1234.5678 ? 1.0 : 0.0}};
}
}`;
const errors = { Fault: { port: "RangeError" }, Huge: { port: "Huge", fields: ["m_line", "word"] } };
const measure = cppFunction({ source, name: "app::Measure", errors });

class Huge extends RangeError {
  line = 2;
  word = "far";
}

const RIGHT = {
  round: (scaled) => Math.sign(scaled) * Math.round(Math.abs(scaled)) + 0,
  third: (inches) => inches / 3,
  floor: Math.floor,
  isLong: (scaled) => scaled >= 1234.5678,
  huge: () => new Huge(),
};
function portWith(changes: object) {
  const { round, third, floor, isLong, huge } = { ...RIGHT, ...changes };
  const port = (inches) => {
    if (Number.isNaN(inches)) throw new RangeError();
    if (Math.abs(inches) > 1e6) throw huge();
    const scaled = (inches * 7.31) / 0.37;
    return { steps: round(scaled), parts: [third(inches), floor(inches), Number(isLong(scaled))] };
  };
  // The search is to see none of its literals.
  return port.bind(null);
}
const search = (changes, options = {}) =>
  findDifferences(measure, portWith(changes), { runs: 3000, seed: 1, ...options });

test.each(SEEDS)("a real number is steered to a tie and to a limit that come after scaling (seed %i)", (seed) => {
  const wrong = [{ round: (scaled) => Math.round(scaled) + 0 }, { isLong: (scaled) => scaled > 1234.5678 }];
  const verdicts = [{}, ...wrong].map((changes) => search(changes, { seed, runs: 15_000 }).verdict);
  expect(verdicts).toEqual(["agrees", "differs", "differs"]);
});

describe("a tolerance", () => {
  const third = (inches) => inches * (1 / 3);
  const tolerance = { relative: 1e-4, absolute: 1e-300 };

  test("is needed for the least difference, which the report says", () => {
    expect(search({ third }).summary).toMatch(/\de-16 apart, relative: if that is rounding, `tolerance` can allow it/);
  });

  test("holds at any depth, and the report has the largest distance", () => {
    const { verdict, distance, summary } = search({ third }, { tolerance });
    expect([verdict, distance.absolute > 0, distance.absolute < 1e-10]).toEqual(["agrees", true, true]);
    expect(summary).toMatch(/with real numbers at most \S+e-1\d apart/);
  });

  test("holds for a real number that is whole, and for no integer", () => {
    const off = (right) => (value) => right(value) + Number(value > 1e5);
    const verdicts = [{ floor: off(Math.floor) }, { round: off(RIGHT.round) }].map(
      (each) => search(each, { tolerance }).verdict,
    );
    expect(verdicts).toEqual(["agrees", "differs"]);
    const [stored] = generateCases(measure, { examples: [[300_000]], count: 1, tolerance, warn() {} });
    const answers = [
      [5_927_027, 300_001],
      [5_927_028, 300_000],
    ].map(([steps, floor]) => ({ result: { steps, parts: [100_000, floor, 1] } }));
    expect(answers.map((answer) => agrees(stored, answer, { tolerance }))).toEqual([true, false]);
  });

  test.each([1e-9, { relative: -1 }, { relative: 1 }, { abs: 1 }, { absolute: Number.NaN }])(
    "cannot be %o",
    (given) => {
      expect(() => search({}, { tolerance: given })).toThrow("tolerance must be a table of numbers from 0");
    },
  );
});

describe("errors", () => {
  test("holds a port to the most derived class, and to its data members", () => {
    expect(search({ huge: () => new RangeError() }).summary).toMatch(
      /throws Huge \{ m_line: 2, word: "far" \}.*throws RangeError/s,
    );
    expect(search({ huge: () => Object.assign(new Huge(), { line: 3 }) }).summary).toContain("{ line: 3,");
  });

  test("is kept in a stored case, and a port cannot escape it by naming a class", () => {
    const [stored] = generateCases(measure, { examples: [[1e7]], count: 1, warn() {} });
    expect(stored.error).toMatchObject({ class: "Huge", fields: { m_line: 2, word: "far" } });
    const answers = [{ line: 2, word: "far" }, {}].map((fields) => ({
      error: { code: "Error", message: "", class: "Huge", fields },
    }));
    expect(answers.map((answer) => agrees(stored, answer, { errors }))).toEqual([true, false]);
  });

  slowTest("must name a class and members that can be passed", () => {
    const compile = (given) => () => cppFunction({ source, name: "app::Measure", errors: given });
    expect(compile({ Nope: {} })).toThrow(/^errors must name classes that source or `includes` declares.*Nope/);
    expect(compile({ Huge: { fields: ["more"] } })).toThrow("more of Huge has a type that cannot be passed");
    expect(compile({ "Huge&) {": {} })).toThrow("errors must be a table of classes");
  });
});
