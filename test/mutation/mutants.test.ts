// The quick part of `npm run mutants`: every mutant, on one seed.
import { describe, expect, test } from "vitest";
import { assertParity } from "wxstring/parity";
import { EQUIVALENT, isKilled, mutantsOf } from "./mutants.mjs";
import { PORTS } from "./ports.mjs";

describe.each(Object.entries(PORTS))("%s", (name, { reference, port, options }) => {
  test("is a correct port, also as the mutants are run", () => {
    assertParity(reference, port, { ...options, seed: 1, runs: 5000 });
    expect(isKilled({ name, source: `(${port})` }, { seed: 2, runs: 2000 })).toBe(false);
  });

  test("has just its equivalent mutants survive", async () => {
    const equivalent = Object.keys(EQUIVALENT[name] ?? {});
    const survives = (mutant) =>
      !isKilled(mutant, { seed: 1, runs: equivalent.includes(mutant.label) ? 5000 : 200_000 });
    const mutants = await mutantsOf(name);
    expect(mutants.length).toBeGreaterThan(1);
    expect(
      mutants
        .filter(survives)
        .map(({ label }) => label)
        .sort(),
    ).toEqual(equivalent.sort());
  });
});

test.each(["Matches", "ToLong", "wxSplit at a tilde", "a length in a unit"])(
  "with a C++ reference, %s passes and its mutants are killed",
  async (name) => {
    expect(isKilled({ name, source: `(${PORTS[name].port})` }, { seed: 1, runs: 5000, cpp: true })).toBe(false);
    const real = (await mutantsOf(name)).filter(({ label }) => !EQUIVALENT[name]?.[label]);
    expect(real.filter((mutant) => !isKilled(mutant, { seed: 1, runs: 200_000, cpp: true }))).toEqual([]);
  },
);
