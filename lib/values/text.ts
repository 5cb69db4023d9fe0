import { call, wx } from "../bridge/call.js";
import { Cell } from "../bridge/cell.js";
import { WxError } from "../bridge/errors.js";
import type { Stored } from "../bridge/frame.js";
import { addon } from "../bridge/load.js";
import { brand, MAX_LENGTH, withinLimit, wrong } from "./checks.js";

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

export function text(value: unknown, label: string): string | Cell {
  if (typeof value === "string") return withinLimit(value, label);
  return peek(value) ?? wrong(label, "a string or wxString", value);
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
