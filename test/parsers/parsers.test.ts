// The quick part of `npm run parsers`.
import { expect, test } from "vitest";
import { sized } from "../support/extent.js";
import { itemsFor } from "./trials.mjs";

test.each(sized(["ParseTimecode"], ["ParseColour", "ParseTimecode"]))(
  "the right port of %s agrees, and its faults are caught with and without an example",
  async (name) => {
    const items = await itemsFor("tuning", name, ["search"], { seed: 1, runs: sized(40_000, 100_000) });
    expect([items.length, items.filter(({ holds }) => !holds)]).toEqual([14, []]);
  },
);
