import { describe, expect, test } from "vitest";
import { wxString } from "wxstring";
import { family, printfEntry } from "../oracle/entries/printf.js";
import { entry, type Kind, type Step, step } from "../oracle/entry.js";
import { differences, expectAgreement, expectNone, runBoth } from "../oracle/oracle.js";
import { sample } from "../oracle/sample.js";
import { setLocale, setStrings } from "../oracle/values.js";
import { formatTranslations } from "../support/catalogues.js";
import { sized } from "../support/extent.js";
import { LOCALES, STORAGES, WINDOWS } from "../support/platform.js";
import { Random } from "../support/random.js";
import { argument, generate, KINDS } from "./grammar.js";

type Call = keyof typeof family;

const random = new Random(6);
const mixed = (length: number, kinds = KINDS) => random.times(length, () => random.pick(kinds));
const NUMBERS = KINDS.filter((kind) => kind !== "str" && kind !== "ch");
const SIGNATURES: Kind[][] = [
  [],
  ...KINDS.flatMap((kind): Kind[][] => [[kind], ["asInt", "asInt", kind]]),
  ...[2, 3, 4, 7, 12, 20, 30].map((length) => mixed(length)),
];
const LONGEST = [mixed(31, NUMBERS), mixed(63, NUMBERS)];

/** The kinds of argument that a translation needs. */
function kindsIn(format: string): Kind[] {
  const kindOf: Record<string, Kind> = {
    s: "str",
    c: "ch",
    f: "real",
    g: "real",
    l: "asLong",
    ll: "asLongLong",
    z: "asSize",
  };
  const kinds: Kind[] = [];
  for (const [, position, modifier, letter] of format.matchAll(/%(?:(\d+)\$)?[-+ #0-9.]*(ll|l|z|)(.?)/gs)) {
    if (letter !== "%")
      kinds[position ? Number(position) - 1 : kinds.length] = kindOf[letter] ?? kindOf[modifier] ?? "asInt";
  }
  return kinds;
}

const translations: Step[][] = [];
const refusals: string[] = [];
for (const format of await formatTranslations()) {
  const kinds = kindsIn(format);
  try {
    wxString.FormatV(
      format,
      Array.from(kinds, (kind) => (kind === "str" ? "" : 1)),
    );
  } catch (error) {
    refusals.push(`${error.code} ${error.message}`);
    continue;
  }
  const values = Object.fromEntries(kinds.map((kind, index) => [`${kind}${index}`, argument(random, kind)]));
  translations.push([
    setLocale(random.pick(LOCALES)),
    { ...step(printfEntry("Format", kinds), { format, ...values }), quiet: true },
  ]);
}

describe.each(STORAGES)("%s build", (storage) => {
  function scenarios(call: Call, signatures: Kind[][], each: number, unseen = false): Step[][] {
    const options = { positions: !(WINDOWS && call === "wxFprintf"), unseen };
    return signatures.flatMap((kinds) =>
      random.times(each, () => [
        setLocale(random.pick(LOCALES)),
        setStrings("before"),
        step(printfEntry(call, kinds), {
          ...generate(random, kinds, options).values,
          few: random.pick([0, 1, 2, 8, 40, 5000]),
        }),
      ]),
    );
  }

  async function expectRefusalsToBeAssertions(all: Step[][]) {
    const outcomes = await runBoth(storage, all);
    const unify = (line: string) => line.replace("ERR_WX_FORMAT", "ERR_WX_ASSERT");
    expectNone(differences(outcomes, ({ expected, actual }) => expected === unify(actual)));
    return outcomes;
  }

  const formats = scenarios("Format", SIGNATURES, sized(50, 200));
  test("seeded formats of the whole syntax", async () => {
    const outcomes = await expectAgreement(storage, formats);
    expect(outcomes.filter(({ expected }) => /^wx:[0-9a-f]/.test(expected)).length).toBeGreaterThan(sized(500, 2000));
    expect(outcomes.some(({ expected }) => expected.split(",").length > 1024)).toBe(true);
  });

  const longest = scenarios("many", LONGEST, 40);
  test("as many arguments as wx's parser takes", () => expectAgreement(storage, longest));

  const others = (Object.keys(family) as Call[])
    .filter((call) => call !== "Format" && call !== "many")
    .flatMap((call) =>
      scenarios(call, [[], ["str"], ["ch", "real"], ["asInt", "asLongDouble", "str", "asLongLong"]], 60),
    );
  test("the rest of the family", () => expectAgreement(storage, sample(others)));

  const pairs: Kind[][] = [
    ["asLongLong"],
    ["real"],
    ["asSize", "str"],
    ["str", "real", "real"],
    ["ch", "asLongLong", "asLong"],
  ];
  const unseen = scenarios("Format", pairs, 200, true);
  test("specifiers that wx's parser does not know are refused exactly where C++ asserts", async () => {
    const outcomes = await expectRefusalsToBeAssertions(unseen);
    expect(outcomes.some(({ actual }) => actual.startsWith("ERR_WX_FORMAT"))).toBe(true);
  });

  const [twoInts, intAndReal] = [printfEntry("Format", ["asInt", "asInt"]), printfEntry("Format", ["asInt", "real"])];
  // On Windows "I" is a size, which the grammar has.
  const withI = (...formats: string[]) => (WINDOWS ? [] : formats);
  const extensions = [
    ...["%1$*2$d", "%2$*1$d", "%1$.*2$x", "%2$*1$.*1$d", "%1$*2$d %2$d", ...withI("%Id %d", "%d %I5u")].map((format) =>
      step(twoInts, { format, asInt0: 6, asInt1: 4 }),
    ),
    ...["%2$.*1$f", "%2$*1$g", "%1$d %2$.*1$f", ...withI("%d %If")].map((format) =>
      step(intAndReal, { format, asInt0: 6, real1: 2.5 }),
    ),
  ];
  test('a "*" with a position, and the I flag, are refused exactly where C++ asserts', async () => {
    const outcomes = await expectRefusalsToBeAssertions(extensions.map((each) => [setLocale("C"), each]));
    expect(outcomes.filter(({ actual }) => actual.startsWith("wx:")).length).toBeGreaterThan(WINDOWS ? 2 : 3);
  });

  const bare = printfEntry("wxFprintf", []);
  test("without arguments, wxFprintf prints any format as it stands", async () => {
    const texts = ["50% done\n", "100%", "%s %n %%", "%1$*9$y"];
    const outcomes = await expectAgreement(storage, [
      [setLocale("C"), ...texts.map((format) => step(bare, { format }))],
    ]);
    expect(outcomes[1].expected).toMatch(/^\[9 bytes:35,30,25,20/);
  });

  const held = entry("wxString.Format(new wxString(format).Append(code).Append(code2), asInt)", {
    cpp: "wxString::Format(wxString(format).Append(wxUniChar(code)).Append(wxUniChar(code2)), asInt)",
  });
  test("a wxString as the format keeps what a JavaScript string cannot hold", async () => {
    const pairs = [
      [0x110000, 0x61],
      [0xfffd, 0x61],
      [0xd83d, 0xde00],
      [0x1f600, 0x61],
    ];
    const steps = pairs.map(([code, code2]) => step(held, { format: "%d", code, code2, asInt: 7 }));
    await expectAgreement(storage, [[setLocale("C"), ...steps]]);
  });

  test("each c-format translation of wx agrees with C++, or is refused for a stated reason", async () => {
    expect(translations.length).toBeGreaterThan(10_000);
    expect(refusals.length).toBeLessThan(10);
    for (const reason of refusals)
      expect(reason).toMatch(/^ERR_WX_FORMAT .*"%.*" is not a specifier that wx and this C library both know/s);
    await expectRefusalsToBeAssertions(sample(translations));
  });
});
