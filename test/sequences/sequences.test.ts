// The quick part of `npm run sequences`.
import { expect, test } from "vitest";
import { sized } from "../support/extent.js";
import { itemsFor } from "./trials.mjs";

const QUICK = [["SymbolTable", 5000]];
const WHOLE = [...QUICK, ["Playlist", 30_000], ["UndoStack", 30_000]];

test.each(sized(QUICK, WHOLE))("the faults of %s are caught, in three calls or more", async (name, runs) => {
  const items = await itemsFor("tuning", name, ["search"], { seed: 1, runs });
  expect([items.length, items.filter(({ row, holds }) => !holds && !row.includes("one row"))]).toEqual([9, []]);
});
