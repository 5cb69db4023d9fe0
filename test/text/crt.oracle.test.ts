import { describe, expect, test } from "vitest";
import * as crt from "../oracle/entries/crt.js";
import { type Step, step } from "../oracle/entry.js";
import { expectAgreement, resultOf, testEntries } from "../oracle/oracle.js";
import { numberText, randomStep, setLocale, setStrings, text, wideOf } from "../oracle/values.js";
import { GERMAN, LOCALES, SANITIZED, STORAGES, WINDOWS } from "../support/platform.js";
import { Random } from "../support/random.js";

const { binary, classes, formatter, fromCDouble, numbers, useDefault, useLocaleName } = crt;
// AddressSanitizer puts its own strcasecmp in the C library's place, and that ignores the locale.
const scans = crt.scans.filter(({ js }) => !(SANITIZED && /icmp\(bytes, bytes2/.test(js)));
const UI_NAMES = ["C", "de-DE", "de_DE", "tr-TR", "ru_RU.CP1251", "xx-XX"];
const usePlainUi = step(useLocaleName, { str: "C" });

function scenarios(): Step[][] {
  const random = new Random(6);
  const inArrays = (self: string) => ({ bytes: Buffer.from(self), wide: wideOf(self) });
  const base64 = () =>
    random.times(random.below(5), () => random.pick(["QUJD", "QQ==", "/+8=", ..."Q= \n*éF0"])).join("");
  const grouped = () => random.times(random.below(5), () => random.pick([..."1.,- ", "234", "e2"])).join("");
  const single = (calls, times: number, make: () => string, given = (_self: string) => ({})) =>
    calls.flatMap((call) =>
      random.times(times, () => {
        const self = make();
        return [setLocale(random.pick(LOCALES)), setStrings(self), randomStep(random, call, self, given(self))];
      }),
    );
  const formatting = random.times(400, () => [
    usePlainUi,
    setLocale("C"),
    random.oneIn(8) ? step(useDefault) : step(useLocaleName, { str: random.pick(UI_NAMES) }),
    ...(random.oneIn(4) ? [setLocale(random.pick(LOCALES))] : []),
    setStrings(random.oneIn(2) ? grouped() : numberText(random)),
    ...random.times(5, () => randomStep(random, random.pick(formatter))),
  ]);
  return [
    ...single(classes, 150, () => text(random)),
    ...single(numbers, 100, () => numberText(random), inArrays),
    ...single(scans, 60, () => text(random)),
    ...single(binary, 200, base64, inArrays),
    ...formatting,
  ];
}

describe.each(STORAGES)("%s build", (storage) => {
  testEntries(
    storage,
    [...classes, ...numbers, ...scans, ...binary, ...formatter, useLocaleName, useDefault],
    scenarios,
  );

  test("FromCDouble writes a period in German once the UI locale is German too", async () => {
    const ask = step(fromCDouble, { real: 1.5, precision: 1 });
    const useGerman = step(useLocaleName, { str: WINDOWS ? "de-DE" : "de_DE" });
    const outcomes = await expectAgreement(storage, [[setLocale(GERMAN), ask, useGerman, ask]]);
    expect(outcomes.slice(1).map(({ expected }) => resultOf(expected))).toEqual(["wx:31,2c,35", "true", "wx:31,2e,35"]);
  });
});
