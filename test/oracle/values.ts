// Seeded inputs for the variables of an entry.
import { WINDOWS } from "../support/platform.js";
import type { Random } from "../support/random.js";
import { type Entry, entry, type Kind, type Step, step, type Value } from "./entry.js";

const PLAIN = [..."aabAB :,"];
const AWKWARD = [..."\0\t\n*?\\+-09iIzéÉßıİЖж€日\u00a0\u2003\ufeff\uffff😀𐐀\u{10ffff}", "\ud83d", "\ude00"];
const NUMBER_PARTS = [
  ..."0179-+.,e xX",
  ..."0x 08 ff 113 1e308 1e999 1e-320 inf nan 2147483647 2147483648 4294967295 4294967296".split(" "),
  ..."9223372036854775807 9223372036854775808 18446744073709551615 18446744073709551616".split(" "),
];
/** Either side of the bridge's limits: the vector block, a short string, the result buffer, a kept temporary. */
const THRESHOLDS = [63, 64, 65, 127, 128, 129, 511, 512, 513, 1023, 1024, 1025, 4095, 4096, 4097];

export const REALS = [
  ...[0, -0, 1, -1, 0.5, 1.5, 2.5, 0.125, 0.375, 2.675, 0.1, 1 / 3, 999999.5, 123456789.125, 1e15, 1e21, 1e-5, -1e100],
  ...[
    5e-324,
    2.2250738585072014e-308,
    Number.MAX_VALUE,
    Number.POSITIVE_INFINITY,
    Number.NEGATIVE_INFINITY,
    Number.NaN,
  ],
];

export function character(random: Random): string {
  return random.pick(random.oneIn(3) ? AWKWARD : PLAIN);
}

export function longText(random: Random): string {
  const length = random.pick(THRESHOLDS);
  const plain = random.oneIn(2);
  const characters = random.times(length, () => (plain && !random.oneIn(60) ? random.pick(PLAIN) : character(random)));
  return characters.join("").slice(0, length);
}

export function text(random: Random): string {
  if (random.oneIn(14)) return longText(random);
  const ascii = random.oneIn(4);
  return random.times(random.below(9), () => (ascii ? random.pick(PLAIN) : character(random))).join("");
}

export function numberText(random: Random): string {
  return (
    random.times(random.below(4), () => random.pick(NUMBER_PARTS)).join("") + (random.oneIn(9) ? character(random) : "")
  );
}

/** Text that has a good chance of occurring in `self`, or of matching it as a mask. */
export function related(random: Random, self: string): string {
  const characters = [...self];
  const start = random.oneIn(3) ? 0 : random.below(characters.length + 1);
  const piece = characters.slice(start, random.oneIn(3) ? undefined : start + random.below(4)).join("");
  const mask = () => characters.slice(0, 9).map((ch) => random.pick([ch, ch, "?", "*"]));
  return random.pick([() => piece, () => piece, () => self.toUpperCase(), () => mask().join(""), () => text(random)])();
}

export function wideOf(string: string): number[] {
  return WINDOWS ? string.split("").map((unit) => unit.charCodeAt(0)) : Array.from(string, (ch) => ch.codePointAt(0));
}

export function damaged(random: Random, bytes: Uint8Array): Uint8Array {
  const copy = [...bytes];
  const at = random.below(copy.length + 1);
  if (random.oneIn(2)) copy.length = at;
  else
    copy.splice(
      at,
      random.below(2),
      random.pick([0, 0x1b, 0x2b, 0x80, 0xc0, 0xd8, 0xdc, 0xed, 0xff, random.below(256)]),
    );
  return Uint8Array.from(copy);
}

function valueFor(random: Random, kind: Kind, self: string): Value {
  const length = [...self].length;
  const code = () => (random.oneIn(2) && self ? random.pick([...self]) : character(random)).codePointAt(0);
  const anyCode = () => (random.oneIn(6) ? random.pick([0x10000, 0x1f600, 0x110000, 0x7fffffff, 0xffffffff]) : code());
  const position = () =>
    random.pick([0, 0, 1, 2, 3, random.below(length + 1), length - 1, length, length + 1, -1, -2, 2 ** 40]);
  const makers: Partial<Record<Kind, () => Value>> = {
    pos: position,
    count: position,
    few: () => random.pick([0, 1, 2, 3, 5, 8, 9, 130]),
    base: () => random.pick([10, 10, 10, 0, 0, 2, 8, 16, 16, 36, 1, 37, -1]),
    option: () => random.below(4),
    precision: () => random.pick([-1, -1, 0, 1, 2, 17, 40, -2]),
    flag: () => random.oneIn(2),
    real: () => random.pick(REALS),
    ch: anyCode,
    uniChar: anyCode,
    code: anyCode,
    letter: code,
    byte: () => random.pick([0, 0x3f, 0x41, 0x7f, 0x80, 0xe9]),
    str: () => related(random, self),
    bytes: () => ((valid) => (random.oneIn(3) ? damaged(random, valid) : valid))(Buffer.from(related(random, self))),
    wide: () => [
      ...wideOf(related(random, self)),
      ...(random.oneIn(15) && !WINDOWS ? [0xd83d, 0xde00, anyCode()] : []),
    ],
    safe: () => random.pick([0, -1, 42, 2 ** 31, -(2 ** 53) + 1]),
    big: () => random.pick([0n, -5n, 2n ** 63n - 1n, -(2n ** 63n)]),
    asInt: () => random.pick([0, -1, 42, 2 ** 31 - 1, -(2 ** 31)]),
    asSize: () => random.pick([2n ** 63n, 2n ** 64n - 1n]),
  };
  return makers[kind]();
}

/** A step with random values, apart from those given. */
export function randomStep(random: Random, of: Entry, self = "", given: Step["values"] = {}): Step {
  return step(
    of,
    Object.fromEntries(of.variables.map(([name, kind]) => [name, given[name] ?? valueFor(random, kind, self)])),
  );
}

const SET_STRINGS = entry("void (s = new wxString(str), t = new wxString(str2))", { cpp: "s = str; t = str2;" });
export const SET_LOCALE = entry("wxSetlocale(LC_ALL, str)", { cpp: "setLocale(LC_ALL, str.utf8_str())" });

/** In C++ nothing happens. Here `s` and `t` move out of native memory, if they are there. */
export const EVICT: Step = { entry: entry("flood()", { cpp: ";" }), values: {} };

export function setStrings(s: string, t = ""): Step {
  return { entry: SET_STRINGS, values: { str: s, str2: t }, quiet: true };
}

export function setLocale(name: string): Step {
  return { entry: SET_LOCALE, values: { str: name }, quiet: true };
}
