import { describe, expect, test } from "vitest";
import { join, lists, rest, split, start, startPlain, tokenize, tokenizer } from "../oracle/entries/text.js";
import { type Step, step } from "../oracle/entry.js";
import { expectAgreement, resultOf, testEntries } from "../oracle/oracle.js";
import { randomStep, setLocale, setStrings, text } from "../oracle/values.js";
import { LOCALES, STORAGES } from "../support/platform.js";
import { Random } from "../support/random.js";

const MODES = [0, 1, 2, 3, 4];

function scenarios(): Step[][] {
  const random = new Random(5);
  const sortable = () =>
    random.times(random.below(4), () => random.pick(["a", "B", "é", "z", "2", "10", "007", " ", "-"])).join("");
  const single = lists.flatMap((call) =>
    random.times(200, () => {
      const sorts = /Cmp|Sort/.test(call.js) && !random.oneIn(4);
      const self = sorts ? sortable() : text(random);
      const given = sorts ? { str: sortable() } : { option: random.pick(MODES), letter2: random.pick([0x5c, 0, 0x61]) };
      return [setLocale(random.pick(LOCALES)), setStrings(self, text(random)), randomStep(random, call, self, given)];
    }),
  );
  const sequences = random.times(600, () => {
    const self = text(random);
    const next = (of = random.pick(tokenizer)) => randomStep(random, of, self, { option: random.pick(MODES) });
    return [
      setLocale("C"),
      setStrings(self, text(random)),
      step(startPlain),
      next(start),
      ...random.times(8, () => next()),
    ];
  });
  return [...single, ...sequences];
}

describe.each(STORAGES)("%s build", (storage) => {
  testEntries(storage, [...lists, ...tokenizer], scenarios);

  test("each tokenizer mode on empty, leading, doubled and trailing delimiters", async () => {
    const texts = ["", ":", "::", "a", ":a", "a:", "a::b", "::a::b::", "a:b"];
    const cases = MODES.flatMap((option) =>
      [":", " "].flatMap((str) =>
        texts.map((each) => [
          setStrings(each.replaceAll(":", str)),
          ...[tokenize, start, rest].map((of) => step(of, { str, option })),
        ]),
      ),
    );
    await expectAgreement(storage, cases);
  });

  const last = async (...steps: Step[]) => resultOf((await expectAgreement(storage, [steps])).at(-1).expected);

  test("wxSplit takes a backslash from a network path, unless the escape is NUL", async () => {
    const path = setStrings("\\\\h;x");
    expect(await last(path, step(split, { letter: 0x3b, letter2: 0x5c }))).toBe("[js:5c,68 js:78]");
    expect(await last(path, step(split, { letter: 0x3b, letter2: 0 }))).toBe("[js:5c,5c,68 js:78]");
  });

  test("wxJoin doubles an escape character that ends an item", async () => {
    const joined = await last(setStrings("a\\", "c"), step(join, { str: "b", letter: 0x3b, letter2: 0x5c }));
    expect(joined).toBe("wx:61,5c,5c,3b,62,3b,63");
  });
});
