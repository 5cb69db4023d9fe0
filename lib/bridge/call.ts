import { Cell, SHORT } from "./cell.js";
import {
  type Argument,
  begin,
  clearValues,
  editedArguments,
  editedSize,
  editedValue,
  forgetRecent,
  isRecent,
  type Operation,
  put,
  putFirst,
  send,
  sendNumbers,
} from "./frame.js";
import { admit, charge, trim } from "./pool.js";

export { named, wx } from "./frame.js";

/** Makes a long string resident the second time that it is used. */
function noteUse(argument: Argument | undefined): void {
  if (!(argument instanceof Cell)) return;
  if (argument.slot >= 0) argument.used = true;
  else if ((argument.value as string).length <= SHORT) return;
  else if (argument.used) admit(argument);
  else argument.used = true;
}

function takeEdit(edited: number, position: number, argument: Argument | undefined, first: Argument | undefined): void {
  if ((edited & (1 << position)) === 0) return;
  const cell = argument as Cell;
  if (cell.slot < 0) {
    cell.value = editedValue(position);
  } else {
    cell.value = undefined;
    if (position === 0 || cell !== first) charge(cell, editedSize(position));
  }
}

/** Only the first three arguments can be edited. */
function finish<T>(result: unknown, a: Argument | undefined, b?: Argument, c?: Argument): T {
  const edited = editedArguments();
  if (edited !== 0) {
    forgetRecent();
    takeEdit(edited, 0, a, a);
    takeEdit(edited, 1, b, a);
    takeEdit(edited, 2, c, a);
  }
  clearValues();
  trim();
  return result as T;
}

function isNumberIfAny(argument: Argument | undefined): argument is number | undefined {
  return argument === undefined || typeof argument === "number";
}

/** Makes a native call with up to four checked arguments. It is kept small, so that V8 inlines it into each member. */
export function call<T>(operation: Operation, a?: Argument, b?: Argument, c?: Argument, d?: Argument): T {
  if (!(isRecent(a) && isNumberIfAny(b) && isNumberIfAny(c) && d === undefined))
    return callWithAny(operation, a, b, c, d);
  const result = sendNumbers(operation, b, c);
  return editedArguments() === 0 ? (result as T) : finish(result, a);
}

function callWithAny<T>(operation: Operation, a?: Argument, b?: Argument, c?: Argument, d?: Argument): T {
  noteUse(a);
  noteUse(b);
  noteUse(c);
  noteUse(d);
  begin(operation, a);
  if (a !== undefined) putFirst(a);
  if (b !== undefined) put(b);
  if (c !== undefined) put(c);
  if (d !== undefined) put(d);
  return finish(send(), a, b, c);
}

/** The same with any number of them. */
export function callWith<T>(operation: Operation, list: readonly Argument[]): T {
  for (const argument of list) noteUse(argument);
  begin(operation, list[0]);
  putFirst(list[0] as Argument);
  for (let index = 1; index < list.length; index++) put(list[index] as Argument);
  return finish(send(), list[0], list[1], list[2]);
}
