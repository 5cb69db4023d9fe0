// The quick part of `npm run parsers`.
import { expect, test } from "vitest";
import { namesIn, subjectOf } from "./subjects.mjs";
import { itemsFor } from "./trials.mjs";

test.each(["tuning", "held-out"])(
  "each fault of the set %s shows on its witness, and none on the example",
  async (set) => {
    const subjects = await Promise.all(namesIn(set).map((name) => subjectOf(set, name)));
    expect(subjects.length).toBeGreaterThanOrEqual(20);
    for (const { name, example, faults, witnesses, shownBy } of subjects) {
      expect([faults.length, shownBy(example)], name).toEqual([4, []]);
      for (const fault of faults) expect(shownBy(witnesses[fault]), name).toContain(fault);
    }
  },
);

test.each(["ParseColour", "ParseTimecode"])(
  "the right port of %s agrees, and its faults are caught with and without an example",
  async (name) => {
    const items = await itemsFor("tuning", name, ["search"], { seed: 1, runs: 40_000 });
    expect([items.length, items.filter(({ holds }) => !holds)]).toEqual([14, []]);
  },
);
