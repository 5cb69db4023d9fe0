import { call, named, wx } from "../bridge/call.js";
import { Cell } from "../bridge/cell.js";
import { WxError } from "../bridge/errors.js";
import type { Stored } from "../bridge/frame.js";
import { addon } from "../bridge/load.js";
import { brand, isArray, isBytes, MAX_LENGTH, size, WIDE_ARRAY, type WideArray, withinLimit, wrong } from "./checks.js";

let peek: (value: unknown) => Cell | undefined;

/** The base of the classes that can be passed as text. */
export class TextHolder {
  readonly #cell: Cell;

  /** @internal */
  constructor(cell: Cell) {
    this.#cell = cell;
  }

  static {
    peek = (value) => (typeof value === "object" && value !== null && #cell in value ? value.#cell : undefined);
    brand(TextHolder.prototype);
  }
}

export function isText(value: unknown): boolean {
  return typeof value === "string" || peek(value) !== undefined;
}

/** The cell of a member's `this`. */
export function own(receiver: unknown): Cell {
  return peek(receiver) ?? wrong("this", "a wxString", receiver);
}

/** An argument that is text, or `undefined` if it is not or is past the limit. */
export function textIfFit(value: unknown): string | Cell | undefined {
  if (typeof value !== "string") return peek(value);
  return value.length <= MAX_LENGTH ? value : undefined;
}

/** Text and nothing else, for where an array is no pointer to characters. */
export function onlyText(value: unknown, label: string): string | Cell {
  if (typeof value === "string") return withinLimit(value, label);
  return peek(value) ?? wrong(label, "a string or wxString", value);
}

const SOURCE = `a string, a wxString, a Uint8Array or ${WIDE_ARRAY}`;

/** The string that C++ makes of a pointer and a length, which is all of the array by default. */
export function fromArray(value: unknown, label: string, length?: unknown): string | Cell {
  if (!isArray(value)) wrong(label, SOURCE, value);
  const member = label.slice(0, label.indexOf(":"));
  const count = size(length === undefined ? value.length : length, `${member}: length`);
  return fromStored(named(member, () => call(isBytes(value) ? wx.wxString_Narrow : wx.wxString_Wide, value, count)));
}

/** A `const wxString&`, which C++ also makes of a pointer. */
export function text(value: unknown, label: string): string | Cell {
  if (typeof value === "string") return withinLimit(value, label);
  return peek(value) ?? fromArray(value, label);
}

/** The same where wx has overloads of its own for the pointers. */
export function textOrPointer(value: unknown, label: string): string | Cell | Uint8Array | WideArray {
  return isArray(value) ? value : text(value, label);
}

/** The value that text has now, whatever happens to it later. */
export function snapshot(source: string | Cell): Stored {
  return typeof source === "string" ? source : source.read();
}

const MAX_ITEMS = addon.limits.items;

/** Texts for a `wxArrayString`. The limits are checked on the way, which also ends an iterable that never would. */
export function textList(items: Iterable<unknown>, label: string): Stored[] {
  const values: Stored[] = [];
  let length = 0;
  for (const item of items) {
    const value = snapshot(textIfFit(item) ?? text(item, `${label} ${values.length + 1}`));
    length += value.length;
    if (values.push(value) > MAX_ITEMS || length > MAX_LENGTH) {
      const limit = length > MAX_LENGTH ? `${MAX_LENGTH} characters` : `${MAX_ITEMS} strings`;
      throw new WxError("ERR_WX_LIMIT", `${label} ${values.length} is past the limit of ${limit}`);
    }
  }
  return values;
}

export function toJavaScript(source: string | Cell): string {
  const value = snapshot(source);
  return typeof value === "string" ? value : call(wx.toString_Lossy, source);
}

/** Makes a string resident, for the members that are about its capacity. */
export function resident(cell: Cell): Cell {
  cell.admit();
  return cell;
}

/** A value as an argument. */
export function fromStored(value: Stored): string | Cell {
  return typeof value === "string" ? value : new Cell(value);
}
