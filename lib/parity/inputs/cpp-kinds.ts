// The kinds of a C++ function's parameters.
import { isOut, type Parameter } from "../../cpp/process/signature.js";
import { type CppType, emptyValue, passes, type Range, typesWithin } from "../../cpp/process/types.js";
import { bytes } from "./bytes.js";
import { listOf, orNull, recordOf, tupleOf } from "./compound.js";
import { choice, type Kind } from "./kind.js";
import { INPUT_KINDS } from "./kinds.js";
import { integer, real } from "./numbers.js";
import { weighted } from "./random.js";
import { character, list, mask, numeral, path, sortable, text } from "./texts.js";

/** A kind that enumerates like the first of these, and draws random values from each as often as its weight says. */
function mixed(...kinds: [weight: number, kind: Kind][]): Kind {
  const all = weighted(...kinds);
  return { ...(all[0] as Kind), random: (draw) => draw.random.pick(all).random(draw) };
}

/** A type does not say what a text is for. The search finds that out, from a few texts of each form. */
const anyText = mixed([8, text], [2, numeral], [1, sortable], [1, path], [1, mask]);

/** Those of an `int` that fit, and the type's own ends as far as a number holds them. */
function integerKind(range: Range, words: readonly string[]): Kind {
  const [least, most] = [Math.max(Number(range.least), 1 - 2 ** 53), Math.min(Number(range.most), 2 ** 53 - 1)];
  if (least === -(2 ** 31)) return integer;
  const fits = (value: unknown): boolean => (value as number) >= least && (value as number) <= most;
  const ends: (number | bigint)[] = [
    least,
    most,
    most - 1,
    (most + 1) / 2,
    2 ** 31,
    2 ** 32,
    2 ** 32 + 1,
    -1 - 2 ** 31,
  ].filter(fits);
  // A port expects no `bigint`, unless the function itself speaks of it.
  if (range.most === 2n ** 64n - 1n && words.includes("npos")) ends.push(range.most);
  return {
    takesOperands: true,
    ofSize: (size, letters) => integer.ofSize(size, letters)?.filter(fits),
    random(draw) {
      const { random } = draw;
      if (random.oneIn(30)) return random.pick(ends);
      if (random.oneIn(50)) return (random.below(2 ** 32) * 2 ** random.below(22)) % (most + 1);
      const value = integer.random(draw) as number;
      return fits(value) ? value : Math.abs(value) % (most + 1);
    },
  };
}

/** Three or more values that are each one bit are flags, which are also used in pairs. */
function enumKind(values: readonly number[]): Kind {
  const bits = values.filter((value) => value !== 0);
  const areFlags =
    bits.length > 2 && bits.every((value) => value > 0 && value < 2 ** 31 && (value & (value - 1)) === 0);
  return choice(...new Set([...values, ...(areFlags ? bits.flatMap((one) => bits.map((other) => one | other)) : [])]));
}

/** wx asserts where a `char` outside ASCII meets a `wxString`. */
const ascii: Kind = {
  ...character,
  ofSize: (size, letters) => character.ofSize(size, letters)?.filter((ch) => (ch as string) < "\x80"),
  random: (draw) => (character.random(draw) as string).replace(/[^\0-\x7f]/u, "a"),
};

/** Local times at the ends of days, months, years and centuries. None lies in an hour at which clocks are changed. */
const date = choice(
  ...["2001-02-03T16:05:06.007", "1970-01-01T12:00:00.000", "1969-12-31T23:59:59.999", "1900-03-01T12:30:00.000"],
  ...["1999-12-31T23:59:59.999", "2000-02-29T12:00:00.500", "2021-01-03T09:09:09.090", "2024-12-30T00:00:00.000"],
  ...["2038-01-20T11:59:59.000", "2100-07-15T13:00:00.001"],
);

/** What a record that holds more of itself holds. */
const emptyOnly = (type: CppType): Kind => ({
  ofSize: (size) => (size === 0 ? [emptyValue(type)] : []),
  random: () => emptyValue(type),
});

/** `open` are the records that the type lies in. */
function kindOf(type: CppType, words: readonly string[], open: readonly CppType[] = []): Kind {
  const inner = (each: CppType): Kind => kindOf(each, words, [...open, type]);
  if ("item" in type && typesWithin([type.item], () => []).some((each) => open.includes(each))) return emptyOnly(type);
  switch (type.kind) {
    case "text":
    case "narrow":
      return anyText;
    case "character":
      return type.most === 0xff ? ascii : character;
    case "integer":
      return type.enumerators.length > 0 ? enumKind(type.enumerators) : integerKind(type, words);
    case "list":
      return /^(text|narrow)$/.test(type.item.kind) ? mixed([2, list], [1, listOf(anyText)]) : listOf(inner(type.item));
    case "optional":
      // A function that takes a C string seldom expects a null pointer.
      return type.item.kind === "C string" ? inner(type.item) : orNull(inner(type.item));
    case "C string":
      return inner(type.item);
    case "tuple":
      return tupleOf(type.items.map(inner));
    case "record":
      return recordOf(Object.fromEntries(type.fields.filter(passes).map((field) => [field.name, inner(field.type)])));
    default:
      return { bytes, real, flag: INPUT_KINDS.flag, path, date }[type.kind as "bytes"];
  }
}

/** An out-parameter is seldom read, so small inputs are not spent on it. It may be, so random ones are. */
function mostlyEmpty(kind: Kind, empty: unknown): Kind {
  if (kind.choices) return kind;
  return {
    form: kind.form,
    parts: kind.parts,
    ofSize: (size) => (size === 0 ? [empty] : []),
    random: (draw) => (draw.random.oneIn(2) ? empty : kind.random(draw)),
  };
}

export function kindsFor(parameters: readonly Parameter[], words: readonly string[]): Kind[] {
  return parameters.map((parameter, at) => {
    const kind = kindOf(parameter.type, words);
    return at > 0 && isOut(parameter) ? mostlyEmpty(kind, emptyValue(parameter.type)) : kind;
  });
}
