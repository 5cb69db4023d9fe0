import { call, named, wx } from "../bridge/call.js";
import { Cell } from "../bridge/cell.js";
import { showLive } from "../bridge/shown.js";
import { type Char, char, wxUniChar } from "../values/unichar.js";

/**
 * A position in a string, which reads and writes the character that is there now. Where C++ would be left with a
 * dangling reference, it follows the index, and throws a `RangeError` once that is past the end.
 */
export class wxUniCharRef extends wxUniChar {
  readonly #cell: Cell;
  readonly #index: number;

  /** @internal */
  constructor(cell: Cell, index: number, member: string) {
    if (!(cell instanceof Cell)) throw new TypeError("a wxUniCharRef comes from at, Last or GetWritableChar");
    super(named(member, () => call<number>(wx.GetChar, cell, index)));
    this.#cell = cell;
    this.#index = index;
    // In place of the character that a wxUniChar holds.
    showLive(this, () => (index < call<number>(wx.length, cell) ? this.GetValue() : undefined), "value");
  }

  /** The code point that the string has at this position now. */
  override GetValue(): number {
    return call(wx.GetChar, this.#cell, this.#index);
  }

  /** C++'s `=`: changes the string. */
  set(ch: Char): this {
    call(wx.SetChar, this.#cell, this.#index, char(ch, "set: ch"));
    return this;
  }
}
