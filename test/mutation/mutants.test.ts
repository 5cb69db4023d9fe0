// The quick part of `npm run mutants`: a tenth of the mutants, or in a whole run all, on one seed.
import { describe, expect, test } from "vitest";
import { assertParity } from "wxstring/parity";
import { oneIn, sized } from "../support/extent.js";
import { EQUIVALENT, isKilled, mutantsOf } from "./mutants.mjs";
import { PORTS } from "./ports.mjs";

const labelsOf = (mutants) => mutants.map(({ label }) => label);

describe.each(Object.entries(PORTS))("%s", (name, { reference, port, options }) => {
  test("is a correct port, also as the mutants are run", () => {
    assertParity(reference, port, { ...options, seed: 1, runs: sized(500, 5000) });
    expect(isKilled({ name, source: `(${port})` }, { seed: 2, runs: sized(500, 2000) })).toBe(false);
  });

  test("has just its equivalent mutants survive", async () => {
    const equivalent = Object.keys(EQUIVALENT[name] ?? {});
    const isEquivalent = ({ label }) => equivalent.includes(label);
    const survives = (mutant) => !isKilled(mutant, { seed: 1, runs: isEquivalent(mutant) ? 5000 : 200_000 });
    const all = await mutantsOf(name);
    expect(all.length).toBeGreaterThan(1);
    expect(labelsOf(all)).toEqual(expect.arrayContaining(equivalent));
    const tried = oneIn(10, all);
    expect(labelsOf(tried.filter(survives))).toEqual(labelsOf(tried.filter(isEquivalent)));
  });
});

test.each(sized([], ["Matches", "ToLong", "wxSplit at a tilde", "a length in a unit"]))(
  "with a C++ reference, %s passes and its mutants are killed",
  async (name) => {
    expect(isKilled({ name, source: `(${PORTS[name].port})` }, { seed: 1, runs: 5000, cpp: true })).toBe(false);
    const real = (await mutantsOf(name)).filter(({ label }) => !EQUIVALENT[name]?.[label]);
    expect(oneIn(10, real).filter((mutant) => !isKilled(mutant, { seed: 1, runs: 200_000, cpp: true }))).toEqual([]);
  },
);
