import { describe, expect, test } from "vitest";
import { categories, queries, scoped } from "../oracle/entries/locale.js";
import { entry, step } from "../oracle/entry.js";
import { expectAgreement } from "../oracle/oracle.js";
import { SET_LOCALE, setLocale, setStrings } from "../oracle/values.js";
import { sized } from "../support/extent.js";
import { LOCALES, STORAGES, WINDOWS } from "../support/platform.js";
import { Random } from "../support/random.js";

const GROUPED = WINDOWS ? "%.1f" : "%'.1f";
const affected = [
  ...["s.Upper()", "s.Lower()", "s.IsWord()", "s.mb_str()", "s.Strip(wxString.both)", "wxString.FromDouble(1.5)"].map(
    (js) => entry(js),
  ),
  entry(`wxString.Format("${GROUPED}", 12345.5)`, { cpp: `wxString::Format("${GROUPED}", 12345.5)` }),
  entry("s.Left(2).mb_str(new wxMBConvLibc())", { cpp: "wxCharBuffer(s.Left(2).mb_str(wxMBConvLibc()))" }),
  entry("t.ToDouble()", { cpp: "parsed<double>([](double* out) { return t.ToDouble(out); })" }),
];

describe.each(STORAGES)("%s build", (storage) => {
  test("wxSetlocale sets, names and refuses locales as in C, a category at a time", async () => {
    const random = new Random(4);
    const names = [...LOCALES, "POSIX", "", "xx_XX.UTF-8"];
    const scenarios = random.times(sized(30, 150), () => [
      setLocale("C"),
      setStrings(" iIıİéЖ ".slice(random.below(2), 7 + random.below(2)), "1,5"),
      ...random.times(3, () => step(random.pick([SET_LOCALE, ...categories]), { str: random.pick(names) })),
      ...[...queries, ...affected].map((each) => step(each)),
      step(scoped, { str: random.pick(LOCALES) }),
      ...queries.map((each) => step(each)),
    ]);
    await expectAgreement(storage, scenarios);
  });

  test("each test locale is installed, and they tell apart what they should", async () => {
    const probe = [setStrings("iéЖ", "1,5"), ...affected.map((each) => step(each))];
    const outcomes = await expectAgreement(
      storage,
      LOCALES.map((name) => [setLocale(name), ...probe]),
    );
    const answers = LOCALES.map((_, index) =>
      outcomes.slice(index * (probe.length + 1), (index + 1) * (probe.length + 1)),
    );
    for (const [set] of answers) expect(set.expected).not.toBe("null");
    expect(
      new Set(answers.map(([, ...rest]) => rest.map(({ expected }) => expected).join())).size,
    ).toBeGreaterThanOrEqual(LOCALES.length - 1);
  });
});
