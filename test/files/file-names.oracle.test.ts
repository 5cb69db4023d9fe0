import { describe, expect, test } from "vitest";
import { wxPATH_DOS, wxPATH_NORM_LONG } from "wxstring";
import { edits, longForms, parts, questions, start, wildcards } from "../oracle/entries/file-names.js";
import { type Entry, type Step, step } from "../oracle/entry.js";
import { expectAgreement, testEntries } from "../oracle/oracle.js";
import { character, randomStep, setLocale, setStrings, text } from "../oracle/values.js";
import { LOCALES, STORAGES } from "../support/platform.js";
import { Random } from "../support/random.js";

const ROOTS = [
  ...[
    "",
    "",
    "",
    "/",
    "/",
    "//",
    "\\",
    "\\\\host\\",
    "Q:",
    "Q:\\",
    "q:/",
    "~",
    "~/",
    "$HOME/",
    "./",
    "../",
    "disk:[",
    ":",
  ],
  "\\\\?\\Volume{8089d7d7-d0ac-11db-9dd0-806d6172696f}\\",
];
const NAMES = [
  "a",
  "B",
  "dir",
  ".",
  "..",
  "...",
  "",
  ".a",
  "a.",
  "a.b",
  "a.tar.gz",
  "é 😀",
  "$LANG",
  "%LANG%",
  "C.UTF-8",
];
const SEPARATORS = [["/"], ["/"], ["\\"], ["/", "\\", "//"], [":"], [".", "]"]];

function scenarios(): Step[][] {
  const random = new Random(7);
  const name = () => (random.oneIn(12) ? character(random) : random.pick(NAMES));
  const path = () => {
    const separators = random.pick(SEPARATORS);
    const folders = random.times(random.below(4), () => name() + random.pick(separators));
    return random.pick(ROOTS) + folders.join("") + name();
  };
  const scenario = (calls: Entry[]) => {
    const usual = random.pick([0, 0, 1, 1, 2, 3, 3, 4]);
    const next = (call: Entry) =>
      randomStep(random, call, "/\\:.", {
        option: random.oneIn(6) ? random.below(5) : usual,
        str: random.oneIn(call.js.includes("Split") ? 1 : 5) ? path() : name(),
        str2: random.pick(["", "Q", "host"]),
        few: random.below(4),
        code: random.below(256),
      });
    return [
      setLocale(random.pick(LOCALES)),
      setStrings(path(), random.pick([path, path, name, () => ""])()),
      ...[start, ...calls].flatMap((call) => [next(call), step(parts)]),
    ];
  };
  const all = [...edits, ...questions];
  const matching = wildcards.flatMap((call) =>
    random.times(400, () => {
      const self = random.pick(["", "", "."]) + text(random);
      return [setLocale(random.pick(LOCALES)), setStrings(self), randomStep(random, call, self)];
    }),
  );
  return [
    ...all.flatMap((call) => random.times(60, () => scenario([call]))),
    ...random.times(300, () => scenario(random.times(5, () => random.pick(all)))),
    ...matching,
  ];
}

describe.each(STORAGES)("%s build", (storage) => {
  testEntries(storage, [start, parts, ...edits, ...questions, ...wildcards], scenarios);

  test("long paths that stay inside Wine's buffer are answered as in C++", async () => {
    const long = "a".repeat(3000);
    const paths = [
      `C:\\${"a".repeat(1020)}`,
      `C:\\missing\\${long}`,
      `C:\\${long}*`,
      `\\\\?\\C:\\${long}`,
      `Q:\\${"a\\".repeat(2000)}`,
    ];
    const values = { option: wxPATH_DOS, code: wxPATH_NORM_LONG };
    const steps = (path: string, call: Entry) => [
      setStrings(path, path),
      step(start, values),
      step(call, values),
      step(parts),
    ];
    const outcomes = await expectAgreement(
      storage,
      paths.flatMap((path) => longForms.map((call) => steps(path, call))),
    );
    expect(outcomes.filter(({ expected }) => /^(ERR_WX|RangeError)/.test(expected))).toEqual([]);
  });
});
