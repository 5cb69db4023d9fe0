import { Cell } from "./cell.js";
import {
  begin,
  dispatch,
  editedArguments,
  type Operation,
  type Plain,
  putEnd,
  putFirstAgain,
  putNumber,
  putPlain,
} from "./frame.js";
import { trim } from "./pool.js";

export { named, type Operation, wx } from "./frame.js";

export type Argument = Plain | Cell;

function noteUse(argument: Argument | undefined): void {
  if (argument instanceof Cell) argument.noteUse();
}

function put(position: number, argument: Argument | undefined, first?: Argument): unknown {
  if (typeof argument === "number") return putNumber(position, argument);
  if (argument === undefined) return putEnd(position);
  if (!(argument instanceof Cell)) return putPlain(position, argument);
  return argument === first ? putFirstAgain(position) : argument.put(position);
}

function takeEdits(list: readonly (Argument | undefined)[]): void {
  for (let edited = editedArguments(), position = 0; edited !== 0; edited >>= 1, position++) {
    if (edited & 1) (list[position] as Cell).takeEdit(position);
  }
}

/** Makes a native call with up to four checked arguments. */
export function call<T>(operation: Operation, a?: Argument, b?: Argument, c?: Argument, d?: Argument): T {
  noteUse(a);
  noteUse(b);
  noteUse(c);
  noteUse(d);
  begin(operation);
  putEnd(4);
  const result = dispatch(put(0, a), put(1, b, a), put(2, c, a), put(3, d, a));
  if (editedArguments() !== 0) takeEdits([a, b, c, d]);
  trim();
  return result as T;
}

/** The same with any number of them. */
export function callWith<T>(operation: Operation, list: readonly Argument[]): T {
  const { 0: a, 1: b, 2: c, 3: d, length } = list;
  for (let position = 0; position < length; position++) noteUse(list[position]);
  begin(operation);
  putEnd(length);
  // A spread call is slow, and the numbers that usually follow need none.
  let more: unknown[] | undefined;
  for (let position = 4; position < length; position++) {
    const value = put(position, list[position], a);
    if (value === undefined) continue;
    more ??= [];
    more[position - 4] = value;
  }
  const result = more
    ? dispatch(put(0, a), put(1, b, a), put(2, c, a), put(3, d, a), ...more)
    : dispatch(put(0, a), put(1, b, a), put(2, c, a), put(3, d, a));
  takeEdits(list);
  trim();
  return result as T;
}
