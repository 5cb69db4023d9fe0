// Long strings that are used again stay in native memory, so that a call on them costs what it costs in C++.
// The pool has a byte budget, and hands a value back to JavaScript when it evicts it. So it needs no finalizers,
// which would wait for the event loop.
import { setTimeout } from "node:timers";
import type { Cell, Stored } from "./cell.js";
import { type Argument, begin, clearValues, type Operation, put, send, wx } from "./frame.js";

const BUDGET = 32 * 2 ** 20;
/** What any resident is charged on top of its characters, which also bounds their number. */
const OVERHEAD = 1024;
/** This many may stay whatever their size, or work on a few huge strings would copy them for each call. */
const ALWAYS_KEPT = 4;
/** But they leave once they have been idle for about this long. */
const IDLE_MILLISECONDS = 1000;

/** Each resident's charge, in the order in which they are next looked at. */
const charges = new Map<Cell, number>();
const freeSlots: number[] = [];
let total = 0;
let idleCheckIsDue = false;

function request<T>(operation: Operation, ...list: Argument[]): T {
  begin(operation, undefined);
  for (const argument of list) put(argument);
  const result = send();
  clearValues();
  return result as T;
}

/** A cell's value, fetched from native memory if need be. */
export function read(cell: Cell): Stored {
  cell.value ??= request<Stored>(wx.toString_Exact, cell);
  return cell.value;
}

export function admit(cell: Cell): void {
  if (cell.slot >= 0) return;
  const slot = freeSlots.at(-1) ?? charges.size;
  const bytes = request<number>(wx.admit, slot, cell.reserved, cell);
  freeSlots.pop();
  cell.slot = slot;
  cell.used = true;
  charge(cell, bytes);
}

export function charge(cell: Cell, bytes: number): void {
  total += bytes + OVERHEAD - (charges.get(cell) ?? 0);
  charges.set(cell, bytes + OVERHEAD);
}

function evict(cell: Cell, cost: number): void {
  read(cell);
  request(wx.evict, cell.slot);
  freeSlots.push(cell.slot);
  cell.slot = -1;
  charges.delete(cell);
  total -= cost;
}

/** Evicts down to the budget. A string that was used since the last look gets a second chance. */
function evictUnused(kept: number, looks: number): void {
  let remaining = looks;
  for (const [cell, cost] of charges) {
    // Going a little below the budget saves coming back after each call.
    if (total <= BUDGET * 0.75 || charges.size <= kept || remaining-- === 0) return;
    if (cell.used) {
      cell.used = false;
      charges.delete(cell);
      charges.set(cell, cost);
      continue;
    }
    try {
      evict(cell, cost);
    } catch {
      // There is no memory for the JavaScript copy. The string is safe where it is.
      return;
    }
  }
}

function checkIdle(): void {
  idleCheckIsDue = false;
  evictUnused(0, charges.size);
  trim();
}

/** Call between native calls only. */
export function trim(): void {
  if (total <= BUDGET) return;
  if (charges.size > ALWAYS_KEPT) evictUnused(ALWAYS_KEPT, 2 * charges.size);
  if (total <= BUDGET || idleCheckIsDue) return;
  idleCheckIsDue = true;
  setTimeout(checkIdle, IDLE_MILLISECONDS).unref();
}
