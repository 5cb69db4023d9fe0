// The kinds of a C++ function's parameters. Its types do not say what a text is for, but what it calls often does.
import { type CppType, emptyValue, isOut, type Parameter, type Range } from "../../cpp/signature.js";
import { bytes } from "./bytes.js";
import { choice, type Kind } from "./kind.js";
import { INPUT_KINDS } from "./kinds.js";
import { integer, real } from "./numbers.js";
import { character, list, mask, numeral, path, sortable, text } from "./texts.js";

const HINTS: [pattern: RegExp, kind: Kind][] = [
  [/^(ToC?(U?Long|U?Int|Double)|ToU?LongLong|(wx)?([aA]to[ifl]|[sS]trto|S?s?scanf)|sto[ifdlu])/, numeral],
  [/[iI]sw?digit|IsNumber|Natural/, sortable],
  [/^(wxFileName|wxPATH_|wxFILE_SEP)/, path],
];

/** It enumerates as the first does, and draws from any. */
function mixed(first: Kind, ...others: Kind[]): Kind {
  const all = [first, ...others];
  return { ...first, random: (draw) => draw.random.pick(all).random(draw) };
}

function textKind(words: readonly string[], isFirst: boolean): Kind {
  if (!isFirst && words.some((word) => /^(Matches|wxMatchWild)$/.test(word))) return mixed(mask, mask, text);
  const [first, ...others] = HINTS.filter(([hint]) => words.some((word) => hint.test(word))).map(([, kind]) => kind);
  return first ? mixed(first, first, ...others, text) : mixed(text, ...Array(12).fill(text), numeral, sortable, path);
}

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

function listOf(item: Kind): Kind {
  return {
    ofSize(size, letters) {
      const items = [0, 1].flatMap((each) => item.ofSize(each, letters) ?? []);
      if (items.length ** size > 10_000) return undefined;
      let all: unknown[][] = [[]];
      for (let length = 0; length < size; length++) all = all.flatMap((start) => items.map((each) => [...start, each]));
      return all;
    },
    random: (draw) =>
      Array.from({ length: draw.random.below(draw.random.oneIn(30) ? 20 : 5) }, () => item.random(draw)),
    item,
  };
}

function kindOf(type: CppType, texts: Kind, words: readonly string[]): Kind {
  switch (type.kind) {
    case "text":
    case "narrow":
      return texts;
    case "character":
      return type.most === 0xff ? ascii : character;
    case "integer":
      return type.enumerators.length > 0 ? enumKind(type.enumerators) : integerKind(type, words);
    case "list":
      return kindOf(type.item, text, words) === text
        ? mixed(list, list, listOf(texts))
        : listOf(kindOf(type.item, texts, words));
    default:
      return { bytes, real, flag: INPUT_KINDS.flag }[type.kind];
  }
}

/** An out-parameter is seldom read, so small inputs are not spent on it. It may be, so random ones are. */
function mostlyEmpty(kind: Kind, empty: unknown): Kind {
  if (kind.choices) return kind;
  return {
    form: kind.form,
    ofSize: (size) => (size === 0 ? [empty] : []),
    random: (draw) => (draw.random.oneIn(2) ? empty : kind.random(draw)),
  };
}

export function kindsFor(parameters: readonly Parameter[], words: readonly string[]): Kind[] {
  return parameters.map((parameter, at) => {
    const kind = kindOf(parameter.type, textKind(words, at === 0), words);
    return at > 0 && isOut(parameter) ? mostlyEmpty(kind, emptyValue(parameter.type)) : kind;
  });
}
