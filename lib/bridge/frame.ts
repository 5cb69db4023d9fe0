// Lays a call's arguments out in the memory that native/bridge/frame.h describes. Nothing in here runs a user's code,
// so one frame is enough: arguments are checked, and getters and iterators run, before they arrive.
import { makeError } from "./errors.js";
import { addon } from "./load.js";

/** An index into the native table. */
export type Operation = number | undefined;

/** A string's value: a JavaScript string where UTF-16 carries it exactly, else wx's own units. Never changed in place. */
export type Stored = string | Uint8Array | Uint16Array | Uint32Array;

/** Objects cross as they are: typed arrays, arrays of stored values, owners of native objects. */
export type Plain = number | boolean | bigint | string | object | null;

/** Text of up to this many units is written into the frame. */
export const SHORT: number = addon.limits.shortText;

const { positions } = addon.limits;
const { end, null: absent, number, bigint, shortText, resident, first, value } = addon.kinds;

const status = new Int32Array(1);
const kinds = new Uint8Array(positions);
const payloads = new Float64Array(positions);
const bigPayloads = new BigInt64Array(payloads.buffer);
const units = new Uint16Array(positions * SHORT);
const values: unknown[] = Array.from({ length: positions });
/** From this position on, `values` holds nothing. */
let valuesEnd = 0;
let renamedTo: string | undefined;

const names = addon.names.split(" ");

/** The native table. A suffix such as `_Char` tells overloads apart. */
export const wx: Readonly<Record<string, Operation>> = {
  ...Object.fromEntries(names.map((name, index) => [name, index])),
};

const dispatch = addon.connect({
  ...{ status, kinds, payloads, units, values },
  makeError(operation: number, kind: string, message: string, condition: string, inside: string, offset: number) {
    values.fill(undefined);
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

export function putNumber(position: number, argument: number): void {
  kinds[position] = number;
  payloads[position] = argument;
}

function putValue(position: number, argument: unknown): void {
  kinds[position] = value;
  values[position] = argument;
  valuesEnd = position + 1;
}

export function putText(position: number, text: Stored): void {
  const { length } = text;
  if (typeof text !== "string" || length > SHORT) {
    putValue(position, text);
    return;
  }
  const start = position * SHORT;
  for (let index = 0; index < length; index++) units[start + index] = text.charCodeAt(index);
  kinds[position] = shortText;
  payloads[position] = length;
}

export function putResident(position: number, slot: number): void {
  kinds[position] = resident;
  payloads[position] = slot;
}

/** As in C++, a string that is passed to itself is one object. */
export function putFirstAgain(position: number): void {
  kinds[position] = first;
}

export function putEnd(position: number): void {
  kinds[position] = end;
}

export function putPlain(position: number, argument: Plain): void {
  if (typeof argument === "number") putNumber(position, argument);
  else if (typeof argument === "string") putText(position, argument);
  else if (typeof argument === "boolean") putNumber(position, argument ? 1 : 0);
  else if (argument === null) kinds[position] = absent;
  else if (typeof argument !== "bigint") putValue(position, argument);
  else {
    kinds[position] = bigint;
    bigPayloads[position] = argument;
  }
}

/** Makes the call whose arguments have been put, in order. */
export function send(operation: Operation): unknown {
  status[0] = operation as number;
  return dispatch();
}

/** A bit for each argument that the call edited. */
export function editedArguments(): number {
  return status[0] as number;
}

/** The new value of an edited string that is not resident. */
export function takeEditedValue(position: number): Stored {
  const edited = values[position] as Stored;
  values[position] = undefined;
  return edited;
}

/** The new size, in bytes, of an edited string that is resident. */
export function editedSize(position: number): number {
  return payloads[position] as number;
}

/** Lets go of the last call's arguments. */
export function clearValues(): void {
  while (valuesEnd > 0) values[--valuesEnd] = undefined;
}
