import {
  begin,
  dispatch,
  editedSize,
  type Operation,
  putEnd,
  putNumber,
  putResident,
  putText,
  type Stored,
  takeEditedValue,
  wx,
} from "./frame.js";
import { Lease } from "./pool.js";
import { SHOWN, showLive, shownForm } from "./shown.js";

/** A string of up to this many units crosses in less time than it takes to keep it resident. */
const SHORT = 128;

/** How much a string holds: in characters, and in units of its storage. */
export interface Layout {
  readonly length: number;
  readonly size: number;
}

/**
 * The one owner of a `wxString`'s state.
 *
 * Between calls the value is in exactly one place: here, or, while the string is resident, in a native slot. Neither
 * side keeps a copy for the other, so none can go stale, and the pool holds no JavaScript string, which could be a
 * slice that keeps a far larger one alive.
 */
export class Cell {
  /** The value, or its slot. */
  declare private place: Stored | number;
  /** The object that shows the value to deep equality. */
  declare private holder: object | undefined;
  /** Whether a call has used it while it was long. */
  declare private wasUsed: boolean;
  /** It has one from the first time that it is resident. */
  declare private lease: Lease | undefined;
  /** The capacity that was asked for, which it gets again whenever it becomes resident. */
  declare reserved: number;
  /** What iterators have found out. Each edit drops it, so they can tell when their offsets no longer hold. */
  declare layout: Layout | undefined;

  constructor(value: Stored) {
    // Here rather than as class fields, with which V8 does not inline the making of each result's cell.
    this.place = value;
    this.holder = undefined;
    this.wasUsed = false;
    this.lease = undefined;
    this.reserved = 0;
    this.layout = undefined;
  }

  /** Gives a new `holder` its value, as a property that follows every edit. */
  showIn(holder: object): void {
    this.holder = holder;
    (holder as Record<string, unknown>)[SHOWN] = shownForm(this.place as Stored);
  }

  read(): Stored {
    return typeof this.place === "number" ? this.request(wx.toString_Exact) : this.place;
  }

  put(position: number): unknown {
    const place = this.place;
    return typeof place === "number" ? putResident(position, place) : putText(position, place);
  }

  /** Call before a call's arguments are put. A long string becomes resident the second time that it is used. */
  noteUse(): void {
    const place = this.place;
    if (typeof place === "number") this.lease?.noteUse();
    else if (place.length > SHORT) this.noteLongUse();
  }

  private noteLongUse(): void {
    if (this.lease ? this.lease.noteReturn() : this.wasUsed) this.admit();
    this.wasUsed = true;
  }

  /** Takes over what the last call did to its argument at `position`. */
  takeEdit(position: number): void {
    this.layout = undefined;
    if (typeof this.place === "number") {
      this.lease?.charge(editedSize(position));
    } else {
      this.place = takeEditedValue(position);
      if (this.holder && !this.lease) Reflect.set(this.holder, SHOWN, shownForm(this.place));
    }
  }

  /** Makes it resident. */
  admit(): void {
    if (typeof this.place === "number") return;
    this.place = this.request<number>(wx.admit, this.reserved);
    if (!this.lease) {
      this.lease = new Lease(() => this.evict());
      if (this.holder) showLive(this.holder, () => shownForm(this.read()));
    }
    this.lease.charge(this.request(wx.footprint));
  }

  private evict(): void {
    const value = this.read();
    begin(wx.evict);
    dispatch(putNumber(0, this.place as number), putEnd(1));
    this.place = value;
  }

  private request<T>(operation: Operation, amount = 0): T {
    begin(operation);
    return dispatch(this.put(0), putNumber(1, amount), putEnd(2)) as T;
  }
}
