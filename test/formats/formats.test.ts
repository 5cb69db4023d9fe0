// The quick part of `npm run formats`.
import { expect, test } from "vitest";
import { sized } from "../support/extent.js";
import { itemsFor } from "./trials.mjs";

const QUICK = [["bytes/ReadPackets", 2000]];
const WHOLE = [
  ...QUICK,
  ["bytes/ReadPicture", 60_000],
  ["documents/CueSheet", 40_000],
  ["documents/Footprint", 40_000],
  ["numbers/AxisTicks", 20_000],
];

test.each(sized(QUICK, WHOLE))(
  "the right port of %s has no difference, and its faults are caught",
  async (path, runs) => {
    const items = await itemsFor("tuning", path, ["search"], { seed: 1, runs });
    expect([items.length, items.filter(({ row, holds }) => !holds && !row.includes("agree"))]).toEqual([5, []]);
  },
);
