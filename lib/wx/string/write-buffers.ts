/// <reference lib="esnext.disposable" preserve="true" />
import { call, named, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import { showLive } from "../bridge/shown.js";
import { type Integer, integerIn, size, type WideArray } from "../values/checks.js";
import { editable, type wxString } from "./wxstring.js";

// A `vm` context of Node 20 lacks the symbol that Node adds to the main one.
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("nodejs.dispose");

/** An array that is to become a string's value. It is JavaScript's own, so nothing can make it dangle. */
export class WriteBuffer {
  readonly data: WideArray;
  readonly size: number;
  #target: Cell | undefined;

  constructor(target: Cell, length: unknown, member: string) {
    this.size = size(length, `${member}: length`);
    this.data = named(member, () => call(wx.wxStringBuffer, target, this.size));
    this.#target = target;
  }

  /** `length` is `undefined` for "up to the first NUL", and -1 where it should have been set but was not. */
  commit(member: string, length?: number): void {
    const target = this.#target;
    if (!target) return;
    if (this.data.length !== this.size) throw new TypeError(`${member}: data has been detached`);
    const operation = length === undefined ? wx.wxStringBuffer_Commit : wx.wxStringBufferLength_Commit;
    named(member, () => call(operation, target, this.data, length));
    this.#target = undefined;
  }
}

/** Lets C-style code write a string's characters. Disposing of it sets the string to `data` up to the first NUL. */
export class wxStringBuffer implements Disposable {
  readonly #buffer: WriteBuffer;

  /** A buffer of `length` wide characters for `str`. */
  constructor(str: wxString, length: Integer = 1024) {
    this.#buffer = new WriteBuffer(editable(str, "wxStringBuffer: str"), length, "wxStringBuffer");
    showLive(this, () => this.data);
  }

  /** The characters. They begin as the string's own, followed by NULs. */
  get data(): WideArray {
    return this.#buffer.data;
  }

  /** Commits, the first time that it is called. `using` calls it. */
  declare [Symbol.dispose]: () => void;

  static {
    defineDispose(wxStringBuffer.prototype, function () {
      this.#buffer.commit("wxStringBuffer");
    });
  }
}

/** A write buffer whose length is stated, so that the text can hold NULs. */
export class wxStringBufferLength implements Disposable {
  readonly #buffer: WriteBuffer;
  #length = -1;

  /** A buffer of `length` wide characters for `str`. */
  constructor(str: wxString, length: Integer = 1024) {
    this.#buffer = new WriteBuffer(editable(str, "wxStringBufferLength: str"), length, "wxStringBufferLength");
    showLive(this, () => ({ data: this.data, length: this.#length }));
  }

  /** The characters. They begin as the string's own, followed by NULs. */
  get data(): WideArray {
    return this.#buffer.data;
  }

  /** Says how much of `data` counts. wx asserts when the buffer is committed without it. */
  SetLength(length: Integer): void {
    this.#length = integerIn(length, "SetLength: length", 0, this.#buffer.size);
  }

  /** Commits, the first time that it is called. `using` calls it. */
  declare [Symbol.dispose]: () => void;

  static {
    defineDispose(wxStringBufferLength.prototype, function () {
      this.#buffer.commit("wxStringBufferLength", this.#length);
    });
  }
}

function defineDispose<T>(prototype: T, value: (this: T) => void): void {
  Object.defineProperty(prototype, DISPOSE, { value, writable: true, configurable: true });
}
