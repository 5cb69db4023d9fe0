// Seeded questions for the binding, each with the call that MSVC's build of wx makes for it, and what wx's own code
// then does with the runtime's answer.
import type { Kind } from "../oracle/entry.js";
import { generate, KINDS } from "../printf/grammar.js";
import type { Storage } from "../support/platform.js";
import type { Random } from "../support/random.js";

export interface Question {
  /** The source of a function of `wx`, and its other arguments. */
  binding: [string, ...unknown[]];
  /** A line for direct.cpp. */
  direct: string;
  /** From direct.cpp's line to the binding's answer. */
  throughWx(answer: string): unknown;
}

const hexOfUnits = (units: Iterable<number>) =>
  `x${Array.from(units, (unit) => unit.toString(16).padStart(4, "0")).join("")}`;
export const wide = (text: string) => hexOfUnits(text.split("").map((unit) => unit.charCodeAt(0)));
export const narrow = (text: string) => hexOfUnits(Buffer.from(text));
const unitsIn = (hex: string) => (hex.match(/[\da-f]{4}/g) ?? []).map((unit) => Number.parseInt(unit, 16));
const bitsOf = (value: number) => new BigUint64Array(Float64Array.of(value).buffer)[0];

export function setLocale(name: string): Question {
  return {
    binding: ["(wx, name) => wx.wxSetlocale(wx.LC_ALL, name) !== null", name],
    direct: `setlocale ${narrow(name)}`,
    throughWx: (answer) => answer === "set",
  };
}

/** What wxFormatString makes of a specifier: text and characters are wide, and "z" is "I". */
function rewritten(format: string): string {
  return format.replace(/%%|(%[\d$+\- #.*]*)(?:[hl]?([sScC])|z)/g, (whole, start, letter) => {
    if (start === undefined) return whole;
    return start + (letter === undefined ? "I" : /s/i.test(letter) ? "s" : "c");
  });
}

export function formatWith(format: string, kinds: Kind[], values: unknown[]): Question {
  const words = values.map((value, index) => {
    if (kinds[index] === "str") return wide(value as string);
    if (kinds[index] === "ch") return (value as number) & 0xffff;
    const isReal = kinds[index] === "real" || kinds[index] === "asLongDouble";
    // The binding gives each NaN the sign that C++'s has.
    if (isReal) return Number.isNaN(value) ? 0x7ff8n << 48n : bitsOf(value as number);
    return BigInt.asUintN(64, BigInt(value as bigint));
  });
  return {
    binding: ["(wx, format, values) => String(wx.wxString.FormatV(format, values))", format, values],
    direct: ["__stdio_common_vswprintf_p", wide(rewritten(format)), ...words].join(" "),
    throughWx: (answer) =>
      answer.startsWith("x") ? Buffer.from(Uint16Array.from(unitsIn(answer)).buffer).toString("utf16le") : answer,
  };
}

/** Any bits, a number that lies halfway between two roundings, or the grammar's own. */
function real(random: Random, own: unknown): unknown {
  if (random.oneIn(3)) return own;
  if (random.oneIn(2)) return (random.below(4000) - 2000) / 2 ** random.below(8);
  return new Float64Array(Uint32Array.of(random.below(2 ** 32), random.below(2 ** 32)).buffer)[0];
}

export function format(random: Random, storage: Storage): Question {
  const kinds = random.times(1 + random.below(4), () => random.pick([...KINDS, "real", "asInt"] as Kind[]));
  // Of one argument, as wx's check of the others' types goes wrong after a specifier that it does not know.
  const made = generate(random, kinds, { positions: true, unseen: kinds.length === 1 });
  const values = kinds.map((kind, index) => {
    const value = made.values[`${kind}${index}`];
    if (kind === "real" || kind === "asLongDouble") return real(random, value);
    if (storage === "wchar") return value;
    // UTF-8 storage has rules of its own for half a pair, which the oracle suite checks.
    if (kind === "ch") return ((value as number) & 0xf800) === 0xd800 ? 0x61 : value;
    return kind === "str" ? (value as string).toWellFormed() : value;
  });
  const spoilt = made.format.replace(/^(%%|[^%])*%(\d+\$)?(?!%)/, "$&'");
  const question = formatWith(random.oneIn(20) ? spoilt : made.format, kinds, values);
  if (storage === "wchar") return question;
  // Where a precision cuts a pair, wx cannot store the result as UTF-8, and keeps nothing.
  const stored = (text: string) => (text.isWellFormed() ? text : "");
  return { ...question, throughWx: (answer) => stored(question.throughWx(answer) as string) };
}

const NUMERAL_PARTS = [
  ..."0011234579-+..,,eEpxX \t\n\u00a0\u2003\u3000\ufeff٣५９zZdD_",
  ..."0x 0x1.8p3 0b 010 ff 1e308 1e999 1e-320 1e-999 0e1 inf INFINITY nan nan(ind) nan(snan) 1.#INF".split(" "),
  ..."2147483647 2147483648 4294967295 4294967296 9007199254740993 9223372036854775808 18446744073709551616".split(" "),
];

/** The member, the wide and the narrow function, and for an integer its bits and whether it has a sign. */
const READERS: [string, string, string, number?, boolean?][] = [
  ["ToDouble", "wcstod", "strtod"],
  ["ToCDouble", "_wcstod_l", "_strtod_l"],
  ["ToLong", "wcstol", "strtol", 32, true],
  ["ToULong", "wcstoul", "strtoul", 32, false],
  ["ToCLong", "_wcstol_l", "_strtol_l", 32, true],
  ["ToCULong", "_wcstoul_l", "_strtoul_l", 32, false],
  ["ToLongLong", "_wcstoi64", "_strtoi64", 64, true],
  ["ToULongLong", "_wcstoui64", "_strtoui64", 64, false],
];

export function numeral(random: Random, storage: Storage): Question {
  const part = () => (random.oneIn(3) ? `${random.below(10 ** random.below(10))}` : random.pick(NUMERAL_PARTS));
  const text = random.times(1 + random.below(4), part).join("");
  const [member, wideName, narrowName, bits, isSigned] = random.pick([...READERS, ...READERS.slice(0, 2)]);
  const base = bits ? [random.pick([10, 10, 0, 0, 16, 8, 2, 36])] : [];
  const [name, word] = storage === "utf8" ? [narrowName, narrow(text)] : [wideName, wide(text)];
  return {
    binding: ["(wx, text, member, base) => new wx.wxString(text)[member](...base)", text, member, base],
    direct: [name, word, ...base].join(" "),
    // wx stores no value where nothing was read or it is out of range, and succeeds only if nothing is left.
    throughWx(answer) {
      const [read, end, isOutOfRange] = answer.split(" ").map(BigInt);
      if (end === 0n || isOutOfRange) return { ok: false, value: undefined };
      const integer = bits && (isSigned ? BigInt.asIntN(bits, read) : BigInt.asUintN(bits, read));
      const value = integer ?? new Float64Array(BigUint64Array.of(read).buffer)[0];
      return { ok: Number(end) === unitsIn(word).length, value };
    },
  };
}

const CLASSES = "alnum alpha cntrl digit graph lower print punct space upper xdigit".split(" ");

export function character(random: Random): Question {
  const code = random.below(random.pick([0x100, 0x600, 0x3100, 0x10000]));
  const name = random.pick([...CLASSES, "Toupper", "Toupper", "Tolower", "Tolower"]);
  if (name.startsWith("To")) {
    return {
      binding: ["(wx, name, code) => wx[name](code).GetValue()", `wx${name}`, code],
      direct: `tow${name.slice(2)} ${code}`,
      throughWx: Number,
    };
  }
  return {
    binding: ["(wx, name, code) => wx[name](code)", `wxIs${name}`, code],
    direct: `isw${name} ${code}`,
    throughWx: (answer) => answer !== "0",
  };
}

export function comparison(random: Random): Question {
  const [a, b] = random.times(2, () => random.times(1 + random.below(2), () => random.pick("aAiIıİéÉжЖß_[")).join(""));
  const [member, name] = random.pick([
    ["wxStricmp", "_wcsicmp"],
    ["wxStrcoll", "wcscoll"],
  ]);
  const source = "(wx, name, ...texts) => wx[name](...texts.map((text) => new wx.wxString(text).wc_str()))";
  return {
    binding: [source, member, a, b],
    direct: `${name} ${wide(a)} ${wide(b)}`,
    throughWx: (answer) => Math.sign(Number(answer)),
  };
}
