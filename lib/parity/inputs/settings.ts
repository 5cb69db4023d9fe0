// Files of wxFileConfig, and keys and values to write into them. No trace guides a search of a wx call, so these are made
// line by line, from few names, so that the same name often comes again.
import { bytesFor } from "./bytes.js";
import { choice, type Draw, type Kind } from "./kind.js";
import { weighted } from "./random.js";
import { textKind } from "./texts.js";

const NAMES = [
  ...weighted([4, "a"], [3, "b"], [2, "c"]),
  "A",
  "B",
  "ab",
  "a1",
  "_",
  "é",
  "É",
  "😀",
  "\uff21",
  ".",
  "..",
];
const IN_NAMES = [...' \t\\=[]!/;:#"$-.@', "\\ ", "\\=", "\\]", "\\\\", "\\!"];
const IN_VALUES = [...'ab1 \t\\""=;#$%\'é\x80', "\\n", "\\r", "\\t", "\\\\", '\\"', "\\$", "\\x", "$HOME"];
const SPACES = [...weighted([12, ""], [3, " "]), "\t", "  ", "\v", "\f", "\u00a0", "\u2003"];
const LINE_ENDS = weighted([5, "\n"], [2, "\r\n"], [1, "\r"], [1, "\n\n"]);

function name({ random, letters }: Draw): string {
  if (!random.oneIn(4)) return random.pick(NAMES);
  return random.join([...NAMES, ...IN_NAMES, ...letters], random.below(4));
}

const path = (draw: Draw): string =>
  Array.from({ length: draw.random.pick([1, 1, 1, 2, 2, 3]) }, () => name(draw)).join("/");

function value({ random, letters }: Draw): string {
  const text = random.join(random.oneIn(2) ? "ab1" : [...IN_VALUES, ...letters], random.below(6));
  return random.oneIn(6) ? `"${text}"` : text;
}

const space = ({ random }: Draw): string => random.pick(SPACES);
const entry = (draw: Draw): string => `${name(draw)}${space(draw)}=${space(draw)}${value(draw)}`;

const LINES = weighted<(draw: Draw) => string>(
  [10, entry],
  [1, (draw) => `!${entry(draw)}`],
  [5, (draw) => `[${path(draw)}]`],
  [
    1,
    (draw) => `[${draw.random.pick(["", "/", " "])}${path(draw)}${draw.random.pick(["", " ]", "] ;c", "]a=1", "/]"])}`,
  ],
  [2, (draw) => draw.random.pick(";#") + entry(draw)],
  [1, (draw) => draw.random.pick(["", "[]", name(draw), `${name(draw)}: ${value(draw)}`])],
);

function fileText(draw: Draw): string {
  const { random } = draw;
  let text = "";
  for (let count = random.below(random.oneIn(3) ? 12 : 5); count >= 0; count--) {
    const end = count === 0 && random.oneIn(3) ? "" : random.pick(LINE_ENDS);
    text += space(draw) + random.pick(LINES)(draw) + space(draw) + end;
  }
  return text;
}

/** In any of Unicode's forms, and often damaged. */
const anyBytes = bytesFor({ letters: [...'a=\n[]\\" '], ofSize: () => [], random: fileText });

export const settings: Kind = {
  ...anyBytes,
  random(draw: Draw): unknown {
    const { random } = draw;
    if (random.oneIn(5)) return anyBytes.random(draw);
    const bytes = Buffer.from(fileText(draw), random.oneIn(10) ? "latin1" : "utf8");
    return random.oneIn(10) ? Buffer.concat([Buffer.from("\ufeff"), bytes]) : bytes;
  },
};

/** A group and a name from the case's file, which need not belong together. */
function keyInFile(draw: Draw): string {
  const file = draw.values.find((each) => each instanceof Uint8Array);
  const text = Buffer.from(file ?? []).toString();
  const anyOf = (pattern: RegExp): string => draw.random.pick([...(text.match(pattern) ?? []), name(draw)]);
  const group = draw.random.oneIn(3) ? "" : `${anyOf(/(?<=^\[)[^\]\r\n]*/gm)}/`;
  return draw.random.pick(["/", "/", ""]) + group + anyOf(/^[^[=\r\n]+(?==)/gm);
}

export const settingKey: Kind = textKind(["/", "!", " "], (draw) =>
  draw.random.oneIn(3) ? path(draw) : keyInFile(draw),
);

export const settingValue: Kind = textKind([...'\\" \n'], (draw) => space(draw) + value(draw) + space(draw));

export const settingsConverter: Kind = choice(
  ...weighted([6, { conv: "wxConvAuto" }]),
  { conv: "wxConvUTF8" },
  { conv: "wxConvISO8859_1" },
);
