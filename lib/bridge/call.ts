import { Cell } from "./cell.js";
import {
  clearValues,
  editedArguments,
  type Operation,
  type Plain,
  putEnd,
  putFirstAgain,
  putNumber,
  putPlain,
  send,
} from "./frame.js";
import { trim } from "./pool.js";

export { named, type Operation, wx } from "./frame.js";

export type Argument = Plain | Cell;

function noteUse(argument: Argument | undefined): void {
  if (argument instanceof Cell) argument.noteUse();
}

function put(position: number, argument: Argument | undefined, first?: Argument): void {
  if (typeof argument === "number") putNumber(position, argument);
  else if (argument === undefined) putEnd(position);
  else if (!(argument instanceof Cell)) putPlain(position, argument);
  else if (argument === first) putFirstAgain(position);
  else argument.put(position);
}

/** Only the first three arguments can be edited. */
function takeEdits(a?: Argument, b?: Argument, c?: Argument): void {
  const edited = editedArguments();
  if (edited & 1) (a as Cell).takeEdit(0);
  if (edited & 2) (b as Cell).takeEdit(1);
  if (edited & 4) (c as Cell).takeEdit(2);
}

function finish<T>(operation: Operation, a?: Argument, b?: Argument, c?: Argument): T {
  const result = send(operation);
  if (editedArguments() !== 0) takeEdits(a, b, c);
  clearValues();
  trim();
  return result as T;
}

/** Makes a native call with up to four checked arguments. */
export function call<T>(operation: Operation, a?: Argument, b?: Argument, c?: Argument, d?: Argument): T {
  noteUse(a);
  noteUse(b);
  noteUse(c);
  noteUse(d);
  put(0, a);
  put(1, b, a);
  put(2, c, a);
  put(3, d, a);
  putEnd(4);
  return finish(operation, a, b, c);
}

/** The same with any number of them. */
export function callWith<T>(operation: Operation, list: readonly Argument[]): T {
  for (let position = 0; position < list.length; position++) noteUse(list[position]);
  put(0, list[0]);
  for (let position = 1; position <= list.length; position++) put(position, list[position], list[0]);
  return finish(operation, list[0], list[1], list[2]);
}
