// Seeded formats over the whole syntax, with arguments that fit them.
import type { Kind, Value } from "../oracle/entry.js";
import { character, REALS } from "../oracle/values.js";
import { GLIBC, WINDOWS } from "../support/platform.js";
import type { Random } from "../support/random.js";

export const KINDS: Kind[] = ["asInt", "asLong", "asLongLong", "asSize", "real", "asLongDouble", "ch", "str"];

const glibc = (...modifiers: string[]) => (GLIBC ? modifiers : []);
const windows = (...modifiers: string[]) => (WINDOWS ? modifiers : []);
const SPECIFIERS: Partial<Record<Kind, [modifiers: string[], letters: string]>> = {
  asInt: [["", "", "h", "hh"], "diouxX"],
  asLong: [["l"], "diouxX"],
  asLongLong: [["ll", ...glibc("q", "L"), ...windows("I64")], "diouxX"],
  asSize: [["z", ...glibc("Z"), ...windows("I")], "diouxX"],
  real: [["", "", "l"], "eEfgG"],
  asLongDouble: [["L", ...glibc("ll", "q"), ...windows("ll")], "eEfgG"],
  ch: [["", "", "l", "h"], "c"],
  str: [["", "", "l", "h"], "s"],
};
/** What the C library knows but wx's parser does not. C++ asserts on these unless the other arguments happen to fit. */
const UNSEEN: Partial<Record<Kind, string[]>> = {
  asLongLong: ["jd", "jx"],
  asSize: ["td", "tu"],
  real: ["a", "A", "F"],
  ch: ["C"],
  str: ["S"],
};

const NUMBER_FLAGS = WINDOWS ? "-+ #0" : "-+ #0'";

export function argument(random: Random, kind: Kind): Value {
  if (kind === "str") return random.times(random.oneIn(30) ? 1500 : random.below(6), () => character(random)).join("");
  if (kind === "ch") return random.oneIn(20) ? random.pick([0x110000, 0x7000000]) : character(random).codePointAt(0);
  if (kind === "real" || kind === "asLongDouble")
    return random.oneIn(4) ? (random.below(2e6) - 1e6) / 1024 : random.pick(REALS);
  const bits = kind === "asInt" || (kind === "asLong" && WINDOWS) ? 32n : 64n;
  const top = 2n ** (bits - 1n);
  // Each type's limits, signed and unsigned. A size_t is read as unsigned, and the others as signed.
  const value = random.pick([0n, 1n, -1n, 42n, 200n, 70000n, 1234567n, top - 1n, -top, BigInt(random.below(2 ** 31))]);
  return kind === "asInt" && random.oneIn(8) ? 2n ** 32n - 1n : value;
}

export interface Generated {
  format: string;
  values: Record<string, Value>;
}

export function generate(random: Random, kinds: Kind[], options: { positions: boolean; unseen: boolean }): Generated {
  const values = kinds.map((kind) => argument(random, kind));
  const positional = options.positions && random.oneIn(3);
  const order = kinds.map((_, index) => index);
  if (positional) {
    for (let index = order.length - 1; index > 0; index--) order.push(...order.splice(random.below(index), 1));
    if (order.length > 0 && order.length < 60 && random.oneIn(3)) order.push(random.pick(order));
  }

  const literal = () => random.pick(["", "", " ", "x", "%%", "é", "\n", "😀", "$1"]);
  let format = literal();
  for (let at = 0; at < order.length; at++) {
    // An int before another argument can be its width, its precision, or with a second int both.
    const canStar = () => !positional && kinds[order[at]] === "asInt" && at + 1 < order.length && random.oneIn(2);
    const star = (choices: number[]) => {
      values[order[at++]] = random.pick(choices);
      return "*";
    };
    const width = canStar() ? star([0, 7, -7, 1100]) : random.pick(["", "", "1", "8", "25", "1100"]);
    const precision = canStar() ? `.${star([0, 3, -1])}` : random.pick(["", "", "", ".", ".0", ".2", ".07", ".30"]);
    const index = order[at];
    const kind = kinds[index];
    const flags = random
      .times(random.below(3), () => random.pick(kind === "str" || kind === "ch" ? "-0 #" : NUMBER_FLAGS))
      .join("");
    const [modifiers, letters] = SPECIFIERS[kind];
    const repeated = order.indexOf(index) !== order.lastIndexOf(index);
    const unseen = options.unseen && !repeated && UNSEEN[kind]?.length > 0 && random.oneIn(3);
    const ending = unseen
      ? random.pick(UNSEEN[kind])
      : (repeated ? modifiers[0] : random.pick(modifiers)) + random.pick(letters);
    format += `%${positional ? `${index + 1}$` : ""}${flags}${width}${precision}${ending}${literal()}`;
  }
  return {
    format,
    values: { format, ...Object.fromEntries(kinds.map((kind, index) => [`${kind}${index}`, values[index]])) },
  };
}
