import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { constants } from "../oracle/entries/constants.js";
import {
  accepted,
  characters,
  construction,
  edits,
  iterators,
  numbers,
  output,
  questions,
} from "../oracle/entries/strings.js";
import { entry, step } from "../oracle/entry.js";
import { expectAgreement, testEntries } from "../oracle/oracle.js";
import { sample } from "../oracle/sample.js";
import { EVICT, longText, numberText, randomStep, related, setLocale, setStrings, text } from "../oracle/values.js";
import { cataloguePaths } from "../support/catalogues.js";
import { LOCALES, STORAGES } from "../support/platform.js";
import { Random } from "../support/random.js";

const calls = [
  ...construction,
  ...edits,
  ...questions,
  ...numbers,
  ...output,
  ...characters,
  ...accepted,
  ...iterators,
];

function scenarios() {
  const random = new Random(1);
  const start = (self: string) => [setLocale(random.pick(LOCALES)), setStrings(self, related(random, self))];
  const single = calls.flatMap((call) =>
    random.times(numbers.includes(call) ? 300 : 60, () => {
      const self =
        numbers.includes(call) || (call.js.includes("IsNumber") && random.oneIn(2)) ? numberText(random) : text(random);
      return [...start(self), randomStep(random, call, self)];
    }),
  );
  const sequences = random.times(300, () => {
    const self = random.oneIn(2) ? longText(random) : text(random);
    const steps = random.times(12, () =>
      random.oneIn(10) ? EVICT : randomStep(random, random.pick(random.oneIn(4) ? questions : edits), self),
    );
    // Most steps leave the strings unread, so that edits pile up wherever the string lives.
    return [...start(self), ...steps.map((each, index) => ({ ...each, quiet: index % 4 !== 3 }))];
  });
  return [...single, ...sequences, ...constants.map((constant) => [setStrings(""), step(constant)])];
}

describe.each(STORAGES)("%s build", (storage) => {
  testEntries(storage, [...calls, ...constants], scenarios);
});

describe.each(STORAGES)("%s build, on wx's translation catalogues", (storage) => {
  const load = entry("void (s = wxString.FromUTF8(bytes))", { cpp: "s = wxString::FromUTF8(bytes.p(), bytes.n);" });
  const work = [
    entry("s.BeforeFirst(letter, t)", { cpp: "s.BeforeFirst(letter, &t)" }),
    ...["wxSplit(t, letter)", "t.Upper()", "t.Lower()", "t.Find(t.Mid(5, 3))", "t.Lower().CmpNoCase(t)"].map((js) =>
      entry(js),
    ),
    entry("t.mb_str()"),
    entry('t.mb_str(new wxCSConv("CP1251"))', { cpp: 't.mb_str(wxCSConv("CP1251"))' }),
  ];

  test("lines are read, split, cased, searched and converted as in C++", async () => {
    const random = new Random(2);
    const paths = await cataloguePaths();
    expect(paths.length).toBeGreaterThan(40);
    const lines = paths.flatMap((path) => {
      const translated = readFileSync(path, "latin1").match(/^msgstr ".+/gm);
      return random.times(50, () => Buffer.from(random.pick(translated), "latin1"));
    });
    const scenario = (bytes: Buffer) => [
      setLocale(random.pick(LOCALES)),
      step(load, { bytes }),
      ...work.map((each) => ({ ...step(each, { letter: 0x20 }), quiet: true })),
    ];
    await expectAgreement(storage, sample(lines.map(scenario)));
  });
});
