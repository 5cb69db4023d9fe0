import type { KIND_NAMES } from "../../options/table.js";
import type { Role } from "../cases/calls.js";
import { bytes, converter, encodedLines, textConverter } from "./bytes.js";
import { tupleOf } from "./compound.js";
import { argumentKinds, format } from "./formats.js";
import { choice, type Kind } from "./kind.js";
import { amount, base, few, integer, position, precision, real } from "./numbers.js";
import { settingKey, settings, settingsConverter, settingValue } from "./settings.js";
import { anyCharacter, base64, character, lines, list, mask, numeral, path, sortable, text } from "./texts.js";

/** What a function's parameter can be, and the type of its values. */
export interface InputTypes {
  text: string;
  /** One character. */
  char: string;
  /** A number as text, or a near miss. */
  numeral: string;
  /** A Unix or Windows path. */
  path: string;
  /** In the range of a C `int`. */
  integer: number;
  real: number;
  flag: boolean;
  bytes: Uint8Array;
  list: string[];
}

const flag = choice(false, true);

export const INPUT_KINDS: Record<(typeof KIND_NAMES)[number] & keyof InputTypes, Kind> = {
  text,
  char: character,
  numeral,
  path,
  integer,
  real,
  flag,
  bytes,
  list,
};

export const ROLE_KINDS: Record<Role, Kind> = {
  ...{ text, needle: text, mask, numeral, sortable, char: character, list, position, few, base, precision, real, flag },
  ...{ bytes, encoded: bytes, converter, format, formatArray: tupleOf([]) },
  ...{ path, lines, base64, anyChar: anyCharacter, amount, encodedLines, textConverter },
  ...{ settings, settingKey, settingValue, settingsConverter },
  pathFormat: choice(1, 1, 1, 3, 3, 3, 2, 4),
  option: choice(1, 0, 2, 3),
  base64Mode: choice(0, 1, 2),
  ascii: choice("_", "?"),
  escape: { ...choice("\\", "\\", "\\", "\0", "a"), letters: ["\\"], trait: (value) => `${value === "\0"}` },
  side: choice(1, 2, 3),
  caseMode: choice(0, 1),
  tokenMode: choice(0, 1, 2, 3, 4),
};

/** The kinds of all the parameters, which for those after a format depend on its value. */
export function kindsAround(kinds: readonly Kind[], values: readonly unknown[]): readonly Kind[] {
  const at = kinds.indexOf(format);
  if (at < 0) return kinds;
  const needed = argumentKinds(values[at]);
  return [...kinds.slice(0, at + 1), ...(at + 1 < kinds.length ? [tupleOf(needed)] : needed)];
}
