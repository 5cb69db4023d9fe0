import {
  clearValues,
  editedSize,
  type Operation,
  putEnd,
  putNumber,
  putResident,
  putText,
  SHORT,
  type Stored,
  send,
  takeEditedValue,
  wx,
} from "./frame.js";
import { Lease } from "./pool.js";
import { SHOWN, showLive, shownForm } from "./shown.js";

/**
 * The one owner of a `wxString`'s state.
 *
 * Between calls the value is in exactly one place: here, or, while the string is resident, in a native slot. Neither
 * side keeps a copy for the other, so none can go stale, and the pool holds no JavaScript string, which could be a
 * slice that keeps a far larger one alive.
 */
export class Cell {
  /** The value, or its slot. */
  #place: Stored | number;
  /** The object that shows the value to deep equality. */
  #holder: object | undefined;
  /** Whether a call has used it while it was long. */
  #wasUsed = false;
  /** It has one from the first time that it is resident. */
  #lease: Lease | undefined;
  /** The capacity that was asked for, which it gets again whenever it becomes resident. */
  reserved = 0;

  constructor(value: Stored) {
    this.#place = value;
  }

  /** Gives a new `holder` its value, as a property that follows every edit. */
  showIn(holder: object): void {
    this.#holder = holder;
    (holder as Record<string, unknown>)[SHOWN] = shownForm(this.#place as Stored);
  }

  read(): Stored {
    return typeof this.#place === "number" ? this.#request(wx.toString_Exact) : this.#place;
  }

  put(position: number): void {
    const place = this.#place;
    if (typeof place === "number") putResident(position, place);
    else putText(position, place);
  }

  /** Call before a call's arguments are put. A long string becomes resident the second time that it is used. */
  noteUse(): void {
    const place = this.#place;
    if (typeof place === "number") this.#lease?.noteUse();
    else if (place.length > SHORT) this.#noteLongUse();
  }

  #noteLongUse(): void {
    if (this.#lease ? this.#lease.noteReturn() : this.#wasUsed) this.admit();
    this.#wasUsed = true;
  }

  /** Takes over what the last call did to its argument at `position`. */
  takeEdit(position: number): void {
    if (typeof this.#place === "number") {
      this.#lease?.charge(editedSize(position));
    } else {
      this.#place = takeEditedValue(position);
      if (this.#holder && !this.#lease) Reflect.set(this.#holder, SHOWN, shownForm(this.#place));
    }
  }

  /** Makes it resident. */
  admit(): void {
    if (typeof this.#place === "number") return;
    this.#place = this.#request<number>(wx.admit, this.reserved);
    if (!this.#lease) {
      this.#lease = new Lease(() => this.#evict());
      if (this.#holder) showLive(this.#holder, () => shownForm(this.read()));
    }
    this.#lease.charge(this.#request(wx.footprint));
  }

  #evict(): void {
    const value = this.read();
    putNumber(0, this.#place as number);
    putEnd(1);
    send(wx.evict);
    this.#place = value;
  }

  #request<T>(operation: Operation, amount = 0): T {
    this.put(0);
    putNumber(1, amount);
    putEnd(2);
    const result = send(operation);
    clearValues();
    return result as T;
  }
}
