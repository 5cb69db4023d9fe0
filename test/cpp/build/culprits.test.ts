import { expect, test } from "vitest";
import { culpritsAmong } from "../../../lib/cpp/build/culprits.js";

async function found(count: number, hasEffect: (has: (item: number) => boolean) => boolean) {
  const all = [];
  let trials = 0;
  const tried = async (group: number[]) => ++trials > 0 && hasEffect((item) => group.includes(item));
  for await (const group of culpritsAmong([...Array(count).keys()], tried)) all.push(group);
  return { all, trials };
}

test("a hundred things without an effect take fifteen trials", async () => {
  expect(await found(100, () => false)).toEqual({ all: [], trials: 15 });
});

test("for any two things, each is found alone, both together, and one that the other undoes", async () => {
  for (let a = 0; a < 7; a++) {
    for (let b = 0; b < 7; b++) {
      if (a === b) continue;
      expect((await found(7, (has) => has(a) || has(b))).all.sort()).toEqual([[a], [b]].sort());
      expect((await found(7, (has) => has(a) && has(b))).all).toEqual([[a, b].sort()]);
      expect((await found(7, (has) => has(a) && !has(b))).all).toEqual([[a]]);
    }
  }
});
