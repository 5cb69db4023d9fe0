// The overloads that edit a string at iterators. Each goes to wx's overload for the same position.
import { call, callWith, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import { isNumeric, size } from "../values/checks.js";
import { char } from "../values/unichar.js";
import { between, isIterator, iteratorAt, positionIn, rangeIn, unitsAt, type wxStringIterator } from "./iterator.js";
import { counted, source } from "./sources.js";

export function insertAt(self: Cell, at: unknown, a: unknown, b: unknown): wxStringIterator | undefined {
  const added = isIterator(a)
    ? [between(a, b, "insert")]
    : b === undefined
      ? [1, char(a, "insert: ch")]
      : [size(a, "insert: count"), char(b, "insert: ch")];
  const pos = positionIn(self, at, "insert: it");
  call(isIterator(a) ? wx.insert : wx.insert_Repeat, self, pos, ...added);
  return b === undefined ? iteratorAt(self, pos) : undefined;
}

function oneCharacter(self: Cell, at: unknown): [pos: number, count: number] {
  const pos = positionIn(self, at, "erase: it", false);
  if (unitsAt(at, "erase") === 1) return [pos, 1];
  throw new RangeError("erase: wx would remove only the first byte of this character; write erase(it, it.plus(1))");
}

export function eraseAt(self: Cell, first: unknown, last: unknown): wxStringIterator {
  const [pos, count] = last === undefined ? oneCharacter(self, first) : rangeIn(self, first, last, "erase");
  call(wx.erase, self, pos, count);
  return iteratorAt(self, pos);
}

export function replaceAt(self: Cell, first: unknown, last: unknown, a: unknown, b: unknown): void {
  const isRepeat = isNumeric(a) && b !== undefined;
  const added = isRepeat ? [size(a, "replace: repeat"), char(b, "replace: ch")] : [replacement(a, b)];
  callWith(isRepeat ? wx.replace_Repeat : wx.replace, [self, ...rangeIn(self, first, last, "replace"), ...added]);
}

function replacement(a: unknown, b: unknown): string | Cell {
  if (isIterator(a)) return between(a, b, "replace");
  return b === undefined ? source(a, "replace") : counted(a, b, "replace");
}
