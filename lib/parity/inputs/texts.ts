// The kinds of text.
import { type Draw, type Kind, words } from "./kind.js";
import { weighted } from "./random.js";

/** Where a buffer or a counter would end. */
const LENGTHS = [16, 16, 32, 32, 64, 64, 100, 128, 256];
const LONGEST = 5000;

function longText({ random, letters, numbers }: Draw): string {
  const named = numbers.length > 0 && random.oneIn(2) ? random.pick(numbers) : 0;
  const isUsable = Number.isInteger(named) && named > 8 && named <= (random.oneIn(10) ? LONGEST : 300);
  const bound = isUsable ? named : random.oneIn(40) ? 1024 : random.pick(LENGTHS);
  const length = bound - 1 + random.below(3);
  const [before, after] = [random.below(3), random.below(3)];
  const run = random.oneIn(4)
    ? random.join(letters, 2).repeat((length - before - after) >> 1)
    : random.pick(letters).repeat(length - before - after);
  return random.join(letters, before) + run + random.join(letters, after);
}

export function newText(draw: Draw): string {
  const { random, letters } = draw;
  if (random.oneIn(40)) return longText(draw);
  if (random.oneIn(20))
    return random.join(letters, random.below(3)) + number(draw) + random.join(letters, random.below(3));
  return random.join(letters, random.below(random.oneIn(5) ? 21 : 9));
}

/** The characters of a text. A string is its own list where it has no surrogates, which is far quicker. */
function charactersOf(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? [...text] : text;
}

function cut(text: string, draw: Draw, most = text.length): [before: string, middle: string, after: string] {
  const characters = charactersOf(text);
  const start = draw.random.below(characters.length + 1);
  const end = start + draw.random.below(most + 1);
  const part = (from: number, to?: number): string =>
    typeof characters === "string" ? characters.slice(from, to) : characters.slice(from, to).join("");
  return [part(0, start), part(start, end), part(end)];
}

/** A text with one small change. */
export function changed(text: string, draw: Draw): string {
  const [before, , after] = cut(text, draw, 1);
  return before + draw.random.join(draw.letters, draw.random.below(2)) + after;
}

function withOtherNumber(text: string, draw: Draw): string {
  const found = [...text.matchAll(/\d+(\.\d+)?/g)];
  if (found.length === 0) return changed(text, draw);
  const { 0: old, index } = draw.random.pick(found);
  return text.slice(0, index) + number(draw) + text.slice(index + old.length);
}

const RESEMBLANCES = weighted<(source: string, draw: Draw) => string>(
  [3, (source, draw) => cut(source, draw, 3)[1]],
  [1, (source, draw) => cut(source, draw, 0)[0]],
  [1, (source, draw) => cut(source, draw, 0)[2]],
  [1, (source) => source],
  [2, withOtherNumber],
  [3, changed],
  [1, (source, draw) => changed(changed(source, draw), draw)],
  [1, (source, { random }) => (random.oneIn(2) ? source.toUpperCase() : source.toLowerCase())],
  [1, (source, draw) => changed(source.toUpperCase(), draw)],
  [1, (source, draw) => cut(source, draw, 0)[0] + newText(draw)],
);

/** A kind of text, with letters of its own, and a way to make a text that has its form. */
export function textKind(own: readonly string[] = [], formed?: (draw: Draw) => string): Kind {
  return {
    holds: "text",
    letters: own,
    ofSize: (size, { texts }) => words([...new Set([...texts, ...own])], size),
    random(draw: Draw): string {
      const { random, source } = draw;
      if (source !== undefined && random.oneIn(2)) return random.pick(RESEMBLANCES)(source, draw);
      return formed && !random.oneIn(3) ? formed(draw) : newText(draw);
    },
  };
}

export const text: Kind = textKind();

export const character: Kind = {
  form: "character",
  letters: [],
  ofSize: (size, { texts }) => (size === 0 ? texts.filter((letter) => [...letter].length === 1) : []),
  random: ({ random, letters }) => random.pick(charactersOf(random.pick(letters))),
};

export const list: Kind = {
  letters: [],
  item: text,
  ofSize(size, { texts }) {
    if (size === 0) return [[]];
    // Its size is that of its items, and one more for each.
    const all = words([...texts, "\uffff"], size - 1);
    return all?.map((joined) => joined.split("\uffff"));
  },
  random: (draw) =>
    Array.from({ length: draw.random.below(draw.random.oneIn(30) ? 20 : 5) }, () =>
      draw.random.oneIn(3) ? draw.random.join(draw.letters, draw.random.below(2)) : newText(draw),
    ),
};

const WILDCARDS = ["*", "?"];
const maskText = textKind(WILDCARDS, ({ random, letters }) => random.join([...letters, ...WILDCARDS], random.below(8)));

/** Often the first text, with wildcards in place of some characters and between them. */
export const mask: Kind = {
  ...maskText,
  random(draw: Draw): unknown {
    const { random, source = "" } = draw;
    if (random.oneIn(3) || source.length > 20) return maskText.random(draw);
    let fitted = "";
    for (const ch of source) fitted += random.oneIn(2) ? ch : random.pick(["?", "?", "*", "", `${ch}*`, `*${ch}`]);
    return fitted + random.pick(["", "", "", "*", "?", "*?", "?*"]);
  },
};

/** Ports of a matcher backtrack, and take hours where a long text meets many stars. */
export function withFewStars(value: string, longestOther: number): string {
  let left = longestOther <= 10 ? 6 : longestOther <= 40 ? 3 : longestOther <= 300 ? 2 : 1;
  return value.replace(/\*/g, (star) => (left-- > 0 ? star : ""));
}

const split = (all: string): string[] => all.split(" ");
const BOUNDS = [7n, 8n, 15n, 16n, 31n, 32n, 53n, 63n, 64n].map((bits) => 1n << bits);
/** The numerals on both sides of each end of each type of integer. */
export const BOUNDARY_NUMERALS: readonly string[] = BOUNDS.flatMap((bound) =>
  [bound - 1n, bound, bound + 1n, -bound, -bound - 1n].map(String),
);
const ODD_NUMBERS = split(
  "1e308 1e309 1.7976931348623157e308 1.7976931348623159e308 2.2250738585072014e-308 2.2e-308 1e-323 1e-400 " +
    "inf infinity Infinity INF nan NaN nan(1) 0x1p4 0x.8 0x1F 0Xa 0x 0b1 0o7 017 08 1_000 1,000 ff z Z ٣",
);
const SPACES = [...weighted([12, ""], [3, " "]), "  ", "\t", "\n", "\v", "\r", "\u00a0"];
const SIGNS = [...weighted([8, ""], [4, "-"], [2, "+"]), "--", "+-", "- "];
const TAILS = [...weighted([12, ""]), ...split(". .5 .0 .25 .125 ,5 .25e2 e e1 E+2 e-1 e- e10 .2.3")];
const ENDINGS = [...weighted([14, ""], [2, " "]), "\n", "x", "L", "f", "\0", "\u00001"];

export function digits({ random, numbers }: Draw): string {
  if (random.oneIn(6)) return random.pick(ODD_NUMBERS);
  if (random.oneIn(5)) {
    const value = random.pick(BOUNDS) + BigInt(random.below(4) - 2);
    return random.oneIn(4) ? random.pick(["0x", ""]) + value.toString(16) : `${value}`;
  }
  if (numbers.length > 0 && random.oneIn(4)) return `${random.pick(numbers) + random.below(3) - 1}`;
  return random.join(random.oneIn(8) ? "0179afAFgz" : "00112345789", random.below(random.oneIn(12) ? 25 : 5));
}

function number(draw: Draw): string {
  return digits(draw) + draw.random.pick(TAILS);
}

/** Numbers, and near misses. */
export const numeral: Kind = textKind([..."10-. e"], (draw) => {
  const { random, letters } = draw;
  const ending = random.pick(random.oneIn(5) ? letters : ENDINGS);
  const whole = random.pick(SPACES) + random.pick(SIGNS) + number(draw) + ending;
  return random.oneIn(8) ? changed(whole, draw) : whole;
});

const SORTED = split("a b A B z R 0 1 2 9 10 02 007 18446744073709551616");

/** Names with numbers in them. */
export const sortable: Kind = textKind([..."120A"], ({ random, letters }) => {
  let name = "";
  for (let count = random.below(5); count > 0; count--) name += random.pick(random.oneIn(4) ? letters : SORTED);
  return name;
});

const ROOTS = ["", "", "", "/", "/", "//", "\\", "\\\\", "C:", "C:\\", "c:/", "~", "~/", "./", "../"];
const NAMES = ["a", "b", "dir", ".", "..", "...", "", ".a", "a.", "a.b", "a.tar.gz", "A.TXT", "a b"];

export const path: Kind = textKind([..."/.\\"], ({ random, letters }) => {
  const separators = random.pick([["/"], ["/"], ["\\"], ["/", "\\", "//"]]);
  let whole = random.pick(ROOTS);
  for (let count = random.below(5); count > 0; count--) {
    whole += random.oneIn(3) ? random.join(letters, random.below(4)) : random.pick(NAMES);
    if (count > 1 || random.oneIn(5)) whole += random.pick(separators);
  }
  return whole;
});

const LINE_ENDS = ["\n", "\n", "\r", "\r\n", "\r\n", "\r\r\n", "\n\r"];

export const lines: Kind = textKind(["\n", "\r"], ({ random, letters }) =>
  random.join([...letters, ...letters, ...LINE_ENDS], random.below(12)),
);

/** Base64, and near misses. */
export const base64: Kind = textKind([..."Q= "], (draw) => {
  const { random } = draw;
  const digits = Buffer.from(Array.from({ length: random.below(9) }, () => random.below(256))).toString("base64");
  const [before, , after] = cut(digits, draw, 0);
  return random.oneIn(2) ? digits : before + random.pick([..."= \n\t\v-_\0", "", "==", "QQ=="]) + after;
});

/** The ends of the ranges that are enumerated in turn: ASCII, Latin-1, most scripts and symbols, and the BMP. */
const PLANES = [0, 0x80, 0x100, 0x3100, 0x10000];

/** Every character in order, as each may be in a class of its own. */
export const anyCharacter: Kind = {
  form: "character",
  ofSize(size) {
    const [first = 0, end] = PLANES.slice(size);
    return end === undefined
      ? undefined
      : Array.from({ length: end - first }, (_, at) => String.fromCharCode(first + at));
  },
  random: ({ random }) => String.fromCodePoint(random.below(random.pick([0x80, 0x600, 0x10000, 0x20000, 0x110000]))),
};
