import { call, named, wx } from "../bridge/call.js";
import type { Cell, Layout } from "../bridge/cell.js";
import { showLive, shownForm } from "../bridge/shown.js";
import { brand, type Integer, isNumeric, size, wrong } from "../values/checks.js";
import { fromStored } from "../values/text.js";
import { type Char, char, wxUniChar } from "../values/unichar.js";

/** A character's index with its offset in the storage, which holds while the string has this layout. */
interface Landmark {
  layout: Layout;
  index: number;
  offset: number;
}

function layoutOf(cell: Cell): Layout {
  if (!cell.layout) {
    const [length, size] = call<[number, number]>(wx.layout, cell);
    cell.layout = { length, size };
  }
  return cell.layout;
}

/** Where an iterator stands. A reverse one stands after its character, as in C++. */
export class Place {
  constructor(
    readonly cell: Cell,
    readonly isReverse: boolean,
    public index: number,
    private known?: Landmark,
  ) {}

  copy(isReverse: boolean = this.isReverse): Place {
    return new Place(this.cell, isReverse, this.index, this.known);
  }

  /** Gives `index` back if it is that of a character, or with `mayBeEnd` the end. */
  inside(index: number, label: string, mayBeEnd: boolean): number {
    const { length } = layoutOf(this.cell);
    if (index >= 0 && index < length + Number(mayBeEnd)) return index;
    throw new RangeError(
      `${label} ${index < 0 ? "before the start" : index === length ? "at the end" : "past the end"} of a ${length}-character string`,
    );
  }

  /** The UTF-8 build has to walk there. It starts from the nearest place that is known, so loops stay linear. */
  offsetOf(index: number): number {
    const layout = layoutOf(this.cell);
    if (layout.length === layout.size) return index;
    let from = 2 * index <= layout.length ? { index: 0, offset: 0 } : { index: layout.length, offset: layout.size };
    if (this.known?.layout === layout && Math.abs(index - this.known.index) < Math.abs(index - from.index))
      from = this.known;
    const offset =
      index === from.index ? from.offset : call<number>(wx.advance, this.cell, from.offset, index - from.index);
    this.known = { layout, index, offset };
    return offset;
  }

  move(steps: number, member: string): this {
    this.index = this.inside(this.index + (this.isReverse ? -steps : steps), `${member}: the iterator would be`, true);
    this.offsetOf(this.index);
    return this;
  }

  characterOffset(member: string): number {
    return this.offsetOf(this.inside(this.index - Number(this.isReverse), `${member}: the iterator is`, false));
  }

  write(value: number): void {
    const offset = this.characterOffset("set");
    const before = layoutOf(this.cell);
    const size = call<number>(wx.set, this.cell, offset, value);
    // Other iterators' offsets still hold if nothing has moved.
    const layout = size === before.size ? before : { length: before.length, size };
    this.cell.layout = layout;
    this.known = { layout, index: this.index - Number(this.isReverse), offset };
  }
}

let peek: (value: unknown) => Place | undefined;

export function isIterator(value: unknown): value is wxStringIterator {
  return peek(value) !== undefined;
}

function placeOf(value: unknown, label: string): Place {
  return peek(value) ?? wrong(label, "an iterator", value);
}

/** The place of an iterator that must be like `first`, or like those that `begin` of that string gives. */
function alike(first: Pick<Place, "cell" | "isReverse">, value: unknown, label: string): Place {
  const place = placeOf(value, label);
  if (place.isReverse !== first.isReverse)
    throw new TypeError(`${label} must be a ${first.isReverse ? "reverse" : "forward"} iterator, got the other kind`);
  if (place.cell !== first.cell) throw new RangeError(`${label} is an iterator of another string`);
  return place;
}

export function iteratorAt(cell: Cell, index: number | "end", isReverse = false): wxStringIterator {
  return new wxStringIterator(new Place(cell, isReverse, index === "end" ? layoutOf(cell).length : index));
}

/** The position that an iterator of `cell` has now. */
export function positionIn(cell: Cell, iterator: unknown, label: string, mayBeEnd = true): number {
  const place = alike({ cell, isReverse: false }, iterator, label);
  return place.inside(place.index, `${label} is`, mayBeEnd);
}

/** The position and the count of a range in `cell`. */
export function rangeIn(cell: Cell, first: unknown, last: unknown, member: string): [pos: number, count: number] {
  const pos = positionIn(cell, first, `${member}: first`);
  const count = positionIn(cell, last, `${member}: last`) - pos;
  if (count < 0) throw new RangeError(`${member}: last is ${-count} before first`);
  return [pos, count];
}

/** The text between two iterators. */
export function between(first: unknown, last: unknown, member: string): string | Cell {
  const from = placeOf(first, `${member}: first`);
  const [pos, count] = rangeIn(from.cell, first, last, member);
  const offsets = [from.offsetOf(pos), placeOf(last, member).offsetOf(pos + count)];
  return fromStored(named(member, () => call(wx.wxString_Iterators, from.cell, ...offsets)));
}

/** The storage units of an iterator's character. */
export function unitsAt(iterator: unknown, member: string): number {
  const place = placeOf(iterator, member);
  const start = place.characterOffset(member);
  return place.offsetOf(place.index + 1) - start;
}

/**
 * What `begin`, `end`, `rbegin` and `rend` give. After an edit, where C++ would be left with a dangling one, it keeps
 * its position, and throws a `RangeError` once that is outside the string.
 */
export class wxStringIterator {
  readonly #place: Place;

  /** @internal */
  constructor(place: Place) {
    if (!(place instanceof Place)) throw new TypeError("a wxStringIterator comes from begin, end, rbegin or rend");
    this.#place = place;
    showLive(this, () => ({ text: shownForm(place.cell.read()), position: place.index, isReverse: place.isReverse }));
  }

  static {
    peek = (value) => (typeof value === "object" && value !== null && #place in value ? value.#place : undefined);
    brand(wxStringIterator.prototype);
  }

  /** C++'s `*it`. */
  get(): wxUniChar {
    return new wxUniChar(call<number>(wx.get, this.#place.cell, this.#place.characterOffset("get")));
  }

  /** C++'s `*it = ch`. */
  set(ch: Char): this {
    this.#place.write(char(ch, "set: ch"));
    return this;
  }

  /** C++'s `++it` and `it += n`; with a negative `n`, `--it`. */
  advance(n: Integer = 1): this {
    this.#place.move(size(n, "advance: n"), "advance");
    return this;
  }

  /** C++'s `it + n`: a new iterator. */
  plus(n: Integer): wxStringIterator {
    return new wxStringIterator(this.#place.copy().move(size(n, "plus: n"), "plus"));
  }

  /** C++'s `it - other`, whose sign is also that of `<` and `>`. */
  minus(other: wxStringIterator): number;
  /** C++'s `it - n`: a new iterator. */
  minus(n: Integer): wxStringIterator;
  minus(other: unknown): number | wxStringIterator {
    const place = this.#place;
    if (isNumeric(other)) return new wxStringIterator(place.copy().move(-size(other, "minus: n"), "minus"));
    const { index } = alike(place, other, "minus: other");
    return place.isReverse ? index - place.index : place.index - index;
  }

  /** C++'s `==`. Both must be of the same string. */
  equals(other: wxStringIterator): boolean {
    return alike(this.#place, other, "equals: other").index === this.#place.index;
  }

  /** C++'s copy. JavaScript's `=` shares the iterator. */
  clone(): wxStringIterator {
    return new wxStringIterator(this.#place.copy());
  }

  /** @internal JavaScript's operators would give `NaN` or `false` in silence. */
  valueOf(): never {
    throw new TypeError("an iterator has no operators: write it.advance(), it.plus(n), or it.minus(other) < 0");
  }

  /**
   * For a reverse iterator, the forward one that stands after its character.
   * @example
   * new wxString("abc").rbegin().plus(1).base().get().toString(); // => 'c'
   */
  base(): wxStringIterator {
    if (!this.#place.isReverse) throw new TypeError("base: this must be a reverse iterator, got a forward one");
    return new wxStringIterator(this.#place.copy(false));
  }
}
