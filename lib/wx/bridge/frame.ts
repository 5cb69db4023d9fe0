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

const { positions } = addon.limits;
const { end, null: absent, number, bigint, string, units, resident, first, value } = addon.kinds;

const status = new Int32Array(1);
const kinds = new Uint8Array(positions);
const payloads = new Float64Array(positions);
const bigPayloads = new BigInt64Array(payloads.buffer);
const edits: (Stored | undefined)[] = Array.from({ length: positions });
let renamedTo: string | undefined;

const names = addon.names.split(" ");

/** The native table. A suffix such as `_Char` tells overloads apart. */
export const wx: Readonly<Record<string, Operation>> = {
  ...Object.fromEntries(names.map((name, index) => [name, index])),
};

/** Makes the call that has begun. It takes what was given back when each argument was put. */
export const dispatch: (...values: unknown[]) => unknown = addon.connect({
  ...{ status, kinds, payloads, edits },
  makeError(operation: number, kind: string, message: string, condition: string, inside: string, offset: number) {
    edits.fill(undefined);
    const name = renamedTo ?? names[operation]?.replace(/_[A-Z].*/, "") ?? "wxstring";
    return makeError(name, kind, message, condition, inside, offset);
  },
});

/** Gives errors the name of a member that shares another's native call. */
export function named<T>(name: string, action: () => T): T {
  const outer = renamedTo;
  renamedTo = name;
  try {
    return action();
  } finally {
    renamedTo = outer;
  }
}

export function begin(operation: Operation): void {
  status[0] = operation as number;
}

export function putNumber(position: number, argument: number): undefined {
  kinds[position] = number;
  payloads[position] = argument;
}

export function putText(position: number, text: Stored): Stored {
  kinds[position] = typeof text === "string" ? string : units;
  payloads[position] = text.length;
  return text;
}

export function putResident(position: number, slot: number): undefined {
  kinds[position] = resident;
  payloads[position] = slot;
}

/** As in C++, a string that is passed to itself is one object. */
export function putFirstAgain(position: number): undefined {
  kinds[position] = first;
}

export function putEnd(position: number): undefined {
  kinds[position] = end;
}

export function putPlain(position: number, argument: Plain): unknown {
  if (typeof argument === "string") return putText(position, argument);
  if (typeof argument === "number" || typeof argument === "boolean") return putNumber(position, Number(argument));
  if (typeof argument === "bigint") {
    kinds[position] = bigint;
    bigPayloads[position] = argument;
  } else kinds[position] = argument === null ? absent : value;
  return argument;
}

/** A bit for each argument that the call edited. */
export function editedArguments(): number {
  return status[0] as number;
}

/** The new value of an edited string that is not resident. */
export function takeEditedValue(position: number): Stored {
  const edited = edits[position] as Stored;
  edits[position] = undefined;
  return edited;
}

/** The new size, in bytes, of an edited string that is resident. */
export function editedSize(position: number): number {
  return payloads[position] as number;
}
