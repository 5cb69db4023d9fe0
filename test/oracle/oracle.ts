// Runs the same steps through plain C++ and through the binding.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { IS_WHOLE } from "../support/extent.js";
import { compile, launch, ROOT, type Storage, subjectNode } from "../support/platform.js";
import { allEntries, type Entry, forSubject, lineOf, programOf, type Step } from "./entry.js";
import { sample } from "./sample.js";

export interface Outcome {
  scenario: Step[];
  step: Step;
  /** What C++ printed. */
  expected: string;
  /** What the binding printed. */
  actual: string;
}

/** A scenario must set up all the state that it uses. */
export async function runBoth(storage: Storage, scenarios: Step[][]): Promise<Outcome[]> {
  const steps = scenarios.flatMap((scenario) => scenario.map((step) => ({ scenario, step })));
  const entries = allEntries();
  const indexes = new Map(entries.map((entry, index) => [entry, index]));
  const program = await compile(storage, programOf(entries));

  const folder = mkdtempSync(join(tmpdir(), "wxstring-oracle-"));
  try {
    const path = (name: string) => join(folder, name);
    writeFileSync(path("steps"), `${steps.map(({ step }) => lineOf(step, indexes.get(step.entry))).join("\n")}\n`);
    writeFileSync(path("entries"), JSON.stringify(entries.map(forSubject)));
    const files = (side: string) => [path("steps"), path(side), path(`${side}.scratch`)];
    const lines = (side: string) => readFileSync(path(side), "utf8").split("\n");
    const module = join(ROOT, "dist", storage === "utf8" ? "utf8.js" : "index.js");
    await Promise.all([
      launch(program, files("expected")).catch((error) => {
        throw new Error(`the oracle died at ${describe(steps[lines("expected").length - 1])}\n${error.message}`);
      }),
      launch(await subjectNode(), [join(__dirname, "subject.cjs"), ...files("actual"), path("entries"), module]),
    ]);
    const [expected, actual] = [lines("expected"), lines("actual")];
    expect([expected.length, actual.length]).toEqual([steps.length + 1, steps.length + 1]);
    return steps.map((each, index) => ({ ...each, expected: expected[index], actual: actual[index] }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function describe({ scenario, step }: Pick<Outcome, "scenario" | "step">): string {
  const options = { maxStringLength: 150, maxArrayLength: 40, breakLength: Number.POSITIVE_INFINITY, compact: true };
  const before = scenario.slice(0, scenario.indexOf(step) + 1);
  const shown = before.length > 7 ? [...before.slice(0, 3), ...before.slice(-4)] : before;
  return shown.map(({ entry, values }) => `${entry.js} ${inspect(values, options)}`).join("; ");
}

/** The first difference of each scenario: any later one may only follow from it. */
export function differences(
  outcomes: Outcome[],
  agree = ({ expected, actual }: Outcome) => expected === actual,
): Outcome[] {
  const seen = new Set<Step[]>();
  return outcomes.filter((outcome) => !agree(outcome) && !seen.has(outcome.scenario) && seen.add(outcome.scenario));
}

export function expectNone(found: Outcome[]): void {
  const report = found
    .slice(0, 3)
    .map(
      (each) => `${describe(each)}\n  C++:     ${each.expected.slice(0, 300)}\n  binding: ${each.actual.slice(0, 300)}`,
    );
  expect(found.length, report.join("\n")).toBe(0);
}

export async function expectAgreement(storage: Storage, scenarios: Step[][]): Promise<Outcome[]> {
  const outcomes = await runBoth(storage, scenarios);
  expectNone(differences(outcomes));
  return outcomes;
}

/** The result of a step, without the strings' state. */
export function resultOf(line: string): string {
  return line.replace(/ s=.*/, "");
}

/** Declares a test for each entry, over one run of all the scenarios. */
export function testEntries(storage: Storage, entries: Entry[], scenarios: () => Step[][]): void {
  let accepted: Set<Entry>;
  let found: Outcome[];
  beforeAll(async () => {
    const outcomes = await runBoth(storage, sample(scenarios()));
    // A sample may lack the few inputs that wx accepts, and only has to run each entry.
    const successes = outcomes.filter(({ expected }) => !IS_WHOLE || !/^(ERR_WX|RangeError)/.test(expected));
    accepted = new Set(successes.map(({ step }) => step.entry));
    found = differences(outcomes);
  });
  test.each(entries.map((entry) => [entry.js, entry] as const))("%s", (_name, entry) => {
    expectNone(found.filter(({ step }) => step.entry === entry));
    expect(accepted.has(entry), "at least one input must be one that wx accepts").toBe(true);
  });
  test("the steps that set scenarios up", () => expectNone(found.filter(({ step }) => !entries.includes(step.entry))));
}
