// Lays a call's arguments out in memory that native/bridge/call.cpp reads. Nothing in here runs a user's code, so
// one frame is enough: arguments are checked, and getters and iterators run, before they arrive.
import { Cell, SHORT } from "./cell.js";
import { makeError } from "./errors.js";
import { addon } from "./load.js";

/** An index into the native table. */
export type Operation = number | undefined;

/** Objects other than cells cross as they are: typed arrays, arrays of stored values, owners of native objects. */
export type Argument = number | boolean | bigint | string | Cell | object | null;

const NULL = 0;
const NUMBER = 1;
const BIGINT = 2;
const INLINE_TEXT = 3;
const VALUE = 4;
const RESIDENT = 5;
const FIRST_ARGUMENT = 6;
const NEW_RECENT = 7;
const RECENT = 8;

const OPERATION_WORD = 0;
const COUNT_WORD = 1;
const EDITS_WORD = 2;
const HEADER_WORDS = 3;

/** Enough for a format with as many arguments as wx allows. */
const MAX_ARGUMENTS = 300;

const words = new Float64Array(HEADER_WORDS + 2 * MAX_ARGUMENTS);
const bigWords = new BigInt64Array(words.buffer);
const units = new Uint16Array(64 * SHORT);
/** What the words and units cannot hold goes in, and the new values of edited strings come back. */
const values: unknown[] = [];

let next = HEADER_WORDS;
let unitsWritten = 0;
let first: Argument | undefined;
/** The short string that the native side still has from an earlier call, where it was the first argument. */
let recent: Cell | undefined;
let renamedTo: string | undefined;

const names = addon.names.split(" ");

/** The native table. A suffix such as `_Char` tells overloads apart. */
export const wx: Readonly<Record<string, Operation>> = {
  ...Object.fromEntries(names.map((name, index) => [name, index])),
};

const dispatch = addon.connect({
  words,
  units,
  values,
  makeError(operation: number, kind: number, message: string, condition: string, inside: string, offset: number) {
    clearValues();
    forgetRecent();
    const name = renamedTo ?? names[operation]?.replace(/_[A-Z].*/, "") ?? "wxstring";
    return makeError(name, kind, message, condition, inside, offset);
  },
});

/** Gives errors the name of a member that shares another's native call. */
export function named<T>(name: string, action: () => T): T {
  renamedTo = name;
  try {
    return action();
  } finally {
    renamedTo = undefined;
  }
}

export function begin(operation: Operation, firstArgument: Argument | undefined): void {
  words[OPERATION_WORD] = operation as number;
  next = HEADER_WORDS;
  unitsWritten = 0;
  first = firstArgument;
}

function putWords(kind: number, payload: number): void {
  words[next] = kind;
  words[next + 1] = payload;
  next += 2;
}

function putValue(value: unknown): void {
  putWords(VALUE, values.push(value) - 1);
}

function putString(text: string, kind = INLINE_TEXT): void {
  const { length } = text;
  const start = unitsWritten;
  if (length > SHORT || start + length > units.length) {
    putValue(text);
    return;
  }
  for (let index = 0; index < length; index++) units[start + index] = text.charCodeAt(index);
  unitsWritten = start + length;
  putWords(kind, length);
}

function putCell(cell: Cell): void {
  // As in C++, a string that is passed to itself is one object.
  if (cell === first && next !== HEADER_WORDS) putWords(FIRST_ARGUMENT, 0);
  else if (cell.slot >= 0) putWords(RESIDENT, cell.slot);
  else if (typeof cell.value !== "string") putValue(cell.value);
  else if (next !== HEADER_WORDS || cell.value.length > SHORT) putString(cell.value);
  else {
    forgetRecent();
    putString(cell.value, NEW_RECENT);
  }
}

/** Call after any edit. */
export function forgetRecent(): void {
  recent = undefined;
}

export function putFirst(argument: Argument): void {
  if (isRecent(argument)) putWords(RECENT, 0);
  else put(argument);
}

export function isRecent(argument: Argument | undefined): boolean {
  return recent !== undefined && argument === recent && recent.slot < 0;
}

/** The commonest call, in one go: the recent string, and up to two numbers. */
export function sendNumbers(operation: Operation, b: number | undefined, c: number | undefined): unknown {
  words[OPERATION_WORD] = operation as number;
  words[COUNT_WORD] = b === undefined ? 1 : c === undefined ? 2 : 3;
  words[HEADER_WORDS] = RECENT;
  words[HEADER_WORDS + 2] = NUMBER;
  words[HEADER_WORDS + 3] = b ?? 0;
  words[HEADER_WORDS + 4] = NUMBER;
  words[HEADER_WORDS + 5] = c ?? 0;
  return dispatch();
}

export function put(argument: Argument): void {
  if (typeof argument === "number") putWords(NUMBER, argument);
  else if (argument instanceof Cell) putCell(argument);
  else if (typeof argument === "string") putString(argument);
  else if (typeof argument === "boolean") putWords(NUMBER, argument ? 1 : 0);
  else if (argument === null) putWords(NULL, 0);
  else if (typeof argument !== "bigint") putValue(argument);
  else {
    putWords(BIGINT, 0);
    bigWords[next - 1] = argument;
  }
}

/** Makes the call. Its edits can be read until `clearValues`. */
export function send(): unknown {
  words[COUNT_WORD] = (next - HEADER_WORDS) >> 1;
  const loaded = words[HEADER_WORDS] === NEW_RECENT ? first : undefined;
  first = undefined;
  const result = dispatch();
  if (loaded instanceof Cell) recent = loaded;
  return result;
}

/** A bit for each argument that the call edited. */
export function editedArguments(): number {
  return words[EDITS_WORD] as number;
}

/** The new value of an edited string that is not resident. */
export function editedValue(position: number): Cell["value"] {
  return values[position] as Cell["value"];
}

/** The new size, in bytes, of an edited string that is resident. */
export function editedSize(position: number): number {
  return words[HEADER_WORDS + 2 * position + 1] as number;
}

export function clearValues(): void {
  while (values.length > 0) values.pop();
}
